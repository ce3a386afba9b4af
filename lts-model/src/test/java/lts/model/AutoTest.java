package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

/** The estimator auto, and the errors that hold under unequal spread and serial correlation. */
class AutoTest {
    private static final RobustRegression LTS = RobustRegression.create().withSolver("fast-lts");
    private static final RobustRegression AUTO = LTS.withEstimator("auto");

    /** The spread is 0.1 x, for x from 1 to 100. */
    private static Table proportional(int n, long seed) {
        Simulated data = new Simulated(n, seed);
        double[] x = data.add("x", i -> Math.pow(100, i * 37 % n / (n - 1.0)));
        data.add("y", i -> 5 + x[i] * (1 + 0.1 * data.normal()));
        return data.table();
    }

    private static long covered(int samples, double truth, IntFunction<Fit> fit) {
        return IntStream.range(0, samples)
                .mapToObj(seed -> fit.apply(seed).coefficient("x"))
                .filter(slope -> Math.abs(slope.estimate() - truth) <= slope.margin(0.95))
                .count();
    }

    @Test
    void itIsLeastSquaresOnAllRowsButTheAnomalies() {
        Table hbk = Examples.table("hbk");
        Fit auto = AUTO.fit(hbk, "Y ~ .");
        Fit plain = LTS.withAlpha(1).fit(hbk.select(IntStream.range(10, 75).toArray()), "Y ~ .");
        plain.coefficients()
                .forEach(each -> assertEquals(
                        each.estimate(), auto.coefficient(each.name()).estimate(), 1e-10));
        assertEquals("auto", auto.estimator());
        assertEquals(LTS.fit(hbk, "Y ~ .").objective(), auto.objective());
        assertEquals(65, Arrays.stream(auto.robustnessWeights()).sum());
    }

    @Test
    void absorbedFactorsGiveWhatTheirDummiesGive() {
        Simulated data = new Simulated(120, 1);
        double[] x = data.addNormal("x");
        data.addWords("g", i -> "g" + i % 6);
        data.add("y", i -> x[i] + i % 6 + data.normal() + (i < 5 ? 30 : 0));
        RobustRegression auto = RobustRegression.create().withEstimator("auto");
        Fit dummies = auto.fit(data.table(), "y ~ x + g");
        Fit absorbed = auto.withAbsorbed("g").fit(data.table(), "y ~ x");
        assertEquals(
                dummies.coefficient("x").estimate(), absorbed.coefficient("x").estimate(), 1e-8);
        // Absorbed fits have HC2 in place of HC3, and the leverages are about 0.06.
        assertEquals(
                1.04,
                dummies.coefficient("x").standardError()
                        / absorbed.coefficient("x").standardError(),
                0.03);
        assertArrayEquals(dummies.fitted(), absorbed.model().predict(data.table()), 1e-7);
    }

    @Test
    void intervalsCoverUnderProportionalErrors() {
        assertTrue(covered(150, 1, seed -> AUTO.fit(proportional(100, seed), "y ~ x")) >= 132);
        assertTrue(covered(150, 1, seed -> AUTO.withSpread("log(x)").fit(proportional(100, seed), "y ~ x")) >= 132);
    }

    @Test
    void theDefaultsIntervalsCoverUnderABowTie() {
        assertTrue(covered(150, 1, seed -> {
                    Simulated data = new Simulated(300, seed);
                    double[] x = data.addNormal("x");
                    data.add("y", i -> x[i] + (0.5 + Math.abs(x[i])) * data.normal());
                    return LTS.fit(data.table(), "y ~ x");
                })
                >= 132);
    }

    @Test
    void aSavedModelWidensItsIntervalsWithTheSpread() {
        Table table = proportional(2000, 1);
        // A spread that is found by ranks has only roughly the true shape.
        for (double slack : new double[] {0.5, 0.1}) {
            Model model = (slack > 0.1 ? AUTO : AUTO.withSpread("log(x)"))
                    .fit(table, "y ~ x")
                    .model();
            assertEquals(model, Model.fromMap(model.toMap()));
            Predictions found = Model.fromMap(model.toMap())
                    .predict(Table.of(Variable.ofNumbers("x", 3, 40)), Interval.PREDICTION, 0.95);
            assertEquals(1, (found.upper()[0] - found.lower()[0]) / 2 / (1.96 * 0.3), slack);
            assertEquals(1, (found.upper()[1] - found.lower()[1]) / 2 / (1.96 * 4), slack);
        }
    }

