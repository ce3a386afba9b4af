package lts.model;

import static lts.model.CurveData.assertBetween;
import static lts.model.CurveData.assertSays;
import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

class SharedParametersTest {
    private static final RobustRegression AUTO = RobustRegression.create();
    private static final RobustRegression PLAIN =
            AUTO.withEstimator("lts").withAlpha(1).withErrors(Errors.NAIVE);
    private static final Curve LINES =
            Curve.of("y ~ a + b * x").withStart("a", 1).withStart("b", 1);

    /** Dose-response curves for the levels a, b and so on, with errors of 3. */
    private static Table drugs(long seed, double[] ec50, double[] hill) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 24 * ec50.length;
        double[] x = IntStream.range(0, n)
                .mapToDouble(i -> 0.05 * Math.pow(3, i % 8))
                .toArray();
        double[] y = IntStream.range(0, n)
                .mapToDouble(i -> 100 / (1 + Math.pow(ec50[i / 24] / x[i], hill[i / 24])) + 3 * random.nextGaussian())
                .toArray();
        return Table.of(
                Variable.ofNumbers("x", x),
                Variable.ofNumbers("y", y),
                Variable.ofNumbers(
                        "run", IntStream.range(0, n).mapToDouble(i -> i % 12).toArray()),
                Variable.ofWords(
                        "g",
                        IntStream.range(0, n)
                                .mapToObj(i -> Character.toString('a' + i / 24))
                                .toArray(String[]::new)));
    }

    private static Table two(long seed, double hill) {
        return drugs(seed, new double[] {1, 4}, new double[] {1, hill});
    }

    @Test
    void aFixedParameterIsANumberInTheFormula() {
        Table table = CurveData.doses(2, 1).table();
        RobustRegression weighted = PLAIN.withWeights("1 + x");
        Fit fixed = weighted.fit(table, CurveData.DOSES.withFixed("top", 100));
        Curve written = Curve.of("y ~ bottom + (100 - bottom) / (1 + (ec50 / x)^hill)")
                .withStart("bottom", 1)
                .withStart("ec50", 1)
                .withStart("hill", 1);
        Fit plain = weighted.fit(table, written);
        assertEquals(
                List.of("bottom", "top", "ec50", "hill"),
                fixed.coefficients().stream().map(Coefficient::name).toList());
        assertEquals(100, fixed.coefficient("top").estimate());
        assertTrue(fixed.coefficient("top").isFixed()
                && Double.isNaN(fixed.coefficient("top").standardError()));
        assertEquals(plain.degreesOfFreedom(), fixed.degreesOfFreedom());
        assertEquals(
                plain.coefficient("hill").standardError(),
                fixed.coefficient("hill").standardError(),
                1e-6);
        Map<String, Object> saved = fixed.model().toMap();
        assertEquals(3, saved.get("formatVersion"));
        assertArrayEquals(
                plain.model().predict(table, Interval.CONFIDENCE, 0.95).upper(),
                Model.fromMap(saved).predict(table, Interval.CONFIDENCE, 0.95).upper(),
                1e-4);
        assertSays("Fixed, and not estimated: top", fixed.toString());
    }

    @Test
    void aFormulasFixedParameterNeedsNoStart() {
        Table table = CurveData.decay(20, 0.1, 1).table();
        Fit fit = PLAIN.fit(table, Curve.of("y ~ a + b * x").withStart("b", 1).withFixed("a", 0));
        assertEquals(
                PLAIN.fit(table, "y ~ 0 + x").coefficient("x").estimate(),
                fit.coefficient("b").estimate(),
                1e-8);
        assertEquals(fit.model(), Model.fromMap(fit.model().toMap()));
    }

    @Test
    void aSharedSlopeIsTheAnalysisOfCovariance() {
        Table table = drugs(1, new double[] {1, 4, 20}, new double[] {1, 1, 1});
        RobustRegression weighted = PLAIN.withWeights("1 + run");
        Fit fit = weighted.fit(table, LINES.withEach("g", "b"));
        Fit parallel = weighted.fit(table, "y ~ 0 + g + x");
        assertEquals(
                List.of("a.a", "a.b", "a.c", "b"),
                fit.coefficients().stream().map(Coefficient::name).toList());
        assertArrayEquals(CurveData.estimates(parallel), CurveData.estimates(fit), 1e-6);
        HypothesisTest interaction = weighted.fit(table, "y ~ g * x").terms().get(2);
        assertEquals(2, fit.sharing().orElseThrow().degreesOfFreedom());
        assertEquals(interaction.pValue(), fit.sharing().orElseThrow().pValue(), 1e-7);
        Map<String, Object> saved = fit.model().toMap();
        assertEquals(4, saved.get("formatVersion"));
        assertArrayEquals(
                parallel.model().predict(table, Interval.PREDICTION, 0.95).lower(),
                Model.fromMap(saved).predict(table, Interval.PREDICTION, 0.95).lower(),
                1e-5);
    }

    @Test
    void theTestHoldsItsLevelAndFindsAnotherSlope() {
        Curve parallel = CurveData.DOSES.withEach("g", "bottom", "top", "hill");
        int rejected = 0;
        for (int seed = 0; seed < 60; seed++) {
            rejected += AUTO.fit(two(seed, 1), parallel).sharing().orElseThrow().pValue() < 0.1 ? 1 : 0;
        }
        assertBetween(1, 12, rejected);
        for (RobustRegression regression :
                List.of(AUTO, AUTO.withEstimator("lts"), AUTO.withEstimator("mm"), AUTO.withCluster("run"))) {
            Fit fit = regression.fit(two(1, 3), parallel);
            assertBetween(0, 0.01, fit.sharing().orElseThrow().pValue());
            assertSays("speak against sharing", fit.toString());
        }
    }

    @Test
    void noLevelIsTrimmedAwayAndBadWellsAreFound() {
        double[] ec50 = {0.3, 1, 2, 5, 12, 30};
        for (int seed = 0; seed < 10; seed++) {
            Table clean = drugs(seed, ec50, new double[] {1, 1, 1, 1, 1, 1});
            double[] y = clean.get("y").numbers().toArray();
            y[3] += 60;
            y[100] -= 60;
            Table table = Table.of(clean.get("x"), clean.get("g"), Variable.ofNumbers("y", y));
            Fit fit = AUTO.fit(table, CurveData.DOSES.withEach("g", "top").withFixed("bottom", 0));
            assertTrue(Arrays.stream(fit.anomalies().rows()).boxed().toList().containsAll(List.of(3, 100)));
            assertBetween(2, 4, fit.anomalies().rows().length);
            for (int level = 0; level < ec50.length; level++) {
                assertEquals(
                        ec50[level],
                        fit.coefficient("ec50." + (char) ('a' + level)).estimate(),
                        0.25 * ec50[level]);
            }
        }
    }

    @Test
    void groupsHaveTheirOwnLevelsAndASavedModelIsInverted() {
        Table table = drugs(1, new double[] {1, 4, 2, 8}, new double[] {1, 1, 1, 1})
                .with(Variable.ofNumbers(
                        "plate",
                        IntStream.range(0, 96).mapToDouble(i -> i < 48 ? 1 : 2).toArray()));
        Model model = Model.fromMap(AUTO.fitBy(
                        table,
                        CurveData.DOSES
                                .withEach("g", "hill")
                                .withFixed("top", 100)
                                .withFixed("bottom", 0),
                        "plate")
                .model()
                .toMap());
        Table half = Table.of(
                Variable.ofNumbers("y", 50, 50), Variable.ofNumbers("plate", 1, 2), Variable.ofWords("g", "b", "c"));
        assertArrayEquals(
                new double[] {
                    model.groups().get("1").coefficients().get("ec50.b"),
                    model.groups().get("2").coefficients().get("ec50.c")
                },
                Inversion.of(model, half, 0.95).estimates(),
                1e-9);
    }

    /** The levels a and b have curves, while c is inactive. */
    private static Table withInactive(long seed) {
        return drugs(seed, new double[] {1, 4, 1e30}, new double[] {1, 1, 1});
    }

    @Test
    void anInactiveLevelIsLeftOutIfItKeepsTheFitFromConverging() {
        int leftOut = 0;
        for (int seed = 0; seed < 8; seed++) {
            Table table = withInactive(seed);
            Curve curves = CurveData.DOSES.withEach("g", "bottom", "top", "hill");
            RobustRegression some = AUTO.withWhere("run != 3").withWeights("1 + 0.01 * x");
            Fit fit = some.fit(table, curves);
            assertTrue(fit.isConverged());
            if (fit.n() == 44) {
                leftOut++;
                Fit without = some.withWhere("run != 3 & g != 'c'").fit(table, curves);
                assertEquals(
                        without.coefficient("ec50.b").upper(0.95),
                        fit.coefficient("ec50.b").upper(0.95));
                assertEquals("not-fitted", fit.notices().get(0).code());
                assertEquals(22, fit.notices().get(0).rows().length);
                RobustRegression needy = some.withDerived("ratio = ec50.c / ec50.a");
                Fit whole = needy.fit(table, curves);
                assertEquals(66, whole.n());
                String where =
                        whole.notices().get(0).remedies().get(0).options().get("where");
                assertEquals(44, some.withWhere(where).fit(table, curves).n());
            }
        }
        assertBetween(2, 8, leftOut);
    }

    @Test
    void whatCannotBeHeldOrSharedIsRefused() {
        Table table = two(1, 1);
        assertRefused("Did you mean 'bottom'", () -> AUTO.fit(table, CurveData.DOSES.withFixed("botom", 0)));
        assertRefused("Did you mean 'hill'", () -> AUTO.fit(table, CurveData.DOSES.withEach("g", "hil")));
        assertRefused("ec50 is positive", () -> AUTO.fit(table, CurveData.DOSES.withFixed("ec50", 0)));
        assertRefused(
                "nothing to fit", () -> AUTO.fit(table, LINES.withFixed("a", 0).withFixed("b", 0)));
        assertRefused("cannot also give", () -> AUTO.fitBy(table, LINES.withEach("g"), "g"));
        assertRefused(
                "for the level 'b'",
                () -> AUTO.withWhere("g == 'a' | x < 0.2").fit(table, CurveData.DOSES.withEach("g", "top")));
        assertRefused("absorb", () -> AUTO.withAbsorbed("run").fit(table, LINES.withEach("g")));
    }
}
