package lts.model.anomaly;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.data.Frame;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.request.Choice;
import lts.model.statistics.PiecewiseLinear;

/**
 * The spread that goes as a power of a curve's height, as that of counts and of most assays does. Ranks cannot follow it where
 * few rows are high, as on a peak.
 */
final class HeightTerm {
    /** The power for counts. */
    static final double OF_COUNTS = 0.5;

    /** Near 0 the spread levels off, below a height of so many median residuals. */
    private static final double FLOOR = 5;

    /** It also stays level beyond this share of the rows at each end, so that a few far ones cannot buy a wide spread. */
    private static final double TAIL = 0.02;

    private static final int KNOTS = 25;

    private HeightTerm() {}

    /** Returns nothing unless the design is a curve whose spread is to be found. */
    static Optional<VarianceTerm> of(Design design, IntToDoubleFunction fitted, int[] sample) {
        if (!design.kind().has(Diagnostic.POWER_OF_MEAN) || design.request().has(Choice.SPREAD)) {
            return Optional.empty();
        }
        int[] rows = Arrays.stream(sample)
                .filter(i -> Math.abs(fitted.applyAsDouble(i)) < Frame.SQUARABLE)
                .toArray();
        double[] heights = Arrays.stream(rows).mapToDouble(fitted).sorted().toArray();
        double floor = FLOOR
                * Arrays.stream(rows)
                        .mapToDouble(i -> Math.abs(design.data().observed().get(i) - fitted.applyAsDouble(i)))
                        .sorted()
                        .skip(rows.length / 2)
                        .findFirst()
                        .orElse(0);
        if (!(floor > 0)) {
            return Optional.empty();
        }
        int tail = (int) (TAIL * rows.length);
        double from = arcsinh(heights[tail] / floor);
        double to = arcsinh(heights[rows.length - 1 - tail] / floor);
        double[] knots = IntStream.range(0, KNOTS)
                .mapToDouble(k -> floor * Math.sinh(from + (to - from) * k / (KNOTS - 1)))
                .distinct()
                .toArray();
        double[] logs = Arrays.stream(knots)
                .map(knot -> Math.log(Math.hypot(1, knot / floor)))
                .toArray();
        String name = "the fitted value";
        return knots.length == KNOTS
                ? Optional.of(new VarianceTerm(name, "", name, fitted, new PiecewiseLinear(knots, logs, false)))
                : Optional.empty();
    }

    private static double arcsinh(double value) {
        return Math.copySign(Math.log(Math.abs(value) + Math.hypot(1, value)), value);
    }
}