    @Test
    void hacErrorsFindNoTrendInDrift() {
        IntFunction<Table> drift = seed -> {
            Simulated data = new Simulated(240, seed);
            double[] errors = data.normals(240);
            Arrays.setAll(errors, i -> i == 0 ? errors[0] : 0.8 * errors[i - 1] + 0.6 * errors[i]);
            // The rows are out of order, so that the time column matters.
            data.add("x", i -> i * 77 % 240);
            data.add("y", i -> errors[i * 77 % 240]);
            return data.table();
        };
        assertTrue(covered(100, 0, seed -> AUTO.fit(drift.apply(seed), "y ~ x")) <= 65);
        for (RobustRegression regression :
                List.of(AUTO, RobustRegression.create().withEstimator("mm"))) {
            assertTrue(covered(
                            100,
                            0,
                            seed -> regression
                                    .withErrors(Errors.HAC)
                                    .withTime("x")
                                    .fit(drift.apply(seed), "y ~ x"))
                    >= 85);
        }
    }

    @Test
    void termsAreTestedAndSelected() {
        Simulated data = new Simulated(150, 2);
        double[] x = data.addNormal("x");
        data.addNormal("idle");
        data.add("y", i -> x[i] + data.normal() + (i < 15 ? 20 : 0));
        assertEquals("y ~ x", AUTO.select(data.table(), "y ~ x + idle").fit().formula());
        Anova tests = AUTO.anova(data.table(), "y ~ x + idle", "y ~ x");
        assertEquals(tests.full().coefficient("idle").pValue(), tests.wald().pValue(), 1e-9);
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        Table table = proportional(50, 1);
        for (RobustRegression regression : List.of(
                LTS.withSpread("x"),
                LTS.withErrors(Errors.HAC),
                AUTO.withErrors(Errors.HAC).withCluster("x"),
                AUTO.withSolver("sparse-lts"),
                AUTO.withSpread("absent"))) {
            assertThrows(BadInputException.class, () -> regression.fit(table, "y ~ x"), regression.toString());
        }
    }

    @Test
    void itsDevianceTestIsTheFTestOnTheRowsThatAreNoAnomalies() {
        Simulated data = new Simulated(20, 1);
        double[] x = data.addNormal("x");
        data.add("y", i -> 0.5 * x[i] + Math.sin(2 * i) + (i < 4 ? 50 : 0));
        double ofCleanRows = RobustRegression.create()
                .withAlpha(1)
                .fit(data.table().select(IntStream.range(4, 20).toArray()), "y ~ x")
                .coefficients()
                .get(1)
                .pValue();
        assertEquals(
                ofCleanRows,
                RobustRegression.create()
                        .withEstimator("auto")
                        .anova(data.table(), "y ~ x", "y ~ 1")
                        .deviance()
                        .pValue(),
                1e-9);
    }

    /** LTS keeps the lower standards, against whose noise all the upper ones are far off. */
    @Test
    void aSpreadIsFoundAcrossThreePowersOfTen() {
        int missed = 0;
        double[] standards = {1, 2, 5, 10, 50, 100, 500, 1000};
        for (int seed = 0; seed < 100; seed++) {
            Simulated data = new Simulated(48, seed);
            double[] x = data.add("x", i -> standards[i / 6]);
            data.add("y", i -> (0.1 + x[i]) * (1 + 0.03 * data.normal()));
            assertTrue(
                    AUTO.withSpread("log(x)")
                                    .fit(data.table(), "y ~ x")
                                    .anomalies()
                                    .rows()
                                    .length
                            < 3,
                    "seed " + seed);
            missed += LTS.fit(data.table(), "y ~ x").anomalies().rows().length > 5 ? 1 : 0;
        }
        assertTrue(missed <= 20, missed + " missed without a name");
    }

    @Test
    void aNamedSpreadDoesNotAbsorbManyOutliers() {
        Simulated data = new Simulated(200, 1);
        double[] x = data.add("x", i -> 1 + i / 10.0);
        data.add("y", i -> x[i] * (1 + 0.05 * (i % 4 == 0 ? 12 : data.normal())));
        assertEquals(
                50,
                AUTO.withSpread("log(x)").fit(data.table(), "y ~ x").anomalies().rows().length,
                2);
    }
}
