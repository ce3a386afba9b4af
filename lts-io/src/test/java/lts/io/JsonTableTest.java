package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static lts.io.Inputs.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import lts.api.BadInputException;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An apostrophe stands for a quote, and a tilde ends each line. */
class JsonTableTest {
    private static final String FIRST = "{'x': 1.5, 'ok': true, 'land': 'NA', 'day': '2023-01-05'}";
    private static final String SECOND = "{'land': 'a\\'\\u00e9', 'x': null, 'late': 12345678901234567890}";
    private static final String THIRD =
            "{'x': -2e1, 'ok': false, 'land': 'DE', 'late': NaN, 'day': '2023-01-06T12:00Z'}";

    private static Table table(String json) {
        return read(TableReader.create(), json.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIRST + "~" + SECOND + "~~" + THIRD + "~",
                "\ufeff [~" + FIRST + ",~" + SECOND + "," + THIRD + "]",
                "[" + FIRST + "]~[" + SECOND + "," + THIRD + "]"
            })
    void valuesKeepTheirMeaningAndKeysMayComeInAnyOrder(String json) throws IOException {
        for (Table table : List.of(
                table(json),
                read(Inputs.gzip(Inputs.utf8(json.replace('\'', '"').replace('~', '\n')), 1)))) {
            assertEquals(List.of("x", "ok", "land", "day", "late"), table.names());
            assertArrayEquals(numbers("1.5 NaN -20"), table.get("x").numbers().toArray());
            assertEquals(List.of("TRUE", "", "FALSE"), texts(table, "ok"));
            assertEquals(List.of("NA", "a\"é", "DE"), texts(table, "land"));
            assertArrayEquals(
                    numbers("44931 NaN 44932.5"), table.get("day").numbers().toArray());
            assertEquals(List.of("", "12345678901234567890", ""), texts(table, "late"));
        }
    }

    @Test
    void theFirstKeyMayHoldEscapes() {
        assertEquals(
                List.of("size 5\"", "y"), table("[{'size 5\\'': 1, 'y': 2}]").names());
        assertEquals(List.of("a\\", "y"), table("{'a\\\\': 1, 'y': 2}").names());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void longArraysAreJsonWhereverTheirStartIsCut(int shift) {
        String json = "[" + " ".repeat(shift) + "[null,'a',-1.5],".repeat(10_000) + "[]]";
        assertRefused("other than an object", () -> table(json));
    }

    @Test
    void aNestedValueMattersOnlyWhereItIsUsed() {
        Table table = table("{'y': 1, 'tags': [1, {'y': 9}]}~{'y': 2, 'tags': []}~{'y': 4, 'tags': {}}");
        RobustRegression ordinary = RobustRegression.create().withAlpha(1);
        assertArrayEquals(numbers("1 2 4"), table.get("y").numbers().toArray());
        assertEquals(3, ordinary.fit(table, "y ~ 1").n());
        assertRefused("'tags', row 1: a nested", () -> ordinary.fit(table, "y ~ tags"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'x': 1}~{'x': 2,}~ | line 2, character",
                "[{'x': 1}, {'x': 2} | cut short",
                "{'x': 1, 'x': 2} | the key 'x' twice",
                "[{'x': 1}, 2] | other than an object",
                "[[1, 2], [3, 4]] | other than an object",
                "[[true, 2], [false, 4]] | other than an object",
                "[[null, 2]]~[[NaN, 4]] | other than an object",
                "[null, {'x': 1}] | other than an object",
                "{'x': {'0': 1, '1': 2}} | date_format='iso'",
                "{'data': [{'x': 1}, {'x': 2}]} | one object with others inside",
                "[] | no values"
            })
    void whatIsNoTableIsExplained(String json, String expected) {
        assertRefused(expected, () -> table(json));
    }

    @Test
    void theChoicesForRowsOfCellsAreRefused() {
        assertRefused(
                "--header does not apply to JSON",
                () -> read(TableReader.create().withHeader(true), "{\"x\": 1}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[mm]", "{a}", "[[a]]", "[]", "[1]", "[true]"})
    void aHeadingInBracketsIsNoJson(String heading) {
        assertEquals(List.of(heading, "y"), table(heading + ",y~1,2~3,4").names());
    }

    @Property(seed = "1", tries = 2000)
    void mangledJsonIsReadOrRefused(@ForAll long seed) {
        byte[] json = Inputs.utf8(("[" + FIRST + "," + SECOND + "]" + THIRD).replace('\'', '"'));
        try {
            assertTrue(read(TableReaderTest.mangle(json, seed)).rows() > 0);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }

    @Test
    void aNumeralInQuotesIsANumberThatKeepsItsSpellingAsALevel() {
        Table table = table("{'v': '1.1', 'y': 1}{'v': '1.10', 'y': 2}{'v': '2.0', 'y': 4}".repeat(3));
        RobustRegression ordinary = RobustRegression.create().withAlpha(1);
        assertEquals(2.5 / 0.9, ordinary.fit(table, "y ~ v").coefficient("v").estimate(), 1e-9);

        Fit fit = ordinary.fit(table, "y ~ factor(v)");
        assertEquals(1, fit.coefficient("factor(v)1.10").estimate(), 1e-9);
        assertWarns("'1.1' and '1.10'", fit.warnings());
        assertArrayEquals(numbers("1 2 4"), fit.model().predict(table.select(0, 1, 2)), 1e-9);
        assertArrayEquals(numbers("4"), fit.model().predict(read(TableReader.create(), "v,y~2.0,0")), 1e-9);
    }
}
