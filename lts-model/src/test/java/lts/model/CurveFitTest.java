package lts.model;

import static lts.model.CurveData.DECAY;
import static lts.model.CurveData.DOSES;
import static lts.model.CurveData.assertBetween;
import static lts.model.CurveData.assertSays;
import static lts.model.CurveData.codes;
import static lts.model.CurveData.estimates;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveFitTest {
    private final RobustRegression auto = RobustRegression.create();
    private final RobustRegression leastSquares = auto.withEstimator("lts").withAlpha(1);

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lts", "mm"})
    void badWellsAreFoundAndLeaveTheCurveAlone(String estimator) {
        Fit fit = auto.withEstimator(estimator)
                .fit(CurveData.doses(2, 1).off(60, 1, 10).off(-60, 14, 22).table(), DOSES);
        assertEquals(estimator, fit.estimator());
        assertArrayEquals(new int[] {1, 10, 14, 22}, fit.anomalies().rows());
        assertEquals(1, (fit.coefficient("ec50").estimate()) / 2, 0.2);
        assertBetween(0.5, 5.0, fit.coefficient("top").standardError());
        assertEquals(List.of(), fit.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lts"})
    void aCurveThatIsLinearGetsTheLinearFit(String estimator) {
        Table table = new CurveData(CurveData.evenly(60, 10), t -> 3 + 2 * t, mean -> 1, 2)
                .off(20, 5, 30, 31)
                .table(Variable.ofNumbers(
                        "w", new SplittableRandom(1).doubles(60, 0.8, 1.3).toArray()));
        RobustRegression both = auto.withEstimator(estimator).withAlpha(0.75).withWeights("w");
        Fit line = both.fit(table, "y ~ x");
        Fit curve = both.fit(table, Curve.of("y ~ a + b * x").withStart("a", 0).withStart("b", 0));
        assertArrayEquals(estimates(line), estimates(curve), 1e-7);
        assertArrayEquals(line.covariance()[1], curve.covariance()[1], 1e-8);
        assertArrayEquals(line.anomalies().pValues(), curve.anomalies().pValues(), 1e-6);
        assertArrayEquals(line.fitted(), curve.fitted(), 1e-6);
        assertEquals(line.rSquared(), curve.rSquared(), 1e-8);
        assertEquals(
                line.coefficient("x").leastSquares(), curve.coefficient("b").leastSquares(), 1e-7);
        assertArrayEquals(
                line.model().predict(table, Interval.PREDICTION, 0.9).upper(),
                curve.model().predict(table, Interval.PREDICTION, 0.9).upper(),
                1e-6);
    }

    /** Bates and Watts (1988), appendix A1.3: the treated enzyme of Treloar's experiment. */
    @Test
    void leastSquaresGivesThePublishedFitOfPuromycin() {
        Table table = Table.of(
                Variable.ofNumbers("x", .02, .02, .06, .06, .11, .11, .22, .22, .56, .56, 1.1, 1.1),
                Variable.ofNumbers("y", 76, 47, 97, 107, 123, 139, 159, 152, 191, 201, 207, 200));
        Fit fit = leastSquares.fit(table, Curve.ofShape("y ~ x", "michaelis-menten"));
        assertEquals(212.68, fit.coefficient("vmax").estimate(), 0.01);
        assertEquals(0.06412, fit.coefficient("km").estimate(), 1e-5);
        assertEquals(6.947, fit.coefficient("vmax").standardError(), 0.001);
        assertEquals(10.93, fit.scale(), 0.01);
    }

    @Test
    void autoIsLeastSquaresWithoutTheAnomalies() {
        Table table = CurveData.decay(40, 0.2, 3).off(5, 7, 20).table();
        Fit rest = leastSquares.fit(
                table.select(
                        IntStream.range(0, 40).filter(i -> i != 7 && i != 20).toArray()),
                DECAY);
        assertArrayEquals(estimates(rest), estimates(auto.fit(table, DECAY)), 1e-7);
    }

    @Test
    void aFunctionGivesTheFitOfItsFormula() {
        Table table = CurveData.decay(40, 0.2, 3).off(5, 7).table();
        Fit written = auto.fit(table, DECAY);
        Fit coded = auto.fit(
                table,
                Curve.of("y ~ x", (x, b) -> b[0] * Math.exp(-b[1] * x[0]))
                        .withStart("a", 5)
                        .withStart("k", 0.1));
        assertArrayEquals(
                written.model().predict(table, Interval.CONFIDENCE, 0.95).lower(),
                coded.model().predict(table, Interval.CONFIDENCE, 0.95).lower(),
                1e-6);
        assertSays(
                "cannot be saved",
                assertThrows(BadInputException.class, () -> coded.model().toMap())
                        .getMessage());
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Table table = CurveData.decay(3000, 0.2, 4)
                .off(5, IntStream.range(0, 300).map(i -> 10 * i).toArray())
                .table();
        Fit one = auto.withSettings(Settings.defaults().withThreads(1)).fit(table, DECAY);
        Fit four = auto.withSettings(Settings.defaults().withThreads(4)).fit(table, DECAY);
        assertEquals(one.model().toMap(), four.model().toMap());
    }

    @Test
    void aRowFarOutOnAnExponentialIsNotExcusedByItsLeverage() {
        CurveData data = new CurveData(CurveData.evenly(30, 10), t -> 2 * Math.exp(0.2 * t), mean -> 0.5, 5);
        data.x[12] = 999;
        Fit fit = auto.fit(
                data.table(), Curve.of("y ~ a * exp(k * x)").withStart("a", 1).withStart("k", 0.1));
        assertArrayEquals(new int[] {12}, fit.anomalies().rows());
        assertEquals(0.2, fit.coefficient("k").estimate(), 0.02);
    }

    @Test
    void aNarrowPeakKeepsItsErrorsAndItsExactFit() {
        DoubleUnaryOperator truth = t -> 50 * Math.exp(-0.5 * Math.pow((t - 40) / 1.5, 2));
        Curve peak = Curve.of("y ~ a * exp(-0.5 * ((x - m)/s)^2)")
                .withStart("a", 40)
                .withStart("m", 39)
                .withStart("s", 2);
        Fit noisy = leastSquares.fit(new CurveData(CurveData.evenly(401, 100), truth, mean -> 1, 6).table(), peak);
        // The information on a Gaussian's centre is a^2 sqrt(pi) / (2 s) for each unit of x, which has four rows.
        assertEquals(1, noisy.coefficient("m").standardError() * Math.sqrt(4 * 2500 * Math.sqrt(Math.PI) / 3), 0.1);
        Fit exact = auto.fit(
                new CurveData(CurveData.evenly(101, 100), truth, mean -> 0, 6)
                        .off(9, 70)
                        .table(),
                peak);
        assertTrue(exact.isExactFit());
        assertArrayEquals(new int[] {70}, exact.anomalies().rows());
    }

    @Test
    void noiseInProportionToTheSignalIsAllowedFor() {
        int accused = 0;
        for (int seed = 0; seed < 40; seed++) {
            Table table = new CurveData(
                            CurveData.doses(2, 0).x, dose -> 10 + 100 / (1 + 2 / dose), mean -> 0.06 * mean, seed)
                    .table();
            accused += auto.fit(table, DOSES).anomalies().rows().length > 0 ? 1 : 0;
        }
        assertBetween(0, 5, accused);
    }

    @Test
    void oneBadCurveDoesNotStopAPlate() {
        CurveData data = CurveData.doses(2, 1);
        String[] groups = IntStream.range(0, 24)
                .mapToObj(i -> i % 8 == 0 ? "few" : "good")
                .toArray(String[]::new);
        GroupedFit plate = auto.fitBy(data.table(Variable.ofWords("g", groups)), DOSES, "g");
        assertSays(
                "4 parameters need more than 4 rows",
                String.valueOf(plate.failures().get("few")));
        Fit alone = auto.withWhere("g == 'good'").fit(data.table(Variable.ofWords("g", groups)), DOSES);
        assertEquals(
                alone.model().coefficients(),
                Model.fromMap(plate.model().toMap()).groups().get("good").coefficients());
    }

    @Test
    void dosesWithoutReplicatesAreFittedUntrimmed() {
        Fit fit = auto.fit(
                CurveData.doses(2, 1)
                        .table()
                        .select(IntStream.range(0, 8).map(k -> 3 * k).toArray()),
                DOSES);
        assertEquals(8, fit.h());
        assertSays("anomaly-level", String.valueOf(codes(fit)));
    }

    @Test
    void autoHasResampledErrorsNearItsOwn() {
        Table table = CurveData.decay(200, 0.2, 7).off(5, 3).table();
        assertEquals(
                1,
                auto.withErrors(Errors.BOOTSTRAP)
                                .fit(table, DECAY)
                                .coefficient("k")
                                .standardError()
                        / auto.fit(table, DECAY).coefficient("k").standardError(),
                0.15);
    }

    @Test
    void whatACurveCannotDoIsRefused() {
        Table table = CurveData.doses(2, 1).table();
        assertSays(
                "cannot absorb",
                assertThrows(
                                BadInputException.class,
                                () -> auto.withAbsorbed("x").fit(table, DOSES))
                        .getMessage());
        assertSays(
                "auto, lts or mm",
                assertThrows(
                                BadInputException.class,
                                () -> auto.withEstimator("tau").fit(table, DOSES))
                        .getMessage());
        assertSays(
                "nonlinear-lts",
                assertThrows(
                                BadInputException.class,
                                () -> auto.withSolver("fast-lts").fit(table, DOSES))
                        .getMessage());
        assertSays(
                "only the estimator auto",
                assertThrows(
                                BadInputException.class,
                                () -> auto.withEstimator("mm").withCluster("x").fit(table, DOSES))
                        .getMessage());
        assertSays(
                "only the estimator auto",
                assertThrows(
                                BadInputException.class,
                                () -> leastSquares.withSpread("x").fit(table, DOSES))
                        .getMessage());
        assertSays(
                "one numeric regressor",
                assertThrows(BadInputException.class, () -> auto.fit(table, Curve.ofShape("y ~ x + log(x)", "peak")))
                        .getMessage());
        assertSays(
                "its own start",
                assertThrows(BadInputException.class, () -> DOSES.withStart("top", 1))
                        .getMessage());
        assertSays(
                "two starts",
                assertThrows(BadInputException.class, () -> DECAY.withStart("k", 1))
                        .getMessage());
    }
}
