package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lts.api.Remedy;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

/** Curves whose shape or spread is not quite as assumed. */
class LaboratoryTest {
    private static final RobustRegression USUAL = RobustRegression.create();

    private static double[] replicated(int times, double... doses) {
        return IntStream.range(0, times * doses.length)
                .mapToDouble(i -> doses[i / times])
                .toArray();
    }

    private static long count(int samples, IntFunction<CurveData> data, Curve curve, Predicate<Fit> holds) {
        return IntStream.range(0, samples)
                .mapToObj(seed -> USUAL.fit(data.apply(seed).table(), curve))
                .filter(holds)
                .count();
    }

    private static boolean accuses(Fit fit) {
        return fit.anomalies().rows().length > 0;
    }

    @Test
    void aNarrowPeakOnATiltedBaselineIsKept() {
        IntFunction<CurveData> data = seed -> new CurveData(
                CurveData.evenly(120, 6),
                x -> 2 + 0.2 * x + 60 * Math.exp(-0.5 * Math.pow((x - 4.1) / 0.13, 2)),
                mean -> 0.25,
                seed);
        assertEquals(
                10,
                count(
                        10,
                        data,
                        Curve.ofShape("y ~ x", "peak"),
                        fit -> Math.abs(fit.coefficient("height").estimate() - 60) < 3));
    }

    @Test
    void oneNoisyDoseIsSeldomAccused() {
        double[] doses = replicated(6, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 100);
        IntFunction<CurveData> data =
                seed -> new CurveData(doses, x -> 100 * x / (1 + x), mean -> mean == 75 ? 8 : 1, seed);
        assertTrue(count(40, data, CurveData.DOSES, LaboratoryTest::accuses) <= 10);
    }

    @Test
    void percentagesThatReachBothEndsAreNoStep() {
        IntFunction<CurveData> data = seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            return new CurveData(
                    replicated(3, 0.5, 1, 2, 4, 8, 16, 32, 64),
                    x -> 10.0
                            * random.doubles(10)
                                    .filter(u -> u < 1 / (1 + Math.pow(7 / x, 3)))
                                    .count(),
                    mean -> 0,
                    seed);
        };
        assertTrue(count(40, data, CurveData.DOSES, fit -> !fit.isExactFit() && !accuses(fit)) >= 28);
    }

    @Test
    void aWrongShapeIsNamedWithTheRightOneAndABadWellIsNot() {
        IntFunction<CurveData> growth = seed -> new CurveData(
                CurveData.evenly(30, 30), x -> 900 / (1 + Math.exp((22 - x) / 3)), mean -> 0.06 * mean, seed);
        assertTrue(count(
                        20,
                        growth,
                        Curve.ofShape("y ~ x", "exponential"),
                        fit -> fit.notices().stream()
                                .anyMatch(notice -> notice.remedies().contains(Remedy.of("shape", "logistic"))))
                >= 16);
        assertTrue(count(
                        60,
                        seed -> CurveData.doses(2, seed).off(50, seed % 24),
                        CurveData.DOSES,
                        fit -> CurveData.codes(fit).contains("wrong-shape"))
                <= 2);
    }

    @Test
    void oneDoseOnTheSlopeLeavesTheMidpointOpenAsFarAsItsProfileRuns() {
        Table table = Table.of(
                Variable.ofNumbers("x", replicated(2, 0.001, 0.01, 0.1, 1, 10, 100)),
                Variable.ofNumbers("y", 105.5, 104.5, 99.8, 103.9, 94.3, 87.2, 74.3, 67.1, -2.7, 3.4, 1.4, 7.2));
        assertTrue(USUAL.fit(table, CurveData.DOSES).coefficient("ec50").upper(0.95) > 2);
    }

    @Test
    void aCurveOfFewRowsHasTheErrorsOfLeastSquares() {
        Table table = CurveData.decay(9, 0.1, 1).table();
        assertEquals(
                USUAL.withEstimator("lts")
                        .withAlpha(1)
                        .fit(table, CurveData.DECAY)
                        .coefficient("k")
                        .standardError(),
                USUAL.fit(table, CurveData.DECAY).coefficient("k").standardError(),
                1e-8);
    }
}
