package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The terms beyond plain arithmetic. Reference values are those of R 4.2's lm. */
class FormulaTermsTest {
    private static final RobustRegression ORDINARY = RobustRegression.create().withAlpha(1);
    private static final Table TABLE = Table.of(
            Variable.ofNumbers("x", 1, 2, 4, 7, 8, 11),
            Variable.ofNumbers("y", 1, 3, 2, Double.NaN, 5, 9),
            Variable.ofWords("g", "a", "b", "c", "a", "b", "c"),
            Variable.ofWords("on", "TRUE", "FALSE", "TRUE", "TRUE", "FALSE", "FALSE"),
            Variable.ofNumbers("day", 44930, 44931, 44931, 44932, 44932, 44933).asDates(0));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "poly(x,1); poly(x, 1); 4.21186440678 6.05452973146",
                "poly(x, 2); poly(x, 2)2; 4.03983758523 5.87393918794 1.83707191806",
                "poly(x,degree=2,raw=T); poly(x, degree = 2, raw = T)2; 1.9008657013713 -0.1942082279936 0.0754615797135",
                "I(x>2&!(g=='a')|x<=1); I(x > 2 & !(g == \"a\") | x <= 1)TRUE; 3 1.25",
                "0 + I(x>2); I(x > 2)TRUE; 2 5.33333333333",
                "log(x,base=2) + relevel(g,ref=2); relevel(g, ref = 2)c; -0.638224786620 2.319112393310 1.638224786620 -0.192292976985",
                "relevel(factor(g), 'c'); relevel(factor(g), \"c\")b; 5.5 -4.5 -1.5",
                "I(2 * on); I(2 * on); 5.66666666667 -2.08333333333",
                "I(on == FALSE); I(on == FALSE)TRUE; 1.5 4.16666666667",
                "I(day > '2023-01-05'); I(day > \"2023-01-05\")TRUE; 2 5",
                "offset(x) + offset(2); (Intercept); -3.2"
            })
    void aTermIsNamedAndFittedAsInR(String terms, String lastName, String estimates) {
        Fit fit = ORDINARY.fit(TABLE, "y ~ " + terms);
        assertEquals(lastName, fit.coefficients().get(fit.p() - 1).name());
        assertArrayEquals(
                Stream.of(estimates.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                FitTest.each(fit, Coefficient::estimate),
                1e-9);
        Model saved = Model.fromMap(fit.model().toMap());
        assertEquals(fit.fitted()[4], saved.predict(TABLE.select(4))[0], 1e-10);
        assertEquals(5, fit.fitted()[4] + fit.residuals()[4], 1e-10);
        assertEquals(fit.scale(), ORDINARY.fit(TABLE, fit.formula()).scale());
    }

    @Test
    void aPolynomialFarFromTheOriginPredictsAsPowersNearItDo() {
        Table iris = Examples.table("iris");
        Table beyond =
                Table.of(Variable.ofNumbers("Petal.Width", -1, 4), Variable.ofWords("Species", "setosa", "virginica"));
        assertArrayEquals(
                ORDINARY.fit(iris, "Sepal.Length ~ Species * (Petal.Width + I(Petal.Width^2) + I(Petal.Width^3))")
                        .model()
                        .predict(beyond),
                ORDINARY.fit(iris, "Sepal.Length ~ Species * poly(Petal.Width + 1e6, 3)")
                        .model()
                        .predict(beyond),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "poly(x, 6); different values",
                "poly(x, 1.5); whole number",
                "poly(x, 2, simple = TRUE); raw = TRUE",
                "log(poly(x, 2)); part of arithmetic",
                "log(x, 0); not a finite number",
                "g:offset(x); interaction",
                "g - offset(x); taken away",
                "x > 2; inside I()",
                "I(x = 2); ==",
                "I(g < 'b'); == or !=",
                "I(g > 1); 'a' is not a number",
                "relevel(g, 'd'); unknown level 'd'",
                "relevel(g, 2020); in quotes",
                "x + X; both mean"
            })
    void aWrongTermIsExplained(String terms, String expected) {
        assertRefused(expected, () -> ORDINARY.fit(TABLE, "y ~ " + terms));
    }

    @Test
    void aNameMayDifferFromItsColumnInCase() {
        Table capitals = Table.of(
                Variable.ofNumbers("X", TABLE.get("x").numbers()),
                Variable.ofNumbers("Y", TABLE.get("y").numbers()),
                TABLE.get("on"));
        Fit fit = ORDINARY.fit(capitals, "y ~ x + . - ON");
        assertEquals("y ~ x", fit.formula());
        assertTrue(fit.warnings().get(0).contains("'X' for 'x'"), fit.warnings().toString());
        assertArrayEquals(
                ORDINARY.fit(TABLE, "y ~ x").model().predict(TABLE), fit.model().predict(capitals));
        Model both = ORDINARY.fit(TABLE.with(Variable.ofNumbers("X", 3, 1, 4, 1, 5, 9)), "y ~ x + X")
                .model();
        assertRefused("both mean", () -> both.predict(TABLE));
    }

    @Test
    void aLongSumIsNotADeepOne() {
        Fit fit = ORDINARY.fit(TABLE, "y ~ I(" + "x + ".repeat(4999) + "x)");
        assertEquals(
                ORDINARY.fit(TABLE, "y ~ x").coefficients().get(1).estimate(),
                5000 * fit.coefficients().get(1).estimate(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "J-D; y ~ J-D; y ~ `J-D`",
                "J-D; y ~ log(J-D) + typo; y ~ log(`J-D`) + typo",
                "net sales; net sales ~ x; `net sales` ~ x",
                "CO2 (ppm); y ~ x + CO2 (ppm); y ~ x + `CO2 (ppm)`",
                "2020; y ~ 2020 + I(x > 12020); y ~ `2020` + I(x > 12020)",
                "J-D; y ~ `J-D` + typo; unknown column 'typo'",
                "2; y ~ I(x^2) + typo; unknown column 'typo'"
            })
    void aNameWithSignsIsShownAsItMustBeTyped(String column, String formula, String expected) {
        assertRefused(expected, () -> ORDINARY.fit(TABLE.with(Variable.ofNumbers(column, 3, 1, 4, 1, 5, 9)), formula));
    }

    @ParameterizedTest
    @CsvSource({"1", "5"})
    void aMarkAmongNumbersPointsToTheOptionForMissingValues(int marks) {
        Variable.Builder cells = Variable.builder();
        for (int row = 0; row < TABLE.rows(); row++) {
            cells.add(row < marks ? Double.NaN : row, row < marks ? "***" : null);
        }
        Table table = TABLE.with(cells.build("z"));
        assertRefused("--missing", () -> ORDINARY.fit(table, "z ~ x"));
    }

    private static final String[] LEAVES = "x x x X g on day 2 0 'a' '2023-01-05' TRUE . pi NA".split(" ", -1);
    private static final String[] FORMS =
            ("@ + @;@ + @;@ - @;@ * @;@:@;@ / @;@ %in% @;(@);@^2;@**2;-@;I(@);I(@ > @);I(@ == @);"
                            + "I(!@ & @);I(@ %% @);I(@ %in% c(@, 2));log(@);log(@, @);exp(@ / @);sin(@);pmax(@, @);is.na(@);"
                            + "ifelse(@ > 2, @, @);I(@ - mean(@));scale(@);scale(@, @);poly(@, 2);poly(@, 2, raw = T);ns(@, 2);"
                            + "ns(x, knots = @);bs(@, degree = 2);cut(@, 2);cut(@, c(0, @, 9));cut(x, quantile(@, 0:1));offset(@);"
                            + "factor(@);factor(@, levels = c(1, @));relevel(@, @)")
                    .split(";", -1);

    /** Returns a random text, in which each @ of a form is a smaller one. */
    static String grown(SplittableRandom random, int depth, String[] leaves, String[] forms) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return leaves[random.nextInt(leaves.length)];
        }
        String[] parts = forms[random.nextInt(forms.length)].split("@", -1);
        return parts[0]
                + Stream.of(parts)
                        .skip(1)
                        .map(part -> grown(random, depth - 1, leaves, forms) + part)
                        .collect(Collectors.joining());
    }

    @Property(seed = "1", tries = 6000)
    void anyFormulaGivesAModelThatSurvivesSavingOrAClearError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder("y ~ " + grown(random, 3, LEAVES, FORMS));
        if (random.nextInt(3) == 0) {
            String marks = "\"'`\\,=<!|()~%/\0";
            text.insert(random.nextInt(text.length() + 1), marks.charAt(random.nextInt(marks.length())));
        }
        Fit fit;
        try {
            fit = ORDINARY.withSolver("exhaustive").fit(TABLE, text.toString());
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
            return;
        }
        Model saved = Model.fromMap(fit.model().toMap());
        assertEquals(fit.model(), saved, text.toString());
        for (int row = 0; row < TABLE.rows(); row++) {
            double fitted = fit.fitted()[row];
            if (!Double.isNaN(fitted)) {
                assertEquals(
                        fitted, saved.predict(TABLE.select(row))[0], 1e-6 * (1 + Math.abs(fitted)), text.toString());
            }
        }
        assertEquals(
                fit.formula().length(),
                Formula.parse(fit.formula(), List.of()).text().length(),
                text.toString());
    }
}
