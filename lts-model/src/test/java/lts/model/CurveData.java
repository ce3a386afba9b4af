package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** Simulated curves with a known truth. */
final class CurveData {
    static final Curve DOSES = Curve.ofShape("y ~ x", "dose-response");
    static final Curve DECAY = Curve.of("y ~ a * exp(-k * x)").withStart("a", 5).withStart("k", 0.1);

    final double[] x;
    final double[] y;

    CurveData(double[] x, DoubleUnaryOperator truth, DoubleUnaryOperator noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        this.x = x;
        this.y = Arrays.stream(x)
                .map(truth)
                .map(mean -> mean + noise.applyAsDouble(mean) * random.nextGaussian())
                .toArray();
    }

    /** Eight doses from 0.1 to 40 in triplicate, which rise from 0 to 100 with errors of 4. */
    static CurveData doses(double ec50, long seed) {
        double[] x = IntStream.range(0, 24)
                .map(i -> i / 3)
                .mapToDouble(k -> 2 * Math.exp(-3 + 6.0 * k / 7))
                .toArray();
        return new CurveData(x, dose -> 100 / (1 + Math.pow(ec50 / dose, 1.5)), mean -> 4, seed);
    }

    /** 9 exp(&minus;0.4x) from 0 to 10. */
    static CurveData decay(int n, double noise, long seed) {
        return new CurveData(evenly(n, 10), t -> 9 * Math.exp(-0.4 * t), mean -> noise, seed);
    }

    static double[] evenly(int n, double last) {
        return IntStream.range(0, n).mapToDouble(i -> last * i / (n - 1)).toArray();
    }

    CurveData off(double shift, int... rows) {
        Arrays.stream(rows).forEach(row -> y[row] += shift);
        return this;
    }

    Table table(Variable... more) {
        List<Variable> all = new ArrayList<>(List.of(Variable.ofNumbers("x", x), Variable.ofNumbers("y", y)));
        all.addAll(List.of(more));
        return Table.of(all);
    }

    static double[] estimates(Fit fit) {
        return fit.coefficients().stream().mapToDouble(Coefficient::estimate).toArray();
    }

    static List<String> codes(Fit fit) {
        return fit.notices().stream().map(Notice::code).toList();
    }

    static Notice sole(Fit fit, String code) {
        assertEquals(1, Collections.frequency(codes(fit), code), fit.notices().toString());
        return fit.notices().get(codes(fit).indexOf(code));
    }

    static void assertSays(String part, @Nullable String text) {
        assertTrue(text != null && text.contains(part), text);
    }

    static void assertBetween(double least, double most, double value) {
        assertTrue(value >= least && value <= most, value + " is not from " + least + " to " + most);
    }
}
