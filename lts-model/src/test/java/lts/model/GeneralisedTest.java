package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generalised linear models. The reference values are from R 4.2's glm, and from glm.nb of MASS. */
class GeneralisedTest {
    private static final RobustRegression USUAL = RobustRegression.create();
    private static final RobustRegression POISSON = USUAL.withFamily("poisson");
    private static final Table QUAKES =
            Examples.table("quakes").select(IntStream.range(0, 150).toArray());
    private static final Table IRISES =
            Examples.table("iris").select(IntStream.range(50, 150).toArray());
    private static final String STATIONS = "stations ~ mag + depth";
    private static final String SPECIES = "Species ~ Sepal.Length + Sepal.Width";

    /** Male tobacco budworms killed of 20, by the logarithm of the dose (Collett 1991). */
    private static final Table BUDWORMS =
            Table.of(Variable.ofNumbers("dose", 0, 1, 2, 3, 4, 5), Variable.ofNumbers("dead", 1, 4, 9, 13, 18, 20));

    private static void assertAsR(Fit fit, ToDoubleFunction<Coefficient> value, double... expected) {
        assertEquals(0, fit.anomalies().rows().length);
        for (int j = 0; j < expected.length; j++) {
            assertEquals(expected[j], value.applyAsDouble(fit.coefficients().get(j)), 1e-4 * Math.abs(expected[j]));
        }
    }

    /** Returns Poisson counts of mean exp(1.5 + x/2), after a rule has changed the mean of each row. */
    private static Simulated counts(int n, long seed, IntToDoubleFunction x, DoubleBinaryOperator ofRowAndMean) {
        Simulated data = new Simulated(n, seed);
        SplittableRandom random = new SplittableRandom(seed + 1);
        double[] values = data.add("x", i -> data.normal() + x.applyAsDouble(i));
        data.add("y", i -> {
            double mean = ofRowAndMean.applyAsDouble(i, Math.exp(1.5 + values[i] / 2));
            return (double) DoubleStream.iterate(
                            random.nextExponential(), time -> time < mean, time -> time + random.nextExponential())
                    .count();
        });
        return data;
    }

    @Test
    void twoWordsAreBinomialAndTheSecondIsYes() {
        Fit fit = USUAL.regress(IRISES, SPECIES);
        assertAsR(fit, Coefficient::estimate, -13.04603, 1.9023752, 0.40465941);
        assertAsR(fit, Coefficient::standardError, 3.0973605, 0.51691252, 0.86283162);
        assertEquals(0.0002329914, fit.coefficient("Sepal.Length").pValue(), 1e-7);
        assertEquals(110.32571, fit.family().deviance(), 1e-5);
        assertEquals(1 - 110.32571 / 138.62944, fit.rSquared(), 1e-6);
        assertTrue(
                fit.toString().contains("Yes is Species = virginica")
                        && fit.toString().contains("Odds ratio"),
                fit.toString());
        assertEquals(1 - fit.fitted()[99], fit.residuals()[99]);
    }

    @Test
    void negativeBinomialAndGammaAreRs() {
        Fit counts = USUAL.withFamily("negative-binomial").regress(QUAKES, STATIONS);
        assertAsR(counts, Coefficient::estimate, -2.4436718, 1.2275591, 0.00023011645);
        assertAsR(counts, Coefficient::standardError, 0.29286227, 0.059667076, 0.00012070428);
        assertEquals(20.710761, 1 / counts.family().dispersion(), 2e-3);
        Fit amounts = USUAL.withFamily("gamma").fit(QUAKES, STATIONS);
        assertAsR(amounts, Coefficient::estimate, -2.5065695, 1.2419875, 0.00021528874);
        assertAsR(amounts, Coefficient::standardError, 0.307671, 0.064064889, 0.0001223775);
        assertEquals(0.08062095, amounts.coefficient("depth").pValue(), 1e-5);
        assertEquals(12.851326944, amounts.family().deviance(), 1e-7);
    }

    @Test
    void overDispersedCountsKeepTheirCoefficientsAndGetASandwich() {
        Fit fit = POISSON.regress(QUAKES, STATIONS);
        assertAsR(fit, Coefficient::estimate, -2.0308816, 1.1371152, 0.00026027962);
        assertAsR(fit, Coefficient::standardError, 0.47287985, 0.09919683, 0.00014330155);
        assertTrue(CurveData.codes(fit).contains("over-dispersed"));
        Table zones = QUAKES.with(Variable.ofNumbers(
                "zone",
                Arrays.stream(QUAKES.get("lat").numbers().toArray())
                        .map(Math::rint)
                        .toArray()));
        assertAsR(
                POISSON.withCluster("zone").regress(zones, STATIONS),
                Coefficient::standardError,
                0.36957503,
                0.072081377,
                0.00017361857);
    }

