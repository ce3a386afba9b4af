package lts.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.model.Curve;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.subset.Mcd;
import lts.model.subset.OutlierSearch;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Prints each kind of report on A4, and reads the sheets with Poppler's pdftotext. */
@EnabledIfSystemProperty(named = "lts.browser", matches = ".+")
class PrintingInBrowserTest {
    /** Asks for A4, and answers with the title of each plot and the texts of its picture for paper. */
    private static final String PLOTS = """
            <style>@page { size: A4; }</style>
            <script>
            dispatchEvent(new Event('beforeprint'));
            document.querySelectorAll('.plots section').forEach(section => [
              section.querySelector('h2'), ...section.querySelector('.printed svg').querySelectorAll('text'),
            ].forEach(text => answer(text.textContent)));
            dispatchEvent(new Event('afterprint'));
            </script>
            """;

    /** The points across and down A4, less a margin of 11 mm. */
    private static final List<String> WITHIN_MARGINS = List.of("-x", "31", "-y", "31", "-W", "533", "-H", "780");

    /** The height in points of the page's heading, which is less if the browser has shrunk the page to make it fit. */
    private static final double FULL_SIZE = 18;

    @TempDir
    Path folder;

    /** Returns some normal columns with long names, of which every tenth row is far off, and a column of two groups. */
    private static Table wide(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(1);
        Table table = Table.of(IntStream.range(0, columns)
                .mapToObj(j -> Variable.ofNumbers(
                        j == 0 ? "y" : "concentration_".repeat(j == 1 ? 9 : 1) + j,
                        IntStream.range(0, rows)
                                .mapToDouble(i -> random.nextGaussian() + (j == 0 && i % 10 == 0 ? 30 : 0))
                                .toArray()))
                .toList());
        return table.with(Variable.ofWords(
                "site",
                IntStream.range(0, rows)
                        .mapToObj(i -> i < rows / 2 ? "north" : "south")
                        .toArray(String[]::new)));
    }

    /** Line breaks and ligatures are the printer's own. */
    private static String letters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\s", "");
    }

    private void assertPrintsWhole(Consumer<Path> report) throws IOException, InterruptedException {
        Browser browser = new Browser(folder, report);
        String pdf = folder.resolve("report.pdf").toString();
        List<String> plots = Browser.answers(browser.open(PLOTS, "--no-pdf-header-footer", "--print-to-pdf=" + pdf));
        String paper = letters(browser.run(Stream.of(List.of("pdftotext", "-raw"), WITHIN_MARGINS, List.of(pdf, "-"))
                .flatMap(List::stream)
                .toList()));
        List<String> cells = Browser.contents("td|th|p|code|li|summary", browser.written());
        assertTrue(cells.size() > 30 && plots.size() > 10);
        Stream.concat(cells.stream(), plots.stream())
                .map(PrintingInBrowserTest::letters)
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()))
                .forEach((text, count) -> assertTrue(
                        Pattern.compile(text, Pattern.LITERAL)
                                        .matcher(paper)
                                        .results()
                                        .count()
                                >= count,
                        () -> "missing from the paper: " + text));

        String boxes = browser.run(List.of("pdftotext", "-bbox", "-l", "1", pdf, "-"));
        assertEquals(595, first("width", boxes), 1.5);
        assertTrue(first("yMax", boxes) - first("yMin", boxes) > FULL_SIZE, "the page is shrunk");
    }

    private static double first(String attribute, String xml) {
        return Double.parseDouble(Pattern.compile(attribute + "=\"([^\"]+)")
                .matcher(xml)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void aRegressionWithLongNamesAndFoldedAnomalies() throws IOException, InterruptedException {
        Fit fit = RobustRegression.create().withEstimator("mm").fit(wide(900, 4), "y ~ .");
        assertPrintsWhole(file -> HtmlReport.write(fit, file));
    }

    @Test
    void aRegressionWithADoubt() throws IOException, InterruptedException {
        assertPrintsWhole(file -> HtmlReport.write(ReportTest.funnel(400), file));
    }

    @Test
    void aCurve() throws IOException, InterruptedException {
        Fit fit =
                RobustRegression.create().fit(ReportTest.plate(1, -1), Curve.ofShape("signal ~ dose", "dose-response"));
        assertPrintsWhole(file -> HtmlReport.write(fit, file));
    }

    @Test
    void aPlate() throws IOException, InterruptedException {
        assertPrintsWhole(file -> HtmlReport.write(ReportTest.curves(ReportTest.plate(5, 2), "drug"), file));
    }

    @Test
    void groupsWithManyCoefficients() throws IOException, InterruptedException {
        assertPrintsWhole(file ->
                HtmlReport.write(RobustRegression.create().fitBy(wide(200, 10), "y ~ .", "site"), file));
    }

    @Test
    void anMcdOfManyColumnsAndAnOutlierSearch() throws IOException, InterruptedException {
        Table table = wide(150, 14);
        List<String> columns = table.names().subList(0, 14);
        assertPrintsWhole(file -> HtmlReport.write(Mcd.create().fit(table, columns), file));
        assertPrintsWhole(file -> HtmlReport.write(OutlierSearch.create().byTrace(table, columns), file));
    }
}
