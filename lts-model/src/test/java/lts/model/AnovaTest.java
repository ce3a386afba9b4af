package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnovaTest {
    private static final RobustRegression DEFAULT = RobustRegression.create();
    private static final RobustRegression LEAST_SQUARES =
            DEFAULT.withEstimator("lts").withAlpha(1);
    private static final Table STACKLOSS = Examples.table("stackloss");
    private static final Table IRIS = Examples.table("iris");

    @Test
    void theTestsOnStacklossEqualRobustbase() {
        Anova tests = DEFAULT.anova(STACKLOSS, "stack.loss ~ .", "stack.loss ~ . - Acid.Conc.");
        assertEquals(2.610519, tests.wald().statistic(), 1e-3);
        assertEquals(1.597758, tests.deviance().statistic(), 1e-3);
        assertEquals(0.1062, tests.wald().chiSquaredPValue(), 1e-4);
        assertEquals(
                tests.full().coefficient("Acid.Conc.").pValue(), tests.wald().pValue(), 1e-12);
        assertEquals(tests.wald().statistic(), tests.full().terms().get(2).statistic(), 1e-10);
        assertEquals(List.of(), tests.warnings());
    }

    @Test
    void whatDoesNotHoldItsLevelOnFewRowsSaysSo() {
        assertEquals(
                2,
                DEFAULT.anova(STACKLOSS, "stack.loss ~ .", "stack.loss ~ 1")
                        .warnings()
                        .size());
        assertEquals(
                List.of(),
                DEFAULT.anova(IRIS, "Sepal.Length ~ Species", "Sepal.Length ~ 1")
                        .warnings());
        RobustRegression s = DEFAULT.withEstimator("s");
        assertTrue(s.fit(STACKLOSS, "stack.loss ~ .").toString().contains("much too small"));
        assertEquals(List.of(), s.fit(IRIS, "Sepal.Length ~ Petal.Length").warnings());
    }

    private static double squares(Fit fit) {
        return Arrays.stream(fit.standardisedResiduals())
                .map(r -> Math.pow(r * fit.scale(), 2))
                .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Petal.Width * Species | Petal.Width | 4",
                "poly(Petal.Width, 3) | Petal.Width | 2",
                "Petal.Width + Sepal.Width | I(Petal.Width + 3 * Sepal.Width - 7) | 1",
                "Petal.Width + Sepal.Width | offset(Petal.Width) | 2",
                "0 + Species + Sepal.Width | Sepal.Width | 2",
                "Species + Sepal.Width | 0 + Sepal.Width | 3",
                "Species + I(Species == \"setosa\") | I(Species == \"virginica\") | 1"
            })
    void forLeastSquaresTheWaldTestIsTheFTest(String full, String reduced, int q) {
        for (RobustRegression regression : List.of(LEAST_SQUARES, LEAST_SQUARES.withWeights("Petal.Length"))) {
            Anova tests = regression.anova(IRIS, "Sepal.Length ~ " + full, "Sepal.Length ~ " + reduced);
            double gain = squares(regression.fit(IRIS, "Sepal.Length ~ " + reduced)) - squares(tests.full());
            double expected = gain / Math.pow(tests.full().scale(), 2);
            assertEquals(q, tests.wald().degreesOfFreedom());
            assertEquals(expected, tests.wald().statistic(), 1e-8 * expected);
            assertTrue(Double.isNaN(tests.deviance().statistic())
                    && tests.toString().contains("no deviance test"));
        }
    }

    @Test
    void aFactorIsTestedWholeAndAnAliasedTermNotAtAll() {
        String formula = "Sepal.Length ~ Sepal.Width + I(2 * Sepal.Width) + Species";
        Anova tests = DEFAULT.anova(IRIS, formula, "Sepal.Length ~ Sepal.Width");
        List<HypothesisTest> terms = tests.full().terms();
        assertEquals(
                List.of(1, 0, 2),
                terms.stream().map(HypothesisTest::degreesOfFreedom).toList());
        assertEquals(Double.NaN, terms.get(1).pValue());
        assertEquals(tests.wald().statistic(), terms.get(2).statistic(), 1e-8);
        assertTrue(tests.full().toString().matches("(?s).*\nSpecies +2 .*"));
    }

    @Test
    void bothModelsUseTheRowsOfTheFullOne() {
        Table air = Examples.table("airquality");
        Anova tests = DEFAULT.anova(air, "Ozone ~ Solar.R + Wind", "Ozone ~ Wind");
        int[] complete = java.util.stream.IntStream.range(0, air.rows())
                .filter(row -> !Double.isNaN(tests.full().fitted()[row]))
                .toArray();
        Anova same = DEFAULT.anova(air.select(complete), "Ozone ~ Solar.R + Wind", "Ozone ~ Wind");
        assertEquals(same.deviance().statistic(), tests.deviance().statistic(), 1e-9);
        assertRefused("missing values", () -> DEFAULT.anova(air, "Ozone ~ Wind + Temp", "Ozone ~ Solar.R"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stack.loss ~ Acid.Conc. | cannot make Acid.Conc.",
                "log(stack.loss) ~ Air.Flow | same left side",
                "stack.loss ~ Water.Temp + I(2 * Air.Flow) | nothing to test",
                "stack.loss ~ offset(Acid.Conc.) | offsets"
            })
    void modelsThatAreNotNestedAreRefused(String reduced, String expected) {
        assertRefused(expected, () -> LEAST_SQUARES.anova(STACKLOSS, "stack.loss ~ Air.Flow + Water.Temp", reduced));
    }
}