    /** The counts are Dobson's (1990). */
    @Test
    void anOffsetIsOnTheScaleOfTheLink() {
        Table table = Table.of(
                Variable.ofNumbers("y", 18, 17, 15, 20, 10, 20, 25, 13, 12),
                Variable.ofNumbers("o", 1, 2, 3, 1, 2, 3, 1, 2, 3),
                Variable.ofNumbers("t", 1, 2, 3, 4, 5, 6, 7, 8, 9));
        Fit fit = POISSON.regress(table, "y ~ factor(o) + offset(log(1 + t / 50))");
        assertAsR(fit, Coefficient::estimate, 2.9675614, -0.47260441, -0.32935477);
        assertEquals(1 - 5.4090046 / 11.4795613, fit.rSquared(), 1e-6);
        assertArrayEquals(fit.fitted(), fit.model().predict(table), 1e-9);
    }

    @Test
    void theDevianceTestIsTheLikelihoodRatioAndSelectionGoesByTheAic() {
        Anova tests = USUAL.anova(IRISES, SPECIES, "Species ~ Sepal.Length");
        assertEquals(0.220816, tests.deviance().statistic(), 1e-5);
        assertEquals(0.63842, tests.deviance().pValue(), 1e-5);
        TermSelection selection = USUAL.select(IRISES, SPECIES);
        assertEquals("Species ~ Sepal.Length", selection.fit().formula());
        assertEquals(110.32571 + 6, selection.path().get(0).predictionError() * 200, 1e-4);
    }

    @Test
    void aSavedModelPredictsChancesAndGivesAnLd50ByFieller() {
        Model model = Model.fromMap(USUAL.regress(IRISES, SPECIES).model().toMap());
        Table flower = Table.of(Variable.ofNumbers("Sepal.Length", 7), Variable.ofNumbers("Sepal.Width", 3));
        Predictions found = model.predict(flower, Interval.CONFIDENCE, 0.95);
        assertArrayEquals(
                new double[] {0.81526263, 0.65415092, 0.91147786},
                new double[] {found.values()[0], found.lower()[0], found.upper()[0]},
                1e-5);
        assertEquals(4, model.toMap().get("formatVersion"));
        Refusals.assertRefused("has no interval", () -> model.predict(flower, Interval.PREDICTION, 0.95));

        Fit fit = USUAL.regress(BUDWORMS, "cbind(dead, 20 - dead) ~ dose");
        assertAsR(fit, Coefficient::estimate, -2.818555, 1.2589494);
        Inversion half =
                Inversion.of(Model.fromMap(fit.model().toMap()), Table.of(Variable.ofNumbers("dead", 10, 20)), 0.95);
        assertArrayEquals(
                new double[] {2.2388151, 1.8098006, 2.6569833},
                new double[] {half.estimates()[0], half.lower()[0], half.upper()[0]},
                1e-4);
        assertEquals("above the curve's range", half.notes().get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "negative-binomial", "gamma"})
    void intervalsHoldNewResponses(String family) {
        Table all = Examples.table("quakes");
        Table fresh = all.select(IntStream.range(150, 650).toArray());
        Model model = Model.fromMap(
                USUAL.withFamily(family).regress(QUAKES, STATIONS).model().toMap());
        Predictions found = model.predict(fresh, Interval.PREDICTION, 0.9);
        double[] lower = found.lower();
        double[] upper = found.upper();
        Column y = fresh.get("stations").numbers();
        assertEquals(
                0.91,
                IntStream.range(0, 500)
                                .filter(i -> lower[i] <= y.get(i) && y.get(i) <= upper[i])
                                .count()
                        / 500.0,
                0.045);
    }

    @Test
    void aFarClusterIsFoundAndTheFitIsThatOfTheOtherRows() {
        Table table = counts(200, 1, i -> i < 50 ? 7 : 0, (i, mean) -> i < 50 ? 1 : mean)
                .table();
        Fit fit = POISSON.regress(table, "y ~ x");
        assertArrayEquals(IntStream.range(0, 50).toArray(), fit.anomalies().rows());
        assertEquals(
                POISSON.regress(table.select(IntStream.range(50, 200).toArray()), "y ~ x")
                        .coefficient("x")
                        .leastSquares(),
                fit.coefficient("x").estimate(),
                1e-7);
        assertTrue(fit.coefficient("x").leastSquares() < 0);
    }

