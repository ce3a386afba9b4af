package lts.model.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.OptionalDouble;
import lts.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    private record Sale(
            long key,
            float share,
            BigDecimal price,
            OptionalDouble rebate,
            Boolean paid,
            DayOfWeek weekday,
            LocalDate day,
            ZonedDateTime sent,
            Timestamp stored,
            Duration took,
            List<String> tags) {}

    private record Other(double x) {}

    @Test
    void recordsKeepTheMeaningOfTheirComponents() {
        Table table = Table.ofRecords(List.of(
                new Sale(
                        9007199254740993L,
                        0.1f,
                        new BigDecimal("12.50"),
                        OptionalDouble.of(2),
                        true,
                        DayOfWeek.MONDAY,
                        LocalDate.of(2023, 1, 5),
                        ZonedDateTime.parse("2023-01-05T07:00+01:00[Europe/Berlin]"),
                        Timestamp.valueOf("2023-01-05 12:00:00"),
                        Duration.ofHours(36),
                        List.of("a")),
                new Sale(1, Float.NaN, null, OptionalDouble.empty(), null, null, null, null, null, null, null)));
        assertEquals("key share price rebate paid weekday day sent stored took tags", String.join(" ", table.names()));
        assertEquals(
                "9007199254740993|0.1|12.5|2|TRUE|MONDAY|2023-01-05|2023-01-05 06:00:00|2023-01-05 12:00:00|1.5|[...]",
                String.join(
                        "|",
                        table.variables().stream().map(column -> column.text(0)).toList()));
        assertEquals(44931.25, table.get("sent").numbers().get(0));
        assertTrue(table.variables().stream().skip(1).allMatch(column -> column.isMissing(1)));
        assertTrue(table.get("tags").doubt().isPresent());
    }

    @Test
    void recordsMustBeThereAndOfOneClass() {
        record Another(double x) {}
        assertThrows(BadInputException.class, () -> Table.ofRecords(List.of()));
        String message = assertThrows(
                        BadInputException.class, () -> Table.ofRecords(List.of(new Other(1), new Another(2))))
                .getMessage();
        assertTrue(message.contains("index 1"), message);
    }

    @ParameterizedTest
    @CsvSource({
        "a b c d e, x x y y z, first",
        "x x y y z, a b c d e, second",
        "a b c d e, f g h i j, ''",
        "a b c d a, x x y y z, ''",
        "1kg 2kg 3kg 4kg 5kg, x x y y z, ''",
        "a b c, x x y, ''"
    })
    void theOneColumnOfUniqueNamesLabelsTheRows(String first, String second, String expected) {
        Table table =
                Table.of(Variable.ofWords("first", first.split(" ")), Variable.ofWords("second", second.split(" ")));
        assertEquals(
                expected, table.withGuessedLabels().labels().map(Variable::name).orElse(""));
        assertEquals(
                "second",
                table.withLabels("second")
                        .withGuessedLabels()
                        .labels()
                        .orElseThrow()
                        .name());
    }
}
