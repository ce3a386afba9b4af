package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbsorbedFitTest {
    private static final int N = 122;
    private static final RobustRegression MM = RobustRegression.create()
            .withEstimator("mm")
            .withSettings(Settings.defaults().with("effort", 0));
    private static final RobustRegression BOTH = MM.withAbsorbed("firm", "year");
    private static final int[] OUTLIERS = {3, 41, 77};

    /** Twelve firms in ten years, and two firms of one row. */
    private static final Table PANEL = panel();

    private static Variable column(String name, IntToDoubleFunction value) {
        return Variable.ofNumbers(name, IntStream.range(0, N).mapToDouble(value).toArray());
    }

    private static int firm(int row) {
        return row < 120 ? row / 10 : row - 108;
    }

    private static Table panel() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = IntStream.range(0, N)
                .mapToDouble(i -> random.nextGaussian() + 20 * firm(i))
                .toArray();
        double[] z = random.doubles(N, -2, 2).toArray();
        IntToDoubleFunction y = i -> Math.pow(firm(i), 2) + 3 * (i % 10) + 1.5 * x[i] - z[i] + random.nextDouble(-1, 1);
        Variable response = column("y", y);
        Arrays.stream(OUTLIERS).forEach(i -> x[i] += 15);
        return Table.of(
                column("firm", AbsorbedFitTest::firm),
                column("year", i -> 2010 + i % 10),
                column("x", i -> x[i]),
                column("z", i -> z[i]),
                response);
    }

    private static Table with(Variable... more) {
        List<Variable> all = new ArrayList<>(PANEL.variables());
        all.addAll(List.of(more));
        return Table.of(all);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFitIsThatOfTheFormulaWithDummies(boolean weighted) {
        Table table = with(column("w", i -> weighted ? 1 + i % 3 / 2.0 : 1));
        RobustRegression smdm = (weighted ? MM.withWeights("w") : MM).withEstimator("smdm");
        Fit absorbed = smdm.withAbsorbed("firm", "year").fit(table, "y ~ x + z");
        Fit dense = smdm.fit(table, "y ~ x + z + factor(firm) + factor(year)");
        assertEquals(
                List.of("x", "z"),
                absorbed.coefficients().stream().map(Coefficient::name).toList());
        for (Coefficient slope : absorbed.coefficients()) {
            Coefficient expected = dense.coefficient(slope.name());
            assertEquals(expected.estimate(), slope.estimate(), 0.02 * expected.standardError());
            assertEquals(1, slope.standardError() / expected.standardError(), 0.02);
            assertEquals(expected.leastSquares(), slope.leastSquares(), 1e-6);
        }
        assertEquals(dense.degreesOfFreedom(), absorbed.degreesOfFreedom());
        assertEquals(1, absorbed.scale() / dense.scale(), 0.01);
        assertEquals(dense.rSquared(), absorbed.rSquared(), 1e-5);
        assertArrayEquals(dense.fitted(), absorbed.fitted(), 0.02);
        assertArrayEquals(dense.residuals(), absorbed.residuals(), 0.02);
        assertEquals(
                1, absorbed.terms().get(1).statistic() / dense.terms().get(1).statistic(), 0.05);
    }

    @Test
    void leverageIsJudgedWithinTheLevels() {
        Fit fit = BOTH.fit(PANEL, "y ~ .");
        assertArrayEquals(OUTLIERS, fit.diagnostics().rows(RowClass.BAD_LEVERAGE));
        assertEquals(0, fit.robustnessWeights()[41]);
    }

    @Test
    void levelsOfOneRowAreReportedAndChangeNothing() {
        Fit fit = BOTH.fit(PANEL, "y ~ x + z");
        Fit without = BOTH.fit(PANEL.select(IntStream.range(0, 120).toArray()), "y ~ x + z");
        assertEquals(List.of("12", "13"), fit.absorbed().get(0).oneRowLevels());
        assertEquals(1, fit.warnings().size());
        assertTrue(
                fit.warnings().get(0).startsWith("2 levels of firm have only one row"),
                fit.warnings().get(0));
        assertEquals(0, fit.residuals()[121], 1e-10);
        assertEquals(
                without.coefficient("x").standardError(), fit.coefficient("x").standardError(), 1e-9);
        assertEquals(without.degreesOfFreedom(), fit.degreesOfFreedom());
        assertTrue(
                fit.toString().contains("Absorbed: firm (14 levels, 2 of one row), year (10 levels)"), fit.toString());
    }

    @Test
    void aSavedModelPredictsWithTheEffects() {
        Fit fit = BOTH.fit(PANEL, "y ~ x + z");
        Model saved = Model.fromMap(fit.model().toMap());
        assertEquals(fit.model(), saved);
        assertArrayEquals(fit.fitted(), saved.predict(PANEL), 1e-9);
        Map<String, Double> years = saved.effects().get("year");
        assertEquals(fit.absorbed().get(1).effects(), years);
        assertEquals(3 * 4.5, years.get("2019"), 0.6);
        Variable[] regressors = {PANEL.get("x"), PANEL.get("z"), PANEL.get("year")};
        assertRefused("'firm'", () -> saved.predict(Table.of(regressors)));
        assertRefused(
                "never seen",
                () -> saved.predict(Table.of(regressors[0], regressors[1], regressors[2], column("firm", i -> 99))));
        assertTrue(Double.isNaN(saved.predict(
                        Table.of(regressors[0], regressors[1], regressors[2], column("firm", i -> Double.NaN)))[0]));
        assertRefused("absorbed", () -> saved.predict(PANEL, Interval.CONFIDENCE, 0.95));
    }

    @Test
    void whatTheFactorsDetermineIsAliased() {
        Table table = with(
                column("size", i -> Math.exp(firm(i) / 3.0)),
                column("age", i -> 1e9 + firm(i) * 0.7 + i % 10),
                column("sum", i -> PANEL.get("z").numbers().get(i) + 0.1 * firm(i)));
        Fit fit = BOTH.fit(table, "y ~ size + x + age + z + sum");
        assertEquals(
                List.of("x", "z"),
                fit.coefficients().stream()
                        .filter(c -> !Double.isNaN(c.estimate()))
                        .map(Coefficient::name)
                        .toList());
        assertTrue(fit.warnings().toString().contains("size is aliased"));
        assertArrayEquals(fit.fitted(), fit.model().predict(table), 1e-9);
        assertRefused("varies within", () -> BOTH.fit(table, "y ~ size"));
    }

    @Test
    void aFillValueInEveryColumnOfARowAliasesNothing() {
        List<Variable> filled = new ArrayList<>(List.of(PANEL.get("firm"), PANEL.get("year")));
        for (String name : List.of("x", "z", "y")) {
            filled.add(
                    column(name, i -> i == 50 ? 1e30 : PANEL.get(name).numbers().get(i)));
        }
        Fit fit = BOTH.fit(Table.of(filled), "y ~ x + z");
        assertEquals(1.5, fit.coefficient("x").estimate(), 0.2);
        assertEquals(-1, fit.coefficient("z").estimate(), 0.2);
    }

    @Test
    void anExactFitNamesTheRowsOffIt() {
        Table table = with(column(
                "exact", i -> 1e6 * firm(i) + 0.1 * PANEL.get("z").numbers().get(i) + (i == 7 ? 1 : 0)));
        Fit fit = MM.withAbsorbed("firm").fit(table, "exact ~ z");
        assertTrue(fit.isExactFit());
        assertArrayEquals(new int[] {7}, fit.outliers());
    }

    @Test
    void clusteredErrorsAllowForErrorsThatTrendWithinAFirm() {
        int covered = 0;
        int plain = 0;
        RobustRegression quick = MM.withAbsorbed("firm")
                .withSettings(Settings.defaults().with("effort", 0).with("starts", 10));
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] trends = IntStream.range(0, 120)
                    .mapToDouble(k -> 0.3 * random.nextGaussian())
                    .toArray();
            Table table = Table.of(
                    Variable.ofNumbers(
                            "firm",
                            IntStream.range(0, 480)
                                    .mapToDouble(i -> Math.floorDiv(i, 8))
                                    .toArray()),
                    Variable.ofNumbers(
                            "x",
                            IntStream.range(0, 480)
                                    .mapToDouble(i -> trends[i / 8] * (i % 8))
                                    .toArray()),
                    Variable.ofNumbers(
                            "y",
                            IntStream.range(0, 480)
                                    .mapToDouble(i -> trends[60 + i / 8] * (i % 8) + 0.5 * random.nextGaussian())
                                    .toArray()));
            covered += quick.withCluster("firm")
                                    .fit(table, "y ~ x")
                                    .coefficient("x")
                                    .pValue()
                            > 0.05
                    ? 1
                    : 0;
            plain += quick.fit(table, "y ~ x").coefficient("x").pValue() > 0.05 ? 1 : 0;
        }
        assertTrue(covered >= 132 && plain < 115, covered + " and " + plain + " of 150");
    }

    @Test
    void nestedModelsGetAWaldTest() {
        Anova anova = BOTH.anova(PANEL, "y ~ x + z", "y ~ x");
        assertEquals(
                Math.pow(anova.full().coefficient("z").t(), 2), anova.wald().statistic(), 1e-6);
        assertTrue(anova.warnings().toString().contains("no deviance test"));
    }

    @Test
    void aFactorWithVeryManyLevelsPointsToAbsorbingBeforeTheFitStarts() {
        Table table = Table.of(
                Variable.ofNumbers(
                        "g", IntStream.range(0, 300).mapToDouble(i -> i % 100).toArray()),
                Variable.ofNumbers("y", new SplittableRandom(1).doubles(300).toArray()));
        RobustRegression heeding = MM.withAdvice(advice -> {
            throw new BadInputException(advice);
        });
        assertRefused("factor(g) has 100 levels, so this fit will be slow", () -> heeding.fit(table, "y ~ factor(g)"));
        assertEquals(2, heeding.fit(table, "y ~ g").p());
    }

    private static void assertRefused(String reason, Executable call) {
        String message = assertThrows(BadInputException.class, call).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void wrongRequestsAreRefusedWithTheReason() {
        assertRefused("mm or smdm", () -> BOTH.withEstimator("lts").fit(PANEL, "y ~ x"));
        assertRefused("absorbed twice", () -> MM.withAbsorbed("firm", "firm").fit(PANEL, "y ~ x"));
        assertRefused("in the formula too", () -> BOTH.fit(PANEL, "y ~ x + factor(firm)"));
        assertRefused("varies within", () -> BOTH.fit(PANEL, "y ~ 1"));
        assertRefused("alone in a level", () -> MM.withAbsorbed("z").fit(PANEL, "y ~ x"));
        assertRefused("clusters", () -> BOTH.withErrors(Errors.BOOTSTRAP).fit(PANEL, "y ~ x"));
        assertRefused("absorbed", () -> BOTH.select(PANEL, "y ~ x + z"));
    }
}