    /** One that passes tilts the fit, and lets the others in. Tested only among all the rows, one cluster in ten is missed. */
    @Test
    void farCountsThatAreBarelyOffAreFoundTogether() {
        int missed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Simulated data = new Simulated(200, seed);
            SplittableRandom random = new SplittableRandom(-seed);
            double[] x = data.add("x", i -> i < 60 ? 5 + data.normal() / 2 : data.normal());
            double[] z = data.addNormal("z");
            data.add(
                    "y",
                    i -> PoissonDistribution.of(i < 60 ? 1 : Math.exp(1.5 + (x[i] + z[i]) / 2))
                            .inverseCumulativeProbability(random.nextDouble()));
            missed += POISSON.regress(data.table(), "y ~ x + z").anomalies().rows().length < 40 ? 1 : 0;
        }
        assertTrue(missed <= 5, missed + " of 100");
    }

    @Test
    void doubtsAreNamedAndCleanCountsHaveNone() {
        assertEquals(
                List.of(),
                CurveData.codes(POISSON.regress(
                        counts(300, 2, i -> 0, (i, mean) -> mean).table(), "y ~ x")));
        assertTrue(CurveData.codes(POISSON.regress(
                        counts(300, 2, i -> 0, (i, mean) -> i % 5 == 0 ? 0 : mean)
                                .table(),
                        "y ~ x"))
                .contains("excess-zeros"));
        Table bent = counts(300, 2, i -> 0, (i, mean) -> mean * Math.exp(-Math.pow(Math.log(mean) - 1.5, 2)))
                .table();
        Notice bend = POISSON.regress(bent, "y ~ x").notices().stream()
                .filter(notice -> notice.code().equals("curvature"))
                .findFirst()
                .orElseThrow();
        assertFalse(CurveData.codes(
                        POISSON.regress(bent, bend.remedies().get(0).options().get("formula")))
                .contains("curvature"));
        Fit apart = USUAL.regress(Examples.table("iris"), "I(Species == \"setosa\") ~ Petal.Length");
        assertEquals(List.of("separation"), CurveData.codes(apart));
    }

    @Test
    void linearFitsPointToTheFamily() {
        Refusals.assertRefused("use regress", () -> USUAL.fit(IRISES, SPECIES));
        Refusals.assertRefused("use regress", () -> USUAL.fit(BUDWORMS, "cbind(dead, 20 - dead) ~ dose"));
        assertTrue(CurveData.codes(USUAL.fit(IRISES, "I(Petal.Width > 2) ~ Sepal.Length"))
                .contains("binary-response"));
        Table small = counts(200, 3, i -> -3, (i, mean) -> mean).table();
        assertTrue(CurveData.codes(USUAL.regress(small, "y ~ x")).contains("count-response"));
        assertFalse(
                CurveData.codes(USUAL.regress(QUAKES, "log(stations) ~ mag")).contains("count-response"));
    }

    @Test
    void aSaturatedTableGivesTheOddsRatioAndWoolfsError() {
        Table table = Table.of(
                Variable.ofWords("arm", "a", "b"), Variable.ofNumbers("yes", 12, 25), Variable.ofNumbers("no", 38, 20));
        Coefficient arm = USUAL.regress(table, "cbind(yes, no) ~ arm").coefficient("armb");
        assertEquals(Math.log(25.0 / 20 / (12.0 / 38)), arm.estimate(), 1e-8);
        assertEquals(Math.sqrt(1.0 / 12 + 1.0 / 25 + 1.0 / 38 + 1.0 / 20), arm.standardError(), 1e-8);
        Refusals.assertRefused("need 3 rows", () -> USUAL.withFamily("gamma").regress(table, "yes ~ arm"));
    }

    @Test
    void aSeparatedLevelKeepsAWideIntervalUnderASandwich() {
        Simulated data = counts(120, 5, i -> 0, (i, mean) -> i < 20 ? 0 : mean);
        data.addWords("g", i -> i < 20 ? "b" : "a");
        data.add("c", i -> i % 40);
        Fit fit = POISSON.withCluster("c").regress(data.table(), "y ~ x + g");
        assertTrue(CurveData.codes(fit).contains("separation"));
        assertTrue(fit.coefficient("gb").standardError() > Math.sqrt(2));
    }

    @Test
    void aMisprintedRegressorIsNoSeparationAndASkewedOneGetsItsLogarithm() {
        Simulated data = new Simulated(1500, 2);
        double[] income = data.add("income", i -> Math.exp(1.2 * data.normal()));
        data.add("y", i -> i == 0 || data.normal() < 0.6 * Math.log(income[i]) ? 1 : 0);
        data.add("z", i -> i == 0 ? 1e9 : data.normal());
        for (String sign : List.of("z", "I(-z)", "I(ifelse(z > 9, z, -z))")) {
            assertFalse(CurveData.codes(USUAL.regress(data.table(), "y ~ log(income) + " + sign))
                    .contains("separation"));
        }
        Fit fit = USUAL.regress(data.table(), "y ~ income");
        Notice core = fit.notices().stream()
                .filter(notice -> notice.code().equals("core-only"))
                .findFirst()
                .orElseThrow();
        assertEquals(List.of(Remedy.of("formula", "y ~ log(income)")), core.remedies());
        assertTrue(fit.toString().contains("other far rows"));
    }

    @Test
    void theFamilyIsChosenOnceForAllGroups() {
        Simulated data = counts(60, 4, i -> 0, (i, mean) -> mean);
        data.add("z", i -> i < 30 ? i % 2 : i % 7);
        data.add("g", i -> i < 30 ? 0 : 1);
        assertEquals(
                List.of("gaussian", "gaussian"),
                USUAL.regressBy(data.table(), "z ~ x", "g").fits().values().stream()
                        .map(fit -> fit.family().id())
                        .toList());
        assertEquals(
                "binomial",
                USUAL.withWhere("z < 2").regress(data.table(), "z ~ x").family().id());
        assertTrue(CurveData.codes(USUAL.withWhere("z == 1 | z == 2").regress(data.table(), "z ~ x"))
                .contains("binary-response"));
        Model model = Model.fromMap(
                POISSON.regressBy(data.table(), "y ~ x", "g").model().toMap());
        assertEquals(
                POISSON.withWhere("g == 1").regress(data.table(), "y ~ x").fitted()[59],
                model.predict(data.table())[59],
                1e-9);
    }

    @Test
    void badResponsesAreNamedByRow() {
        Refusals.assertRefused(
                "is negative in row 1, where dead = 1", () -> POISSON.regress(BUDWORMS, "dead - 2 ~ dose"));
        Refusals.assertRefused("no whole number in row 1", () -> POISSON.regress(BUDWORMS, "dead / 2 ~ dose"));
        Refusals.assertRefused(
                "more successes than trials in row 6", () -> USUAL.regress(BUDWORMS, "cbind(dead, 19 - dead) ~ dose"));
        Refusals.assertRefused(
                "is not above 0 in row 1", () -> USUAL.withFamily("gamma").regress(BUDWORMS, "dose ~ dead"));
        Refusals.assertRefused(
                "neither 0 nor 1 in row 2", () -> USUAL.withFamily("binomial").regress(BUDWORMS, "dead ~ dose"));
        Refusals.assertRefused("never varies", () -> USUAL.regress(BUDWORMS, "I(dead > 0) ~ dose"));
        Refusals.assertRefused(
                "first in row 101",
                () -> USUAL.regress(
                        Examples.table("iris").select(IntStream.range(0, 102).toArray()), SPECIES));
        Refusals.assertRefused("on the left", () -> USUAL.regress(BUDWORMS, "dose ~ cbind(dead, dead)"));
    }

    @Test
    void whatAFamilyCannotDoIsRefused() {
        Refusals.assertRefused(
                "no prior weights", () -> POISSON.withWeights("depth").regress(QUAKES, STATIONS));
        Refusals.assertRefused(
                "cannot absorb", () -> POISSON.withAbsorbed("lat").regress(QUAKES, STATIONS));
        Refusals.assertRefused(
                "own variance function", () -> POISSON.withSpread("mag").regress(QUAKES, STATIONS));
        Refusals.assertRefused(
                "trim no fixed share", () -> POISSON.withAlpha(0.8).regress(QUAKES, STATIONS));
        Refusals.assertRefused(
                "only the estimator auto", () -> POISSON.withEstimator("mm").fit(QUAKES, STATIONS));
        Refusals.assertRefused(
                "takes no family", () -> POISSON.fit(QUAKES, Curve.ofShape("stations ~ mag", "exponential")));
        Refusals.assertRefused("poisson", () -> USUAL.withFamily("poison").regress(QUAKES, STATIONS));
    }
}
