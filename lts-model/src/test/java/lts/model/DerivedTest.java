package lts.model;

import static lts.model.CurveData.assertSays;
import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class DerivedTest {
    private static final RobustRegression AUTO = RobustRegression.create().withEstimator("auto");
    private static final Table LINE = new CurveData(CurveData.evenly(40, 10), x -> 8 - 0.7 * x, mean -> 2, 1)
            .table(Variable.ofNumbers(
                    "g", IntStream.range(0, 40).mapToDouble(i -> i % 8).toArray()));

    private static double[] ends(Derived derived) {
        return new double[] {derived.lower95(), derived.upper95()};
    }

    private static Derived of(Fit fit, String name) {
        return Objects.requireNonNull(fit.derived().get(name));
    }

    @Test
    void aSumHasTheIntervalOfThePredictedMean() {
        for (RobustRegression regression :
                List.of(AUTO, AUTO.withWeights("1 + x"), AUTO.withCluster("g"), AUTO.withEstimator("mm"))) {
            Fit fit = regression.withDerived("at3 = (Intercept) + 3 * x").fit(LINE, "y ~ x");
            Predictions mean = fit.model().predict(Table.of(Variable.ofNumbers("x", 3)), Interval.CONFIDENCE, 0.95);
            assertArrayEquals(new double[] {mean.lower()[0], mean.upper()[0]}, ends(of(fit, "at3")), 1e-9);
        }
    }

    @Test
    void aRatioHasFiellersIntervalAndTheDeltaMethodsError() {
        Fit fit = AUTO.withDerived("root = -`(Intercept)` / x").fit(LINE, "y ~ x");
        double a = fit.coefficient("(Intercept)").estimate();
        double b = fit.coefficient("x").estimate();
        double[][] v = fit.covariance();
        double t2 = Math.pow(TDistribution.of(fit.degreesOfFreedom()).inverseCumulativeProbability(0.975), 2);
        double square = b * b - t2 * v[1][1];
        double linear = a * b - t2 * v[0][1];
        double root = Math.sqrt(linear * linear - square * (a * a - t2 * v[0][0]));
        assertArrayEquals(
                new double[] {(-linear - root) / square, (-linear + root) / square}, ends(of(fit, "root")), 1e-6);
        double r = -a / b;
        assertEquals(
                Math.sqrt(v[0][0] + 2 * r * v[0][1] + r * r * v[1][1]) / Math.abs(b),
                of(fit, "root").standardError(),
                1e-10);
    }

    @Test
    void aHalfLifeHasTheImageOfItsRatesIntervalAndIsSaved() {
        Fit fit = AUTO.withDerived("half = log(2) / rate", "start = plateau + span")
                .fit(
                        CurveData.decay(20, 0.5, 1).table(),
                        Curve.ofShape("y ~ x", "exponential").withFixed("plateau", 0));
        Coefficient rate = fit.coefficient("rate");
        assertArrayEquals(
                new double[] {Math.log(2) / rate.upper(0.95), Math.log(2) / rate.lower(0.95)},
                ends(of(fit, "half")),
                1e-9);
        assertEquals(fit.coefficient("span").standardError(), of(fit, "start").standardError(), 1e-12);
        assertEquals(
                fit.derived().toString(),
                Model.fromMap(fit.model().toMap()).derived().toString());
        assertSays("half = log(2)/rate", fit.toString());
    }

    @Test
    void anEndIsOpenAtAPoleOrAnEdgeButNotAtAnInnerExtreme() {
        double slope = AUTO.fit(LINE, "y ~ x").coefficient("x").estimate();
        String near = "(x - (" + (slope - 0.01) + "))";
        Fit fit = AUTO.withDerived("pole = 1 / " + near, "edge = log" + near, "square = " + near + "^2")
                .fit(LINE, "y ~ x");
        double far = 0.01 + fit.coefficient("x").margin(0.95);
        assertArrayEquals(new double[] {1 / far, Double.POSITIVE_INFINITY}, ends(of(fit, "pole")), 1e-9);
        assertArrayEquals(new double[] {Double.NEGATIVE_INFINITY, Math.log(far)}, ends(of(fit, "edge")), 1e-9);
        assertArrayEquals(new double[] {0, far * far}, ends(of(fit, "square")), 1e-9);
        assertEquals(
                fit.derived().toString(),
                Model.fromMap(fit.model().toMap()).derived().toString());
    }

    @Test
    void whatTheDataLeaveOpenStaysOpen() {
        int open = 0;
        for (int seed = 0; seed < 10; seed++) {
            Fit fit = AUTO.withDerived("ec90 = ec50 * 9^(1 / hill)", "logged = log(ec50)")
                    .fit(CurveData.doses(40, seed).table(), CurveData.DOSES);
            Coefficient ec50 = fit.coefficient("ec50");
            if (ec50.upper(0.95) == Double.POSITIVE_INFINITY) {
                open++;
                assertArrayEquals(
                        new double[] {Math.log(ec50.lower(0.95)), Double.POSITIVE_INFINITY},
                        ends(of(fit, "logged")),
                        1e-9);
                assertEquals(Double.POSITIVE_INFINITY, of(fit, "ec90").upper95());
                CurveData.assertBetween(
                        0, 0.9 * of(fit, "ec90").estimate(), of(fit, "ec90").lower95());
            }
        }
        CurveData.assertBetween(1, 10, open);
    }

    @Test
    void groupsAndAbsorbedFactorsHaveThemToo() {
        RobustRegression twice = AUTO.withDerived("twice = 2 * x");
        Fit absorbed = twice.withAbsorbed("g").fit(LINE, "y ~ x");
        assertEquals(
                2 * absorbed.coefficient("x").upper(0.95), of(absorbed, "twice").upper95(), 1e-9);
        GroupedFit groups = twice.fitBy(LINE, "y ~ x", "g");
        groups.fits()
                .values()
                .forEach(fit -> assertEquals(
                        2 * fit.coefficient("x").estimate(), of(fit, "twice").estimate()));
        assertSays("twice", SummaryWriter.plainText(groups::summarise));
    }

    @Test
    void aFaultyDefinitionIsRefused() {
        assertRefused("needs a name", () -> AUTO.withDerived("2 * x").fit(LINE, "y ~ x"));
        assertRefused("`log(x + 1)`", () -> AUTO.withDerived("a = log(x + 1)").fit(LINE, "y ~ log(x + 1)"));
        assertRefused("named 'a'", () -> AUTO.withDerived("a = x", "a = 2 * x").fit(LINE, "y ~ x"));
        assertRefused(
                "cannot hold a coefficient",
                () -> AUTO.withDerived("a = mean(x)").fit(LINE, "y ~ x"));
    }
}
