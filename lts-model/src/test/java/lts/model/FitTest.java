package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.api.Settings;
import lts.model.formula.Formula;
import lts.model.subset.Mcd;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.testkit.Sample;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values are those of robustbase 0.95-0. */
class FitTest {
    private static final RobustRegression LTS = RobustRegression.create();
    private static final Table STACKLOSS = Examples.table("stackloss");

    static double[] each(Fit fit, ToDoubleFunction<Coefficient> value) {
        return fit.coefficients().stream().mapToDouble(value).toArray();
    }

    @Test
    void reweightedLtsOnStacklossEqualsRobustbase() {
        Fit fit = LTS.withErrors(Errors.NAIVE).fit(STACKLOSS, "stack.loss ~ .");
        assertEquals(2.93239124612, fit.objective(), 1e-10);
        assertEquals(1.86314586196, fit.rawScale(), 1e-10);
        assertEquals(1.921876925, fit.scale(), 1e-8);
        assertArrayEquals(
                new double[] {-37.6524589008, 0.7976855601, 0.5773404574, -0.0670601769},
                each(fit, Coefficient::estimate),
                1e-9);
        assertArrayEquals(
                new double[] {4.7320508614, 0.0674390634, 0.1659689409, 0.0616031379},
                each(fit, Coefficient::standardError),
                1e-9);
        assertArrayEquals(
                new double[] {-39.9196744, 0.7156402, 1.2952861, -0.1521225},
                each(fit, Coefficient::leastSquares),
                1e-7);
        assertEquals(0.975006226267, fit.rSquared(), 1e-10);
        assertEquals(2.160369 * 0.0674390634, fit.coefficient("Air.Flow").margin(0.95), 1e-6);
        assertArrayEquals(new int[] {0, 2, 3, 20}, fit.outliers());
    }

    @Test
    void mmAndTauOnStacklossEqualTheirAuthorsPrograms() {
        Fit mm = LTS.withEstimator("mm").fit(STACKLOSS, "stack.loss ~ .");
        assertArrayEquals(
                new double[] {-41.52462, 0.938845, 0.579553, -0.112922}, each(mm, Coefficient::estimate), 2e-5);
        assertArrayEquals(
                new double[] {5.29780, 0.117429, 0.262964, 0.069890}, each(mm, Coefficient::standardError), 2e-5);
        assertEquals(0.959279, mm.rSquared(), 1e-5);
        assertArrayEquals(
                new double[] {-35.2195102003, 0.7440279974, 0.3473934903, -0.0063092936},
                each(LTS.withEstimator("tau").fit(STACKLOSS, "stack.loss ~ ."), Coefficient::estimate),
                1e-5);
    }

    @Test
    void hbkHasTenBadAndFourGoodLeveragePoints() {
        Diagnostics rows = LTS.fit(Examples.table("hbk"), "Y ~ .").diagnostics();
        assertArrayEquals(IntStream.range(0, 10).toArray(), rows.rows(RowClass.BAD_LEVERAGE));
        assertArrayEquals(new int[] {10, 11, 12, 13}, rows.rows(RowClass.GOOD_LEVERAGE));
    }

