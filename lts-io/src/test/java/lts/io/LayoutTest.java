package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.model.table.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Comments, notes, totals and rows of the wrong length. A tilde ends each line. */
class LayoutTest {
    private static final TableReader READER = TableReader.create();
    private static final String TOTALS = "k,x,y~a,1,5~b,2,6~c,3,7~d,4,8~Total,10,26~";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "# made today, by \"us~# units: cm~x,y~1,5~2,6~3,7 | 2 lines begin with #",
                "#a~#b c~#d~#e~#f~x;y~1;5~2;6~3;7 | 5 lines begin with #",
                "x,y~1,5~# checked, twice, today~2,6~#9,9~3,7~# end | the first is line 3",
                "x y~1 5~# a \"quoted\" word~2 6~3 7 | line 3 begins with #",
                "k,x~a,1~#later~b,2~c,3 | line 3 begins with #",
                "# a title~# x,y~1,5~2,6~3,7 | taken as the header",
                "# x y~1 5~2 6~3 7 | taken as the header",
                "x,y,z~1,5,a~2~3,7,c | line 3 ends early",
                "x,y,note~1,5~2,6~3,7 | 3 lines end early",
                "x,y~1,5~2,6~3,7~Source: survey, 2023, page 4~* provisional~All rights reserved | from line 5 on",
                "x,y~a,1,5~b,2,6~c,3,7 | row names",
                "2023-01-05,1~2023-01-06,2~2023-01-07,3 | looks like data"
            })
    void aSurprisingLayoutIsReadWithAWarning(String text, String warning) {
        Table table = read(READER, text);
        assertArrayEquals(
                numbers("1 2 3"),
                table.get(warning.contains("like data") ? "V2" : "x").numbers().toArray());
        assertWarns(warning, table.warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#,x~7,1~8,2~9,3",
                "#id,x~#7,1~#8,2~#9,3",
                "colour,x~#ff0000,1~red,2~blue,3",
                "k,x~\"# 1\",1~b,2~c,3",
                "k,x~#N/A,1~#DIV/0!,2~9,3",
                "2023-01-31,x~$5,1~$6,2~$7,3",
                "k,x~Note: first,1~b,2~c,3"
            })
    void whatOnlyLooksLikeACommentOrANoteIsKept(String text) {
        Table table = read(READER, text);
        assertArrayEquals(numbers("1 2 3"), table.get("x").numbers().toArray());
        assertEquals(List.of(), table.warnings());
    }

    @Test
    void aLongPreambleAndLateCommentsAreLeftOut() {
        Table table = read(READER, "# a b c; d~".repeat(3000) + "x,y~" + "1,2~".repeat(2000) + "# late~3,4");
        assertEquals(List.of(2001, List.of("x", "y")), List.of(table.rows(), table.names()));
        assertEquals(2, read(READER.withSkip(2), "# a~# b~x,y~1,2~3,4").rows());
        assertRefused("quote", () -> read(READER, "x,y~1,2~# a,\"b~3,4~# c\"~5,6~7,8~9,1"));
    }

    @Test
    void aFirstRowOfNegativeAmountsIsNoRowOfUnits() {
        assertArrayEquals(
                numbers("-1 2 3"),
                read(READER, "x,y~(1),(5)~2,6~3,7").get("x").numbers().toArray());
    }

    @Test
    void totalsAreFoundAboveNotesAndTheAdviceWorks() {
        String noted = TOTALS + "Compiled by hand,,~Source: survey~# end";
        assertRefused("--skip-footer 4,", () -> read(READER, noted));
        assertEquals(
                List.of(4, List.of()),
                List.of(
                        read(READER.withSkipFooter(4), noted).rows(),
                        read(READER.withSkipFooter(4), noted).warnings()));
        assertWarns("--skip-footer 4", read(READER.withSkipFooter(1), noted).warnings());
        assertEquals(List.of(), read(READER.withSkipFooter(0), TOTALS).warnings());
        assertRefused("totals", () -> read(READER, "k,x~a,$10.3~b,$20.3~c,$30.3~d,$40.3~Total:,$101.3"));
    }

    @Test
    void aNamedMissingValueMatchesItsNumberAndIsReportedIfItMatchesNothing() {
        Table table =
                read(READER.withMissing(List.of("-999", "-99", "000", "?x")), "x,y~-999.0,1~-9.99e2,2~0,3~000,4~?x,5");
        assertArrayEquals(numbers("NaN NaN 0 NaN NaN"), table.get("x").numbers().toArray());
        assertEquals(List.of("--missing -99 matches no cell of the table"), table.warnings());
    }

    @Property(seed = "1", tries = 8000)
    void anyLinesGiveATableOrAClearError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] cells = {
            "1",
            "2.5",
            "3",
            "",
            "",
            "a",
            "b",
            "#",
            "# c",
            "#d",
            "\"",
            "\"e\"",
            "Total",
            "Source: f",
            "5%",
            "(2)",
            "2023-01-05",
            "NA",
            "*"
        };
        String separator = List.of(",", ";", " ", "\t").get(random.nextInt(4));
        int width = random.nextInt(1, 5);
        String text = Stream.generate(
                        () -> random.ints(random.nextInt(4) == 0 ? random.nextInt(6) : width, 0, cells.length)
                                .mapToObj(i -> cells[i])
                                .collect(Collectors.joining(separator)))
                .limit(random.nextInt(9))
                .collect(Collectors.joining("~"));
        TableReader reader = List.of(
                        READER,
                        READER,
                        READER.withSkip(1),
                        READER.withSkipFooter(1),
                        READER.withHeader(true),
                        READER.withHeader(false))
                .get(random.nextInt(6));
        try {
            assertTrue(read(reader, text).rows() > 0, text);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }
}
