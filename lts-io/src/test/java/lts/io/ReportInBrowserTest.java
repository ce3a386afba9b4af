package lts.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lts.model.Curve;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RobustRegression;
import lts.model.subset.Mcd;
import lts.model.subset.OutlierSearch;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, whose command {@code -Dlts.browser} names. */
@EnabledIfSystemProperty(named = "lts.browser", matches = ".+")
class ReportInBrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=\"document.title='hacked'\">";

    /** Moves the mouse to the first point of the first chart's last series of points. */
    private static final String HOVER = """
            <script>
            const holder = document.querySelector('.chart');
            const chart = echarts.getInstanceByDom(holder);
            const point = chart.getOption().series.filter(s => s.type === 'scatter' && s.name).pop().data[0].value;
            const [x, y] = chart.convertToPixel('grid', point);
            const box = holder.getBoundingClientRect();
            setTimeout(() => holder.firstChild.dispatchEvent(
                new MouseEvent('mousemove', {clientX: box.left + x, clientY: box.top + y, bubbles: true})), 200);
            </script>
            """;

    @TempDir
    Path folder;

    private String open(Consumer<Path> report) throws IOException, InterruptedException {
        return open(report, "");
    }

    /** Returns the page as drawn after one more script, without its scripts. */
    private String open(Consumer<Path> report, String script) throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        report.accept(page);
        Files.writeString(page, Files.readString(page) + script + HOVER);
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("lts.browser"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,2000",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target"), "browser"),
                "--virtual-time-budget=3000",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dump = folder.resolve("dump.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(browser.waitFor(90, TimeUnit.SECONDS));
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(dump).replaceAll("(?s)<script.*?</script>", "");
    }

    private static Table example(String name) {
        return TableReader.create().read(OutputFilesTest.DATA.resolve(name + ".csv"));
    }

    private static int charts(String page) {
        return page.split("<svg", -1).length - 1;
    }

    @Test
    void aRegressionHasItsFivePlotsItsPointsNameTheirRowsAndNamesStayText() throws IOException, InterruptedException {
        Table stars = example("stars");
        Table table = Table.of(Variable.ofNumbers(HOSTILE, stars.get("log.Te").numbers()), stars.get("log.light"));
        Fit fit = RobustRegression.create().withSolver("cells").fit(table, "log.light ~ .");
        String page = open(file -> HtmlReport.write(fit, file));
        assertEquals(5 + Notices.doubts(fit.notices()).size(), charts(page));
        assertTrue(page.contains("row 11: anomaly"));
        assertTrue(page.contains("fill-opacity=\"0.22\"") && page.contains("fill-opacity=\"0.09\""), "the two bands");
        assertTrue(page.contains("<title>Robust regression</title>")
                && page.contains("&lt;img")
                && !page.contains("<img"));
    }

    @Test
    void aLargeTableIsAShadeAndItsDoubtHasAPlot() throws IOException, InterruptedException {
        Fit fit = ReportTest.funnel(5000);
        String page = open(file -> HtmlReport.write(fit, file));
        assertEquals(fit.boundsOverTime().size() > 1 ? 6 : 5, charts(page));
        assertTrue(
                page.contains("row 1: anomaly") && page.contains("fill-opacity=\"0.14\""),
                "the anomaly and the spread");
        assertTrue(page.split("fill=\"#0072b2\"", -1).length > 2000, "the cells");
    }

    @Test
    void groupsAreComparedAndAnOpenedOneNamesItsOutliers() throws IOException, InterruptedException {
        String[] names = IntStream.range(0, 150).mapToObj(i -> "<b>{a}" + i).toArray(String[]::new);
        double[] lengths = example("iris").get("Sepal.Length").numbers().toArray();
        lengths[3] += 10;
        Table table = example("iris")
                .with(Variable.ofNumbers("length", lengths))
                .with(Variable.ofWords("name", names))
                .withLabels("name");
        GroupedFit groups = RobustRegression.create().fitBy(table, "length ~ Petal.Length", "Species");
        String page = open(
                file -> HtmlReport.write(groups, file),
                "<script>document.querySelector('details').open = true</script>");
        assertTrue(charts(page) >= 6 && page.contains("<h1>iris.csv</h1>") && page.contains("setosa: estimate"));
        assertTrue(page.matches("(?s).*<text[^>]*>&lt;b&gt;\\{a}\\d+</text>.*"));
    }

    @Test
    void theMcdAndTheOutlierSearchHaveTheirPlots() throws IOException, InterruptedException {
        List<String> columns = List.of("X1", "X2", "X3");
        assertTrue(open(file -> HtmlReport.write(Mcd.create().fit(example("hbk"), columns), file))
                .matches("(?s).*row \\d: anomaly.*"));
        assertTrue(open(file -> HtmlReport.write(OutlierSearch.create().byTrace(example("hbk"), columns), file))
                .matches("(?s).*row \\d: deleted.*"));
    }

    @Test
    void theSmallPlotsOfAPlateHaveRoomForLongNumbers() throws IOException, InterruptedException {
        double[] x = IntStream.range(0, 24).mapToDouble(i -> 1 + i / 2).toArray();
        double[] y = IntStream.range(0, 24)
                .mapToDouble(i -> 9e6 * x[i] / (3 + x[i]) + 1e5 * Math.sin(i))
                .toArray();
        double[] g = IntStream.range(0, 24).mapToDouble(i -> i % 2).toArray();
        Table table = Table.of(Variable.ofNumbers("x", x), Variable.ofNumbers("y", y), Variable.ofNumbers("g", g));
        GroupedFit plate = RobustRegression.create().fitBy(table, Curve.ofShape("y ~ x", "michaelis-menten"), "g");
        String page = open(file -> HtmlReport.write(plate, file), """
                <script>
                const left = element => element.getBoundingClientRect().left;
                const ticks = [...document.querySelectorAll('.multiples text')].filter(t => t.textContent.length > 6);
                document.title = ticks.length && ticks.every(t => left(t) >= left(t.closest('svg'))) ? 'whole' : 'cut';
                </script>
                """);
        assertTrue(page.contains("<title>whole</title>"));
    }
}
