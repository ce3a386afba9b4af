package lts.model;

import static lts.model.CurveData.DOSES;
import static lts.model.CurveData.assertBetween;
import static lts.model.CurveData.assertSays;
import static lts.model.CurveData.codes;
import static lts.model.CurveData.sole;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveDoubtsTest {
    private final RobustRegression auto = RobustRegression.create();

    @Test
    void aProfileEndsWhereABruteForceOneDoes() {
        CurveData data = new CurveData(CurveData.evenly(12, 8), x -> 12 * x / (20 + x), mean -> 0.3, 2);
        Fit fit = auto.withEstimator("lts").withAlpha(1).fit(data.table(), Curve.ofShape("y ~ x", "michaelis-menten"));
        Coefficient km = fit.coefficient("km");
        assertTrue(km.estimate() - km.margin(0.95) < 0);
        assertTrue(km.isProfiled(0.95));
        for (double level : new double[] {0.7, 0.95}) {
            double t = km.margin(level) / km.standardError();
            assertEquals(1, Math.sqrt(leastSquaresAt(data, km.lower(level)) - fit.objective()) / fit.scale() / t, 0.01);
        }
        assertEquals(Double.POSITIVE_INFINITY, km.upper(0.95));
        assertTrue(Math.sqrt(leastSquaresAt(data, 1e9) - fit.objective()) / fit.scale()
                < km.margin(0.95) / km.standardError());
        assertEquals(List.of("vmax", "km"), sole(fit, "undetermined").columns());
    }

    /** Given km, the curve is linear in vmax. */
    private static double leastSquaresAt(CurveData data, double km) {
        double yy = 0;
        double yz = 0;
        double zz = 0;
        for (int i = 0; i < data.x.length; i++) {
            double z = data.x[i] / (km + data.x[i]);
            yy += data.y[i] * data.y[i];
            yz += data.y[i] * z;
            zz += z * z;
        }
        return yy - yz * yz / zz;
    }

    @Test
    void dosesThatStopShortOfThePlateauAreSaidToAndStillCover() {
        int covered = 0;
        int warned = 0;
        for (int seed = 0; seed < 30; seed++) {
            Fit fit = auto.fit(CurveData.doses(60, seed).table(), DOSES);
            Coefficient ec50 = fit.coefficient("ec50");
            assertFalse(ec50.lower(0.95) < 0);
            covered += ec50.lower(0.95) > 60 || ec50.upper(0.95) < 60 ? 0 : 1;
            warned += fit.warnings().isEmpty() ? 0 : 1;
        }
        assertBetween(26, 30, covered);
        assertBetween(27, 30, warned);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lts", "mm"})
    void aFitThatRunsOffSaysSoOnceAndHasNoErrors(String estimator) {
        Table convex = new CurveData(CurveData.evenly(30, 8), x -> x + 0.02 * x * x, mean -> 0.02, 1).table();
        Fit fit = auto.withEstimator(estimator).fit(convex, Curve.ofShape("y ~ x", "michaelis-menten"));
        assertFalse(fit.isConverged());
        assertEquals(
                1,
                fit.warnings().stream()
                        .filter(text -> text.contains("did not converge"))
                        .count());
        assertEquals(Double.NaN, fit.coefficient("km").standardError());
        assertTrue(
                Model.fromMap(fit.model().toMap()).warnings(fit.table()).get(0).contains("did not converge"));
    }

    @Test
    void noiseAloneIsCalledFlat() {
        int flat = 0;
        for (int seed = 0; seed < 20; seed++) {
            Fit fit = auto.fit(new CurveData(CurveData.doses(2, 0).x, dose -> 100, mean -> 4, seed).table(), DOSES);
            flat += Collections.frequency(codes(fit), "flat");
        }
        assertBetween(17, 20, flat);
    }

    @Test
    void parametersThatOnlyActTogetherAreNamed() {
        Fit fit = auto.fit(
                CurveData.decay(30, 0.2, 1).table(),
                Curve.of("y ~ a * b * exp(-k * x)")
                        .withStart("a", 2)
                        .withStart("b", 3)
                        .withStart("k", 0.1));
        assertEquals(List.of("a", "b"), sole(fit, "not-identified").columns());
        assertBetween(0.001, 0.05, fit.coefficient("k").standardError());
    }

    @Test
    void anUndefinedStartIsRefusedAndAnUndefinedRowRejected() {
        CurveData data = new CurveData(CurveData.evenly(30, 10), x -> 3 * Math.log(x + 1), mean -> 0.05, 1);
        Curve curve = Curve.of("y ~ a * log(x + b)").withStart("a", 1);
        assertSays(
                "undefined or infinite at the start",
                assertThrows(BadInputException.class, () -> auto.fit(data.table(), curve.withStart("b", -20)))
                        .getMessage());
        data.x[4] = -99;
        Fit fit = auto.fit(data.table(), curve.withStart("b", 2));
        assertSays("undefined", String.valueOf(codes(fit)));
        assertArrayEquals(new int[] {4}, fit.anomalies().rows());
        assertEquals(1, fit.coefficient("b").estimate(), 0.05);
        assertSays("undefined", String.join("", fit.model().warnings(data.table())));
    }

    @Test
    void aDoseThatLosesAllItsReplicatesIsNamed() {
        Fit fit = auto.fit(CurveData.doses(2, 1).off(-50, 18, 19, 20).table(), DOSES);
        assertArrayEquals(new int[] {18, 19, 20}, sole(fit, "rejected-region").rows());
        assertEquals(
                List.of(), codes(auto.fit(CurveData.doses(2, 1).off(-50, 18, 19).table(), DOSES)));
    }

    @Test
    void mmSaysThatAlphaOnlyChoosesItsStart() {
        Fit fit = auto.withEstimator("mm")
                .withAlpha(0.9)
                .fit(CurveData.decay(30, 0.1, 1).table(), CurveData.DECAY);
        assertSays("only the fit from which it starts", sole(fit, "coverage").text());
    }

    @Test
    void theScaleKeepsItsDegreesOfFreedomUnderOtherErrors() {
        Table table = CurveData.decay(30, 0.1, 1).off(5, 7, 20).table();
        for (RobustRegression each : List.of(auto, auto.withErrors(Errors.HAC))) {
            assertSays(
                    " on 26 degrees of freedom",
                    each.fit(table, CurveData.DECAY).toString());
        }
    }

    @Test
    void blanksThatWereSetToZeroChangeNothing() {
        double[] x = {0, 0, 0, 0.5, 0.5, 1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32};
        Curve shape = Curve.ofShape("y ~ x", "michaelis-menten");
        int same = 0;
        for (int seed = 0; seed < 20; seed++) {
            Table table = new CurveData(x, s -> 10 * s / (3 + s), mean -> mean == 0 ? 0 : 0.2, seed).table();
            Fit with = auto.fit(table, shape);
            Fit without = auto.withWhere("x > 0").fit(table, shape);
            same += Math.abs(with.scale() / without.scale() - 1) < 1e-6 ? 1 : 0;
        }
        assertBetween(18, 20, same);
    }
}
