package lts.model;

import static lts.model.Refusals.assertRefused;
import static lts.model.TermsAsInRTest.FITTED;
import static lts.model.TermsAsInRTest.NEW;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Terms that take numbers from the data or leave rows out, where they meet saved models, groups and the other features. */
class LearntTermsTest {
    private static final RobustRegression ORDINARY = RobustRegression.create().withAlpha(1);

    private static Model model(String formula) {
        return ORDINARY.fit(FITTED, formula).model();
    }

    private static void assertWarns(String expected, List<String> warnings) {
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(expected)), warnings.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y ~ poly(x, 2) + g + sin(pi * t / 6); false",
                "y ~ cut(x, c(-Inf, 5, Inf)) + scale(z, 1, 2) + ns(t, knots = 9, Boundary.knots = c(0, 50)); false",
                "y ~ ns(x, 2); true",
                "y ~ cut(x, 2); true",
                "y ~ offset(z - mean(z)); true",
                "scale(y) ~ x; true"
            })
    void aModelKeepsOnlyWhatWasLearnt(String formula, boolean learns) {
        Map<String, Object> saved = model(formula).toMap();

        assertEquals(learns, saved.containsKey("learnt"));
    }

    @Test
    void aColumnThatIsOnlySummarisedIsNotNeededAgain() {
        Fit fit = ORDINARY.fit(FITTED, "y ~ I(t - mean(z))");
        assertEquals(ORDINARY.fit(FITTED, "y ~ t").n(), fit.n());
        assertArrayEquals(model("y ~ t").predict(NEW), fit.model().predict(Table.of(NEW.get("t"))), 1e-12);
    }

    @Test
    void damageToWhatWasLearntIsExplained() {
        Map<String, Object> saved =
                new HashMap<>(model("y ~ ns(x, 2) + offset(mean(z))").toMap());
        saved.put("learnt", Map.of("ns(x, 2)", List.of(1, 2, 3)));
        assertRefused("mean(z) learnt from the data is absent", () -> Model.fromMap(saved));
        saved.put("learnt", Map.of("ns(x, 2)", List.of(1, 3), "mean(z)", List.of(0)));
        assertRefused("not 3 numbers", () -> Model.fromMap(saved));
        saved.put("learnt", Map.of("ns(x, 2)", List.of(1, 5, 3), "mean(z)", List.of(0)));
        assertRefused("must lie between", () -> Model.fromMap(saved));
    }

    @Test
    void eachGroupLearnsItsOwn() {
        String formula = "y ~ ns(x, 3) + scale(z)";
        Model groups =
                Model.fromMap(ORDINARY.fitBy(FITTED, formula, "h").model().toMap());
        for (int row = 0; row < 2; row++) {
            String group = NEW.get("h").text(row);
            Table own = FITTED.select(IntStream.range(0, FITTED.rows())
                    .filter(i -> FITTED.get("h").text(i).equals(group))
                    .toArray());
            Model alone = ORDINARY.fit(own, formula).model();
            assertEquals(alone.coefficients(), groups.groups().get(group).coefficients());
            assertEquals(alone.predict(NEW)[row], groups.predict(NEW)[row]);
        }
    }

    @Test
    void rowsOutsideTheBreaksAndBeyondTheKnotsAreMentioned() {
        Fit fit = ORDINARY.fit(FITTED, "y ~ cut(x, c(3, 6, 10))");
        assertWarns("the first is row 1, where x = 3", fit.warnings());
        assertWarns("has no value in 4 rows", fit.model().warnings(NEW));
        assertWarns("is extrapolated in 2 rows", model("y ~ bs(x)").warnings(NEW));
        assertWarns(
                "in group 'q', bs(x) is extrapolated in 1 row",
                ORDINARY.fitBy(FITTED, "y ~ bs(x)", "h").model().warnings(NEW));
        assertEquals(List.of(), model("y ~ ns(x, 3)").warnings(NEW));
    }

    @Test
    void aSlashBetweenNumbersIsQuestioned() {
        assertWarns("for a ratio", ORDINARY.fit(FITTED, "y ~ x / t").warnings());
        assertEquals(List.of(), ORDINARY.fit(FITTED, "y ~ g / t").warnings());
    }

    @Test
    void aColumnNamedPiWinsOverTheConstant() {
        Table table = FITTED.with(Variable.ofNumbers("pi", FITTED.get("t").numbers()));
        Table rows = NEW.with(Variable.ofNumbers("pi", NEW.get("t").numbers()));
        assertArrayEquals(
                model("y ~ log(t)").predict(NEW),
                ORDINARY.fit(table, "y ~ log(pi)").model().predict(rows));
        assertArrayEquals(
                ORDINARY.withWeights("t").fit(table, "y ~ log(t)").model().predict(NEW),
                ORDINARY.withWeights("pi").fit(table, "y ~ log(pi)").model().predict(rows));
        assertWarns("pi is taken as the column", model("y ~ sin(pi * x)").warnings(rows));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "sine(x); Did you mean 'sin'",
                "splines::ns(x, 2); leave out splines::",
                "I(x - mean(x, na.rm = 7)); na.rm = TRUE",
                "sin(); lacks its argument 'x'",
                "sin(x, z); too many arguments",
                "max(x, 0); write pmax",
                "ns(x, df = 0); whole number",
                "ns(x, df = 2, df = 3); twice",
                "ns(x, degree = 2); no argument 'degree'",
                "ns(x, knots = 12); must lie between",
                "ns(x, knots = z); fixed values",
                "ns(x, knots = c('a')); not a number",
                "ns(x, 3, Boundary.knots = 1); two Boundary.knots",
                "ns(pmax(x, 7), 4); too many rows share that value",
                "ns(0 * x); different values",
                "ns(log(t - 1), 2); row 1, where t = 1",
                "ns(g, 2); 'a' is not a number",
                "bs(x, df = 2); at least 3",
                "I(2 * ns(x)); part of arithmetic",
                "scale(0 * x + 0.1); is constant",
                "cut(x); lacks its argument 'breaks'",
                "cut(x, 1); from 2 to",
                "cut(x, c(1, 5, 5)); break 5 twice",
                "cut(x, c(20, 30)); no value in any row",
                "cut(x, 3, labels = c('a', 'b')); 2 labels for 3 levels",
                "cut(x, 2, right = 2); right = TRUE",
                "cut(x, 1:1e9); more than 100000 values",
                "cut(x, seq(0, 9, -1)); does not step",
                "cut(x, quantile(x, c(0, 50))); from 0 to 1",
                "factor(g, levels = c('a', 'a')); level 'a' twice",
                "factor(g, levels = c('A', 'B')); where g = a",
                "factor(g, levels = c(a, b)); fixed values",
                "factor(g, labels = c('u', 'v')); needs 'levels'",
                "ifelse(x > 1, 2); lacks its argument 'no'",
                "ifelse(z > 0, 0, log(z)); not a finite number",
                "ifelse(log(z) > 0, 'u', 'v'); not a finite number",
                "t %% 4; inside I()",
                "x / 2; inside I()",
                "x ** 2; I(x^2)",
                "I(t % 4); %%",
                "I(1 < x < 3); join two comparisons",
                "I(x == NA); is.na",
                "I(x + c(1, 2)); part of arithmetic",
                "c(1, 2); is a list",
                "I(x - mean(typo)); unknown column 'typo'"
            })
    void aWrongTermIsExplained(String terms, String expected) {
        assertRefused(expected, () -> ORDINARY.fit(FITTED, "y ~ " + terms));
    }
}
