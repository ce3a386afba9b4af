package lts.io;

import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Remedy;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands above a table: an instrument's settings, or another table. A tilde ends each line. */
class PreambleTest {
    private static final TableReader READER = TableReader.create();
    private static final String SETTINGS =
            "Program,1.0.4~~Day,2/14/2024~Started,9:05:00 AM~Serial,123456~Wells,96~Steps~"
                    + "Heat,to 30 C~,wait until warm~~600~~";

    /** Each table has a column A1 that holds 1, 2, 3 and so on. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",Time,Temp,A1,A2 | ,%d:30:00,30,%<d,0.5 | 1",
                ",Time,Temp,A1,A2 | ,%d:30:00,30,%<d,0.5 | 8",
                "Well,Temp,A1,A2 | w%d,30,%<d,0.5 | 1",
                "Time,Temp,A1~min,C,OD | %d,30,%<d | 1",
                "Time,A1 | %d,%<d | 1"
            })
    void theTableBelowAnInstrumentsSettingsIsRead(String header, String row, int repeats) {
        StringBuilder text = new StringBuilder(SETTINGS.repeat(repeats) + header + "~");
        for (int i = 1; i <= 100; i++) {
            text.append(row.formatted(i)).append('~');
        }
        int commas = row.split(",", -1).length - 1;
        StringBuilder padded = new StringBuilder();
        for (String line : text.toString().split("~", -1)) {
            padded.append(line)
                    .append(",".repeat(commas + 1 - line.split(",", -1).length))
                    .append('~');
        }
        for (StringBuilder each : List.of(text, padded)) {
            Table table = read(READER, each.toString());
            assertEquals(100, table.rows());
            assertEquals(1, table.get("A1").numbers().get(0));
            assertWarns("above line " + (12 * repeats + 1) + " was taken as a title", table.warnings());
        }
    }

    @Test
    void aWordInTheFirstRowDoesNotHideTheHeader() {
        Table table = read(
                READER,
                ("Day,2/14/2024,,,~Serial,7,,,~Wells,96,,,~~,t,a,b,c~,1,2,#DIV/0!,4~") + ",1,2,3,4~".repeat(20));
        assertEquals(List.of("t", "a", "b", "c"), table.names());
        assertEquals("#DIV/0!", table.get("b").text(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z~7,1,1~8,1,2~9,2,1",
                "x,y,z~cm,kg,s~7,1,1~8,1,2~9,2,1",
                "Second run,repeated~x,y,z~7,1,1~8,1,2~9,2,1",
                "x,y,z~7,1,1~8,1,2~9,2,1~~Third~x,y,z~4,1,1~5,2,2"
            })
    void theAdviceOnStackedTablesWorksAtTheFirstTry(String second) {
        String text = "x,y,z~1,5,1~2,6,0~3,7,1~4,1,0~5,3,1~~" + second;
        BadInputException refusal = assertThrows(BadInputException.class, () -> read(READER, text));
        assertEquals("several-tables", refusal.code());
        assertArrayEquals(numbers("1 2 3 4 5"), following(refusal.remedies().get(0), text));
        assertArrayEquals(numbers("7 8 9"), following(refusal.remedies().get(1), text));
    }

    private static double[] following(Remedy remedy, String text) {
        String skip = remedy.options().get("skip");
        String footer = remedy.options().get("skip-footer");
        TableReader reader = skip == null ? READER : READER.withSkip(Integer.parseInt(skip));
        reader = footer == null ? reader : reader.withSkipFooter(Integer.parseInt(footer));
        return read(reader, text).get("x").numbers().toArray();
    }
}
