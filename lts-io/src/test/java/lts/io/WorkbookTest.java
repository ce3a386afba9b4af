package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.assertWarns;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.read;
import static lts.io.Inputs.utf8;
import static lts.io.Inputs.zip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.model.RobustRegression;
import lts.model.table.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks put together from their XML. The columns are x, as each test gives it, and y. */
class WorkbookTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String DATA = "<sheet name='Data' r:id='data'/>";

    private final Map<String, String> parts = new HashMap<>(Map.of(
            "_rels/.rels", links("main officeDocument /xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels",
                    links(
                            "data worksheet worksheets/sheet1.xml",
                            "blank worksheet ../xl/blank.xml",
                            "chart chartsheet chart.xml",
                            "s styles styles.xml",
                            "t sharedStrings strings.xml"),
            "xl/workbook.xml", element("workbook", "<workbookPr/><sheets>" + DATA + "</sheets>"),
            "xl/blank.xml", element("worksheet", "<sheetData/>"),
            "xl/strings.xml",
                    element(
                            "sst",
                            "<si><t>x</t></si><si><r><t>a </t></r><r><t>&amp; b</t></r><rPh><t>sound</t></rPh></si>"),
            "xl/styles.xml", element("styleSheet", """
                    <numFmts><numFmt numFmtId='164' formatCode='[$-407]d\\.\\ mmm yy;@'/>
                    <numFmt numFmtId='165' formatCode='[Red]0.0 "days"'/></numFmts>
                    <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                    <cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='20'/></cellXfs>
                    """)));

    private static String element(String name, String content) {
        return "<" + name + " xmlns='" + MAIN + "' xmlns:r='" + LINKS + "'>" + content + "</" + name + ">";
    }

    private static String links(String... links) {
        return Stream.of(links)
                .map(link -> link.split(" "))
                .map(link -> "<Relationship Id='" + link[0] + "' Type='" + LINKS + "/" + link[1] + "' Target='"
                        + link[2] + "'/>")
                .collect(Collectors.joining("", "<Relationships>", "</Relationships>"));
    }

    private static String word(String text) {
        return "t='inlineStr'><is><t>" + text + "</t></is>";
    }

    private static String number(double value, int style) {
        return "s='" + style + "'><v>" + value + "</v>";
    }

    private WorkbookTest cells(String... xs) {
        StringBuilder rows = new StringBuilder("<row><c t='s'><v>0</v></c><c " + word("y") + "</c></row>");
        for (int i = 0; i < xs.length; i++) {
            rows.append("<row r='" + (i + 2) + "'>" + (xs[i].isEmpty() ? "" : "<c " + xs[i] + "</c>") + "<c r='B"
                    + (i + 2) + "' " + number(i * i, 0) + "</c></row>");
        }
        parts.put("xl/worksheets/sheet1.xml", element("worksheet", "<sheetData>" + rows + "</sheetData>"));
        return this;
    }

    private WorkbookTest changing(String from, String to) {
        parts.replaceAll((name, xml) -> xml.replace(from, to));
        return this;
    }

    private Map<String, byte[]> files() {
        return parts.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, part -> utf8(part.getValue())));
    }

    private Table table() throws IOException {
        return read(zip(files()));
    }

    private static List<String> texts(Table table) {
        return Inputs.texts(table, "x");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, 1462, 1", "true, 1462, 2"})
    void datesAreTheSameInBothSystems(String flag, int origin, int style) throws IOException {
        Table table = cells(number(44931 - origin, style), number(44932.25 - origin, style), word("7 Jan 2023"))
                .changing("<workbookPr/>", "<workbookPr date1904='" + flag + "'/>")
                .table();
        assertArrayEquals(
                numbers("44931 44932.25 44933"), table.get("x").numbers().toArray());
        assertEquals(List.of("2023-01-05", "2023-01-06 06:00:00", "7 Jan 2023"), texts(table));
    }

    @Test
    void aNumeralThatIsStoredAsTextKeepsItsSpelling() throws IOException {
        Table table = cells(number(1.1, 0), word("1.10"), word("2")).table();
        assertArrayEquals(numbers("1.1 1.1 2"), table.get("x").numbers().toArray());
        assertEquals(List.of("1.1", "1.10", "2"), texts(table));
    }

    @Test
    void timesAndOtherNumbersHaveNoOrigin() throws IOException {
        Table table = cells(number(0.25, 4), number(0.5, 4), number(3, 3))
                .changing("<workbookPr/>", "<workbookPr date1904='1'/>")
                .table();
        assertArrayEquals(numbers("0.25 0.5 3"), table.get("x").numbers().toArray());
        assertEquals(List.of("06:00:00", "12:00:00", "3"), texts(table));
    }

    @Test
    void theStrictFormatIsReadWithItsOwnDates() throws IOException {
        Table table = cells("t='d'><v>2023-01-05</v>", "t='d'><v>2023-01-06T12:00:00</v>")
                .changing(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .changing(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
                .table();
        assertArrayEquals(numbers("44931 44932.5"), table.get("x").numbers().toArray());
    }

    @Test
    void chartsAndEmptySheetsBeforeTheDataArePassedOver() throws IOException {
        cells(number(1, 0), number(2, 0))
                .changing(DATA, "<sheet name='Chart' r:id='chart'/><sheet name='Cover' r:id='blank'/>" + DATA);
        assertWarns("Data was read", table().warnings());
        assertEquals(2, read(zip(Map.of("inner.xlsx", zip(files())))).rows());
    }

    @Test
    void textIsJoinedAndUnescaped() throws IOException {
        assertEquals(
                List.of("a & b", "a", "_x000D_", "_x00G0_", "TRUE"),
                texts(cells(
                                "t='s'><v>1</v>",
                                word("a_x000D_"),
                                word("_x005F_x000D_"),
                                word("_x00G0_"),
                                "t='b'><v>1</v>")
                        .table()));
    }

    @Test
    void aMergedLabelBelongsToEachOfItsRows() throws IOException {
        Table table = cells(word("a"), "", "s='0'>", word("b"), "", "")
                .changing(
                        "</sheetData>",
                        "</sheetData><mergeCells><mergeCell ref='A2:A4'/><mergeCell ref='A5:A6'/></mergeCells>")
                .table();
        assertEquals(List.of("a", "a", "a", "b", "b", ""), texts(table));
        assertWarns("merged cells in 'x'", table.warnings());
    }

    @Test
    void formulasWithoutResultsAreNamed() throws IOException {
        assertWarns(
                "column 'x' (from cell A3) have no saved results",
                cells("><f>1+1</f><v>2</v>", "><f>1+2</f><v/>", "><f>1+3</f>")
                        .table()
                        .warnings());
        assertEquals(
                List.of(),
                cells("><f>1-1</f><v>0</v>", "t='str'><f>\"\"</f><v/>").table().warnings());
        assertWarns(
                "saved result 0",
                cells("><f>1+1</f><v>0</v>", "><f>1+2</f><v>0</v>")
                        .changing("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>")
                        .table()
                        .warnings());
    }

    @Test
    void anErrorAmongWordsIsNamed() throws IOException {
        Table table = cells(word("a"), word("b"), "t='e'><v>#REF!</v>", word("a"), word("b"), word("a"))
                .table();
        assertRefused("row 3: '#REF!'", () -> RobustRegression.create().fit(table, "y ~ x"));
    }

    @Test
    void anEntityIsNeverExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "text");
        cells(word("&e;"), word("b"))
                .changing("<worksheet", "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><worksheet");
        assertRefused("not a readable .xlsx", this::table);
    }

    @Property(seed = "1", tries = 1500)
    void aMangledPartGivesATableOrAClearError(@ForAll long seed) throws IOException {
        WorkbookTest book = new WorkbookTest()
                .cells(number(44931, 1), "t='s'><v>1</v>", "", "><f>1</f>", number(0.5, 4))
                .changing("</sheetData>", "</sheetData><mergeCells><mergeCell ref='A3:A4'/></mergeCells>");
        SplittableRandom random = new SplittableRandom(seed);
        String name = random.nextBoolean()
                ? "xl/worksheets/sheet1.xml"
                : List.copyOf(new TreeSet<>(book.parts.keySet())).get(random.nextInt(book.parts.size()));
        // Mostly the XML stays well formed, so that the damage reaches the reader behind the parser.
        List<String> values =
                List.of("", "-1", "99999999999", "1e999", "NaN", "XFD1048576", "A0:ZZZZZZZZ9", "s", "d", "../..", "<");
        book.parts.compute(
                name,
                (key, xml) -> Pattern.compile("(?<==')[^']*|(?<=<v>)[^<]*")
                        .matcher(xml)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                random.nextInt(12) == 0 ? values.get(random.nextInt(values.size())) : found.group())));
        try {
            assertTrue(book.table().rows() > 0);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }
}