    @Test
    void droppedRowsAreCountedAndKeepTheirNumbers() {
        Table table = Examples.table("airquality");
        Fit fit = LTS.fit(table, "Ozone ~ Solar.R + Wind + Temp");
        assertEquals(List.of(111, 42), List.of(fit.n(), fit.missingRows()));
        assertEquals(RowClass.DROPPED, fit.diagnostics().classes().get(4));
        double[] predictions = fit.model().predict(table);
        assertEquals(fit.diagnostics().fitted()[152], predictions[152], 1e-10);
        assertTrue(
                Double.isNaN(predictions[4]) && Double.isFinite(predictions[9]),
                "only a missing regressor prevents a prediction");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sepal.Length ~ . - Petal.Width - Petal.Length | (Intercept) Sepal.Width Speciesversicolor Speciesvirginica",
                "Sepal.Length ~ 0 + Species | Speciessetosa Speciesversicolor Speciesvirginica",
                "Sepal.Length ~ Species:Sepal.Width - 1 | Speciessetosa:Sepal.Width Speciesversicolor:Sepal.Width Speciesvirginica:Sepal.Width",
                "log(Sepal.Length) ~ Sepal.Width * Species | (Intercept) Sepal.Width Speciesversicolor Speciesvirginica Sepal.Width:Speciesversicolor Sepal.Width:Speciesvirginica",
                "Sepal.Length ~ Petal.Width:Sepal.Width + sqrt(Petal.Width) + I(`Sepal.Width`^2) | (Intercept) sqrt(Petal.Width) I(Sepal.Width^2) Petal.Width:Sepal.Width",
                "Sepal.Length ~ (Sepal.Width + Petal.Width)^2 - Sepal.Width | (Intercept) Petal.Width Sepal.Width:Petal.Width"
            })
    void columnsAreNamedAndOrderedAsInR(String formula, String names) {
        Table iris = Examples.table("iris");
        Fit fit = LTS.withAlpha(1).fit(iris, formula);
        assertEquals(
                List.of(names.split(" ")),
                fit.coefficients().stream().map(Coefficient::name).toList());
        assertArrayEquals(fit.diagnostics().fitted(), fit.model().predict(iris), 1e-10);
    }

    @Test
    void arithmeticInAFormulaHasTheUsualPrecedence() {
        Table table = Table.of(Variable.ofNumbers("x", 1, 2, 3, 5), Variable.ofNumbers("y", 1, -1, -5, -19));
        assertEquals(
                1,
                LTS.withAlpha(1)
                        .fit(table, "y ~ 0 + I(-x^2 + 2 * (x + 1) / 2^1)")
                        .coefficients()
                        .get(0)
                        .estimate(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sepal.Length ~ sepal.widht | Did you mean 'Sepal.Width'",
                "Sepal.Length | ~",
                "Sepal.Length ~ lg(Sepal.Width) | 'log'",
                "Species ~ . | 'setosa' is not a number",
                "Sepal.Length ~ Sepal.Width^2 | I(x^2)",
                "Sepal.Length ~ Sepal Width | back quotes",
                "Sepal.Length ~ log(Sepal.Width - 3) | row 2",
                "Sepal.Length ~ 0 | no coefficients",
                "Sepal.Length ~ . - Specis | 'Species'"
            })
    void aWrongFormulaIsExplained(String formula, String expected) {
        String message = assertThrows(BadInputException.class, () -> LTS.fit(Examples.table("iris"), formula))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Property(seed = "1", tries = 3000)
    void aMangledFormulaIsParsedOrRefused(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] pieces = {
            "a", "b", ".", "+", "+", "-", "*", ":", "^", "(", ")", "I(", "log(", "factor(", "`", "\\", "1", "0", "2e",
            " ", "~", "é", "\0", "/", "%in%", "%%", "**", "ns(", "cut(", "c(", ",", "df=", "pi", "'"
        };
        String text = "y ~"
                + random.ints(random.nextInt(9), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining());
        try {
            Formula formula = Formula.parse(text, List.of("y", "a", "b"));
            assertEquals(
                    formula.terms().size(),
                    Formula.parse(formula.text(), List.of()).terms().size(),
                    text);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }

    @Test
    void hugeFormulasAreRefusedQuickly() {
        List<String> columns = IntStream.range(0, 60).mapToObj(j -> "x" + j).toList();
        for (String text : List.of(
                "y ~ " + "(".repeat(50_000),
                "y ~ " + String.join("*", columns),
                "y ~ .^60",
                "y ~ I(" + "x0^".repeat(50_000) + "1)")) {
            assertThrows(BadInputException.class, () -> Formula.parse(text, columns));
        }
    }

    @Test
    void anUnseenLevelIsNamedWithItsRow() {
        Model model = LTS.fit(Examples.table("iris"), "Sepal.Length ~ Species").model();
        String message = assertThrows(
                        BadInputException.class,
                        () -> model.predict(Table.of(Variable.ofWords("Species", "setosa", "virginia"))))
                .getMessage();
        assertTrue(message.contains("row 2") && message.contains("Did you mean 'virginica'"), message);
    }

    @Test
    void theConditionOfThreePointsOnALineIsThatOfItsMedianPair() {
        Conditioning measures =
                Conditioning.of(Problem.of(new double[][] {{0}, {1}, {3}, {9}}, new double[4]), new int[] {0, 1, 2}, 1);
        // For rows (1, a) and (1, b) the condition number is (2 + a^2 + b^2)/|a - b|: 3, 11/3 and 6.
        assertEquals(11.0 / 3, measures.gamma(), 1e-12);
        assertEquals(Math.sqrt(13.0 / 3 / 2), measures.lambda(), 1e-12);
        // Mount et al., table 3.
        assertEquals(
                1179,
                Conditioning.of(
                                Sample.withLeveragePoints(20, 3, 0, 1).problem(),
                                IntStream.range(0, 10).toArray(),
                                1)
                        .elementalFits(0.01));
    }

    @Test
    void aFitOutsideTheSlopeBoxAndASmallMcdCoverageAreWarnedOf() {
        Table stars = Examples.table("stars");
        RobustRegression boxed = LTS.withSolver("adaptive");
        Settings below = Settings.defaults().with("slope-min", -10).with("slope-max", 0);
        assertTrue(boxed.withSettings(below)
                .fit(stars, "log.light ~ .")
                .warnings()
                .toString()
                .contains("outside the slope box"));
        assertEquals(
                List.of(),
                boxed.withSettings(below.with("slope-max", 10))
                        .fit(stars, "log.light ~ .")
                        .warnings());
        assertTrue(Mcd.create()
                .withH(8)
                .fit(stars, List.of())
                .warnings()
                .toString()
                .contains("minority"));
    }
}
