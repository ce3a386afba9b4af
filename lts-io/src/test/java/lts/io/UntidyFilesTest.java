package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that hold more than their table, or something else. A tilde ends each line. */
class UntidyFilesTest {
    private static final TableReader READER = TableReader.create();
    private static final String FIRST = "x,y~1,5~2,6~3,7~4,9~5,8~";

    private static byte[] workbook(String lines) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("data");
            String[] rows = lines.split("~");
            for (int i = 0; i < rows.length; i++) {
                String[] cells = rows[i].split(",");
                for (int j = 0; j < cells.length; j++) {
                    if (cells[j].matches("[0-9.]+")) {
                        sheet.value(i, j, Double.parseDouble(cells[j]));
                    } else if (!cells[j].isEmpty()) {
                        sheet.value(i, j, cells[j]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a sheet and its export, in which all lines have equally many cells. */
    private static List<Table> sheetAndExport(String lines) throws IOException {
        List<String[]> rows =
                Stream.of(lines.split("~")).map(row -> row.split(",")).toList();
        int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
        String export = rows.stream()
                .map(row -> String.join(",", row) + ",".repeat(width - row.length))
                .collect(Collectors.joining("~"));
        return List.of(read(workbook(lines)), read(READER, export));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y~1,5~2,6,,,check this~3,7~4,9~5,8",
                "x,y~1,5~2,6,check this~3,7~4,9~5,8,and this",
                "x,y,,see below~1,5~2,6~3,7~4,9~5,8",
                "x,y,,Sum,35~1,5,,Mean,7~2,6~3,7~4,9~5,8",
                "x,y~1,5~2,6~3,7,,Sum,35~4,9,,Mean,7~5,8,,Most,9",
                "Trial 4~x,y~1,5,,Sum,35~2,6,,Mean,7~3,7,,Most,9~4,9,,Least,5~5,8",
                "x,y,,Summary~1,5~2,6,,R,0.9~3,7,,R2,0.8~4,9,,n,5~5,8,,df,3~,,,a,1,2~,,,b,3,4~,,,c,5,6~,,,d,7,8"
            })
    void whatStandsBesideATableIsLeftOut(String lines) throws IOException {
        for (Table table : sheetAndExport(lines)) {
            assertEquals(List.of("x", "y"), table.names());
            assertArrayEquals(numbers("5 6 7 9 8"), table.get("y").numbers().toArray());
            assertWarns("beside the table", table.warnings());
        }
    }

    @Test
    void soIsARemarkFarDown() throws IOException {
        for (Table table : sheetAndExport("x,y~" + "1,2~".repeat(1500) + "3,4,,late~,,,later")) {
            assertEquals(List.of(1501, List.of("x", "y")), List.of(table.rows(), table.names()));
            assertWarns("beside the table (in 2 rows", table.warnings());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,,z~1,5,,1~2,6~3,7~4,9~5,8 | x y z",
                "x,y,note~1,5~2,6,odd~3,7~4,9~5,8 | x y note",
                "x,y,,2020,2021~1,5,,1,2~2,6,,3,4~3,7,,5,6~4,9,,7,8~5,8,,9,1 | x y 2020 2021",
                "x,y~1,5,a~2,6,b~3,7,c~4,9,d~5,8,e | x y V3",
                "Survey~x,,y,z~1,,5,1~2,,6,2~3,,7~4,,9,4~5,,8,5 | x y z"
            })
    void columnsOfTheTableStay(String lines, String names) throws IOException {
        for (Table table : sheetAndExport(lines)) {
            assertEquals(List.of(names.split(" ")), table.names());
            assertArrayEquals(numbers("5 6 7 9 8"), table.get("y").numbers().toArray());
        }
    }

    @Test
    void aStraySeparatorIsNoRemark() {
        assertRefused("line 3 has 4 cells", () -> read(READER, "x,y,z~1,5,~2,6,0,1~3,7,1~4,9,1~5,8,1"));
    }

    @Test
    void aRepeatedHeadingMattersOnlyWhereItIsUsed() {
        Table table = read(READER, "x,n,n,y~1,7,1,5~2,8,0,6~3,9,2,7~4,7,5,9~5,1,3,8");
        RobustRegression ordinary = RobustRegression.create().withAlpha(1);
        assertEquals(List.of(), table.warnings());
        assertEquals(5, ordinary.fit(table, "y ~ x").n());
        assertRefused("one of n...2, n...3", () -> ordinary.fit(table, "y ~ factor(n)"));
        assertEquals(2, ordinary.fit(table, "y ~ n...3").p());
        assertArrayEquals(numbers("1 0 2 5 3"), table.get("n...3").numbers().toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "01:21.3 1:22.25 75:00.5 = 81.3 82.25 4500.5",
                "1:21.5 1:22 1:00:06.5 = 81.5 82 3606.5",
                "58:11 9:59 1:00:06 = 3491 599 3606",
                "06:00 06:00:30 06:01 = 21600 21630 21660",
                "6:00 0:30:15 18:00 = 21600 1815 64800",
                "6:00 58:11 7:30 = 21600 209460 27000"
            })
    void theOtherTimesTellMinutesFromHours(String cells, String seconds) {
        Table table = read(READER, "t,y~" + cells.replace(" ", ",1~") + ",1");
        assertArrayEquals(
                numbers(seconds),
                Arrays.stream(table.get("t").numbers().toArray())
                        .map(day -> day * 86400)
                        .toArray(),
                1e-8);
    }

    @Test
    void timesThatMayBeEitherAreRefused() {
        Table table = read(READER, "t,y~12:10,1~20:15,2~1:00:06,3~14:02,5");
        assertRefused("'12:10' may be hours", () -> RobustRegression.create().fit(table, "y ~ t"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#            date    mean  value",
                "#       month    date    mean  value",
                "# year  month         daily mean",
                "# date mean value"
            })
    void aCommentOverOtherColumnsIsNoHeader(String comment) {
        String text = comment + "~ 1990   1  1990.000    3.00~ 1990   2  1990.042    4.34~ 1990   3  1990.083    3.24";
        Table table = read(READER, text);
        assertEquals(List.of("V1", "V2", "V3", "V4"), table.names());
        assertWarns("do not stand over", table.warnings());
        assertEquals(3, read(READER.withHeader(true), text).rows());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# year  m    date      mean~ 1990   1  1990.000    3.00~ 1990   2  1990.042    4.34",
                "#  year  m  date  mean~1.99000e+03 1.00000e+00 1.99000e+03 3.00~1.99000e+03 2.00000e+00 1.99004e+03 4.34",
                "# a b   c  mean~1 2 345  3.00~2 3 456  4.34",
                "#  m  mean~1  7  3.00~2  8  4.34"
            })
    void aCommentOverItsOwnColumnsIsTheHeader(String text) {
        assertArrayEquals(
                numbers("3 4.34"), read(READER, text).get("mean").numbers().toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y~7,1~8,2~9,3 | 4 | 6",
                "~Second trial~x,z~7,1~8,2~9,3 | 5 | 7",
                "~k,x~a,7~b,8~c,9 | 4 | 6",
            })
    void twoTablesAreRefusedWithAdviceThatWorks(String second, int footer, int skip) {
        String text = FIRST + second;
        assertRefused(
                "--skip-footer " + footer + " reads the first, and --skip " + skip + " the", () -> read(READER, text));
        assertArrayEquals(
                numbers("1 2 3 4 5"),
                read(READER.withSkipFooter(footer), text).get("x").numbers().toArray());
        assertArrayEquals(
                numbers("7 8 9"),
                read(READER.withSkip(skip), text).get("x").numbers().toArray());
    }

    @Test
    void aNarrowerTableAboveIsNotCalledATitle() {
        String text = FIRST + "~a,b,c~" + "1,2,3~".repeat(9);
        assertWarns(
                "two tables, and the one from line 8 on was read; --skip-footer 10",
                read(READER, text).warnings());
        assertEquals(List.of("x", "y"), read(READER.withSkipFooter(10), text).names());
    }

    @Test
    void aRowOfWordsForMissingValuesIsNoHeader() {
        assertEquals(7, read(READER, FIRST + "lost,lost~6,1").rows());
        assertEquals(7, read(READER, FIRST + "~lost,NA~6,1").rows());
        assertEquals(
                7,
                read(READER.withMissing(List.of("lost", "void")), FIRST + "lost,void~6,1")
                        .rows());
    }

    @ParameterizedTest
    @CsvSource({
        "Parquet, 504152311504",
        "Arrow, 4152524f57310000",
        "Stata, 3c73746174615f6474613e",
        "Stata, 72020100",
        "SPSS, 24464c3240282329",
        "SAS, 000000000000000000000000c2ea8160",
        "an R, 524458330a580a",
        "an R, 580a00000003",
        "SQLite, 53514c69746520666f726d6174203300"
    })
    void aBinaryFormatIsNamedEvenIfPacked(String name, String signature) {
        byte[] bytes = Arrays.copyOf(HexFormat.of().parseHex(signature), 100);
        assertRefused(name, () -> read(bytes));
        assertRefused(name, () -> read(Inputs.gzip(bytes, 1)));
    }

    @Test
    void aHeaderMayBeginAsASignatureDoes() {
        assertEquals(
                List.of("PAR1", "y"),
                read("PAR1,y\n1,2".getBytes(StandardCharsets.UTF_8)).names());
    }

    @Test
    void onlyAPipedWorkbookNeedsTheTemporaryFolder(@TempDir Path folder) throws IOException {
        byte[] book = workbook(FIRST);
        Path file = Files.write(folder.resolve("book.xlsx"), book);
        String usual =
                System.setProperty("java.io.tmpdir", folder.resolve("absent").toString());
        try {
            assertEquals(5, READER.read(file).rows());
            assertRefused("the temporary folder " + folder.resolve("absent"), () -> read(book));
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
    }
}
