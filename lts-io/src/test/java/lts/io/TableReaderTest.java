package lts.io;

import static lts.io.Inputs.gzip;
import static lts.io.Inputs.read;
import static lts.io.Inputs.utf8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lts.api.BadInputException;
import lts.model.RobustRegression;
import lts.model.table.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN = "größe,y,kind\n1.5,1200.25,a b\n-2,,c\n3e2,7,é\n";

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("data");
            sheet.value(0, 0, "A title");
            Object[][] rows = {{"größe", "y", "kind"}, {1.5, 1200.25, "a b"}, {-2, "", "c"}, {300, 7, "é"}};
            for (int i = 0; i < 12; i++) {
                if (rows[i / 3][i % 3] instanceof Number number) {
                    sheet.value(2 + i / 3, 1 + i % 3, number);
                } else {
                    sheet.value(2 + i / 3, 1 + i % 3, (String) rows[i / 3][i % 3]);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void assertClean(Table table) {
        assertEquals(List.of("größe", "y", "kind"), table.names());
        assertArrayEquals(
                new double[] {1.5, -2, 300}, table.get("größe").numbers().toArray());
        assertArrayEquals(
                new double[] {1200.25, Double.NaN, 7}, table.get("y").numbers().toArray());
        assertTrue(table.get("y").isMissing(1));
        assertEquals(
                "a b é", table.get("kind").text(0) + " " + table.get("kind").text(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\ufeffgröße,y,kind\r\n1.5,\"1,200.25\",a b\r\n-2,NA,c\r\n300,7,é",
                "größe;y;kind\r1,5;1.200,25;a b\r-2;-;c\r300;7;é\r",
                "größe\ty\tkind\n1,5\t1\u00a0200,25\ta b\n\u22122\tn/a\tc\n300\t7\té\n",
                "  größe   y  kind\n 1.5  1200.25 \"a b\"\n\n -2\t. c  \n300 7 é\n",
                "größe y kind\n1,5 1200,25 \"a b\"\n-2 NA c\n300 7 é\n",
                "\"\",\"größe\",\"y\",\"kind\"\n\"1\",1.5,1200.25,\"a b\"\n\"2\",-2,NA,\"c\"\n\"3\",300,7,\"é\"\n",
                "\"größe\" \"y\" \"kind\"\n\"1\" 1.5 1200.25 \"a b\"\n\"2\" -2 NA \"c\"\n\"3\" 300 7 \"é\"\n",
                "Sales 2026,,\n,,\ngröße,y,kind,\n1.5,1200.25,a b,\n,,,\n-2,#N/A,c,\n300,7,é,\n",
                "My data\nExported,2026\n\ngröße,y,kind\ncm,kg,\n1.5,1200.25,a b\n-2,null,c\n300,7,é\n",
                "sep=|\ngröße|y|kind\n1.5|1'200.25|a b\n-2|?|c\n300|7|é\n",
                "gro\u0308ße , y, \"kind\"\n1.5 , 1200.25, \"a b\"\n-2, , \"c\"\n300, 7, e\u0301\n",
                "größe,y,kind\n\"1,5\",\"1200,25\",a b\n-2,,c\n300,7,é\n"
            })
    void everyUsualFormGivesTheCleanTable(String text) {
        assertClean(read(utf8(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void everyUsualEncodingGivesTheCleanTable(String charset) {
        Table table = read(CLEAN.getBytes(Charset.forName(charset)));
        assertClean(table);
        assertEquals(charset.equals("windows-1252"), table.warnings().toString().contains("--encoding"));
    }

    @Test
    void gzipAndWorkbooksGiveTheCleanTable() throws IOException {
        assertClean(read(gzip(utf8(CLEAN), 1)));
        assertClean(read(workbook()));
    }

    @Test
    void aWorkbookRefusesTheChoicesThatAreForText() throws IOException {
        byte[] book = workbook();
        for (TableReader reader : List.of(
                TableReader.create().withDelimiter(';'), TableReader.create().withEncoding(StandardCharsets.UTF_8))) {
            assertTrue(assertThrows(BadInputException.class, () -> reader.read(new ByteArrayInputStream(book)))
                    .getMessage()
                    .contains("is for text"));
        }
    }

    @Test
    void anotherCodePageNeedsItsName() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "цена,y\n1,2\n".getBytes(cyrillic);
        assertTrue(assertThrows(BadInputException.class, () -> read(bytes))
                .getMessage()
                .contains("--encoding"));
        assertEquals(
                List.of("цена", "y"),
                TableReader.create()
                        .withEncoding(cyrillic)
                        .read(new ByteArrayInputStream(bytes))
                        .names());
    }

    @Test
    void aFileWithoutAHeaderKeepsItsFirstRow() {
        Table table = read(utf8("1,,a\n3,4,b\n5,6,c\n7,8,d\n"));
        assertEquals(List.of("V1", "V2", "V3"), table.names());
        assertEquals(4, table.rows());
        assertTrue(table.warnings().get(0).contains("--header"));
    }

    @Test
    void oneColumnWithDecimalCommasIsNotTwoColumns() {
        assertArrayEquals(
                new double[] {1.5, 2, 3.25},
                read(utf8("x\n1,5\n2\n3,25\n")).get("x").numbers().toArray());
    }

    @Test
    void codesAndCategoriesKeepTheirSpelling() {
        Table table = read(utf8("zip,dose,note\n007,None,\"say \"\"hi\"\"\"\n12345678901234567890,low,x\n"));
        assertEquals(
                List.of("007", "12345678901234567890", "None", "say \"hi\""),
                List.of(
                        table.get("zip").text(0),
                        table.get("zip").text(1),
                        table.get("dose").text(0),
                        table.get("note").text(0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x;y/1.234;5/2.345;6 | --decimal",
                "x,y/\"1,234\",5/7,6 | --decimal",
                "x,y/1,2/3,4,5/6,7/8,9/1,1/2,2/3,3/4,4 | line 3",
                "x,y/1,\"2/3,4 | quote",
                "x,y/ | no rows",
                "/ | empty",
                "k,x/a,1/b,2/c,3/d,4/Total,10 | --skip-footer"
            })
    void doubtsAndFaultsAreExplained(String text, String expected) {
        String message = assertThrows(BadInputException.class, () -> read(utf8(text.replace('/', '\n'))))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oops", "12%", "\"1,5\""})
    void aStrayWordIsNamedAndNeverMakesAFactor(String word) {
        Table table = read(utf8("x,y\n" + "1.5,2\n2.5,3\n".repeat(800) + word + ",4\n"));
        String message = assertThrows(
                        BadInputException.class, () -> RobustRegression.create().fit(table, "y ~ x"))
                .getMessage();
        assertTrue(message.contains("column 'x', row 1601: '" + word.replace("\"", "")), message);
    }

    @Test
    void theLimitsRefuseHostileFiles() throws IOException {
        Map<String, byte[]> files = Map.of(
                "cells",
                utf8("1,".repeat(70_000)),
                "characters",
                utf8("x\n\"" + "a".repeat(1_000_000)),
                "unpack",
                gzip(utf8(" ".repeat(50_000) + "\n"), 5000));
        files.forEach((expected, bytes) -> assertTrue(
                assertThrows(BadInputException.class, () -> read(bytes))
                        .getMessage()
                        .contains(expected),
                expected));
    }

    static byte[] mangle(byte[] original, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(4) == 0 ? 1 + random.nextInt(original.length) : original.length);
        byte[] special = utf8(",;\t \"\r\n.-e0{}[]:\0");
        for (int k = random.nextInt(6); k > 0; k--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : special[random.nextInt(special.length)];
        }
        return bytes;
    }

    @Property(seed = "1", tries = 6000)
    void aMangledFileIsReadOrRefused(@ForAll @IntRange(max = 30) int kind, @ForAll long seed) throws IOException {
        byte[] original = kind == 7
                ? workbook()
                : kind == 8
                        ? gzip(utf8(CLEAN), 1)
                        : kind == 9
                                ? CLEAN.getBytes(StandardCharsets.UTF_16)
                                : utf8(kind % 2 == 0 ? CLEAN : CLEAN.replace(',', ' '));
        try {
            assertTrue(read(mangle(original, seed)).rows() > 0);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }
}
