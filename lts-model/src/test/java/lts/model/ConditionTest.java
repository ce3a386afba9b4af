package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Remedy;
import lts.model.design.Computed;
import lts.model.design.Condition;
import lts.model.design.UsedRows;
import lts.model.subset.Mcd;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Notices;
import lts.model.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conditions on rows, and columns that are computed. */
class ConditionTest {
    private static final double NA = Double.NaN;
    private static final Table TABLE = Table.of(
            Variable.ofNumbers("x", 1, 2, 4, NA, 8),
            Variable.ofNumbers("J-D", 0, 1, 0, 1, 1),
            Variable.ofNumbers("a,b", 5, 4, 3, 2, 1),
            Variable.ofNumbers("men's", 1, 3, 2, 5, 4),
            Variable.ofNumbers("t", 0, 0, 0, 0, 0),
            Variable.ofNumbers("x^2", 7, 7, 7, 7, 7),
            Variable.ofWords("g", "a", "b", null, "b", "c"),
            Variable.ofWords("h", "a", "B", "a", "b", "d"),
            Variable.ofWords("size", "S", "L", "M", "S", "L").withLevels(List.of("S", "M", "L")),
            Variable.ofNumbers("q", 40544, 40634, 40725, 40817, 40909).asDates(0),
            Variable.ofWords("on", "TRUE", "FALSE", "TRUE", null, "FALSE"),
            Variable.ofNumbers("day", 44930, 44931, 44931.25, 44932, NA).asDates(0),
            Variable.ofNumbers("time", 0.1, 0.25, 0.5, 0.75, 0.9));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '$',
            value = {
                "x > 1 & g != 'b'; [4]",
                "x > 3 || g == \"b\"; [1, 2, 3, 4]",
                "!(x > 3); [0, 1]",
                "g %in% c('a', 'c'); [0, 4]",
                "!g %in% c('a', 'c'); [1, 2, 3]",
                "g %in% c('a', NA); [0, 2]",
                "x %in% c(-1, 2, 2^3); [1, 4]",
                "is.na(x) | is.na(g); [2, 3]",
                "g != h; [1, 4]",
                "factor(g) == h; [0, 3]",
                "g < h; [1, 4]",
                "g >= 'b'; [1, 3, 4]",
                "size >= 'M'; [1, 2, 4]",
                "factor(g, levels = c('c', 'b', 'a')) > 'b'; [0]",
                "on != `J-D`; [0, 1, 2, 4]",
                "q >= '2011Q2' & 'Q1 2012' > q; [1, 2, 3]",
                "q == '2011Q3' | q > '2011-10'; [2, 4]",
                "round(x / 4) == 0; [0, 1]",
                "round(time, 1) == 0.2; [1]",
                "round(5 * x, digits = -1) == 0; [0]",
                "sign(x - 2) == -1; [0]",
                "ceiling(-time * 2) == trunc(-time * 2) & ceiling(time) == 1; [0, 1, 2, 3, 4]",
                "on; [0, 2]",
                "!on; [1, 4]",
                "on == FALSE; [1, 4]",
                "on == T; [0, 2]",
                "time == '6:00'; [1]",
                "`J-D` == 1; [1, 3, 4]",
                "x > mean(x); [2, 4]",
                "x < quantile(x, 0.5); [0, 1]",
                "day >= '2023-01-05'; [1, 2, 3]",
                "day == '2023-01-05'; [1]",
                "day == '2023-01-05 06:00'; [2]",
                "'2023-01-05T05:59:59' > day; [0, 1]",
                "day %in% c('2023-01-04', '2023-01-06'); [0, 3]",
                "time >= '06:00' & time < '18:00'; [1, 2]"
            })
    void aConditionKeepsTheRowsWhereItIsTrue(String text, String rows) {
        assertEquals(
                rows, Arrays.toString(Condition.of(text, TABLE).rows().stream().toArray()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '$',
            value = {
                "x; not true or false",
                "g; not true or false",
                "x + 1; not true or false",
                "x = 2; write ==",
                "x <> 2; write !=",
                "day > as.Date('2023-01-05'); no as.Date()",
                "x > 1 and x < 3; & or |",
                "g == b; in quotes: \"b\"",
                "g == 'B'; g is never \"B\"",
                "g == c('a', 'b'); %in%",
                "x > 'a'; x holds numbers",
                "g > x; 'a' is not a number",
                "size > 'XL'; unknown level 'XL'",
                "x > 9; no row meets",
                "x >; cannot read the condition",
                "J-D > 0; `J-D` > 0",
                "z > 0; unknown column 'z'",
                "day > 2023-01-05; in quotes",
                "day > '5/1/2023'; write a date as",
                "x > '2023-01-05'; does not hold dates"
            })
    void aWrongConditionIsExplained(String text, String expected) {
        assertRefused(expected, () -> Condition.of(text, TABLE));
    }

    @Test
    void aConditionTellsWhatItReadsAndWhatItDoubts() {
        Condition condition = Condition.of("x>1&g!='B'", TABLE);
        assertEquals(Set.of("x", "g"), condition.columns());
        assertEquals(
                List.of(
                        "in the condition, g is never \"B\"",
                        "in the condition, a value is missing or undefined in 2 rows, and such rows are left out"),
                Notices.warnings(condition.warnings()));
    }

    @Test
    void aSavedModelComparesWordsAndPeriods() {
        Fit fit = RobustRegression.create().withAlpha(1).fit(TABLE, "time ~ I(g == h) + I(q >= '2011Q2')");
        assertArrayEquals(
                new double[] {0.1, 0.575, NA, 0.75, 0.575},
                Model.fromMap(fit.model().toMap()).predict(TABLE),
                1e-12);
    }

    @Test
    void aNameOrLevelWithALineBreakMayBeTypedAsItIsPrinted() {
        Table table = Table.of(
                Variable.ofNumbers("net\r\nsales", 1, 2, 3), Variable.ofWords("g", "far\neast", "west", "west"));
        Condition condition = Condition.of(Words.printable("`net\r\nsales` < 3 & g != 'far\neast'"), table);
        assertEquals("{1}", condition.rows().toString());
        assertEquals(List.of(), condition.warnings());
        assertRefused("`net  sales` > 1", () -> Condition.of("net  sales > 1", table));
    }

    @ParameterizedTest
    @CsvSource({"g > 1, not-a-number, g", "log(t) > 'a', syntax,", "z > 0, unknown-column, z"})
    void aRefusalHasACodeAndItsColumns(String text, String code, String column) {
        BadInputException refusal = assertThrows(BadInputException.class, () -> Condition.of(text, TABLE));
        assertEquals(code, refusal.code());
        assertEquals(column == null ? List.of() : List.of(column), refusal.columns());
        assertEquals(code.equals("not-a-number") ? List.of(Remedy.of("missing", "a")) : List.of(), refusal.remedies());
    }

    private static double[] values(String text) {
        Computed computed = Computed.of(text, TABLE);
        return computed.values(UsedRows.without(TABLE.rows(), computed.incomplete()))
                .toArray();
    }

    @Test
    void arithmeticGivesAColumnUnlessOneHasThatName() {
        assertArrayEquals(new double[] {1, 0.25, 0.0625, 0.015625}, values("1 / x^2"));
        assertEquals(Set.of("x"), Computed.of("1 / x^2", TABLE).columns());
        assertEquals(7, values("x^2")[0]);
        assertRefused("row 2, where x = 2", () -> values("1 / (x - 2)"));
        assertRefused("2 is no column", () -> Computed.list("x,2", TABLE));
        assertRefused("is empty", () -> Computed.list("x,,t", TABLE));
        assertRefused("unknown column 'net sales'", () -> Computed.of("net sales", TABLE));
    }

    @Test
    void aListIsSplitOnlyAtItsOwnCommas() {
        assertEquals(
                List.of("log(x)", "men's", "pmax(x, `a,b`)", "a,b", "J-D", "g == \"a,(\"", "x"),
                Computed.list("log(x),men's,pmax(x, `a,b`),a,b, J-D,g == 'a,(', x", TABLE).stream()
                        .map(Computed::name)
                        .toList());
    }

    @Test
    void theMcdTakesExpressions() {
        Table plant = Examples.table("stackloss");
        Table logged = plant.with(Variable.ofNumbers(
                "logged",
                Arrays.stream(plant.get("Air.Flow").numbers().toArray())
                        .map(StrictMath::log)
                        .toArray()));
        assertArrayEquals(
                Mcd.create().fit(logged, List.of("logged", "Water.Temp")).distances(),
                Mcd.create().fit(plant, List.of("log(Air.Flow),Water.Temp")).distances());
    }
}
