package lts.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import lts.model.Curve;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RobustRegression;
import lts.model.subset.Mcd;
import lts.model.subset.OutlierSearch;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Notices;
import lts.model.text.Remedies;
import lts.model.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Opens reports in headless Chromium, whose command {@code -Dlts.browser} names. */
@EnabledIfSystemProperty(named = "lts.browser", matches = ".+")
class ReportInBrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=\"document.title='hacked'\">";

    /** Defines a function that moves the mouse to a point of a chart, and calls it for the first chart's last series of points. */
    private static final String HOVER = """
            <script>
            function hover(holder, pixel) {
              const box = holder.getBoundingClientRect();
              holder.firstChild.dispatchEvent(
                  new MouseEvent('mousemove', {clientX: box.left + pixel[0], clientY: box.top + pixel[1], bubbles: true}));
              return holder.querySelector('.tip')?.textContent;
            }
            const holder = document.querySelector('.chart');
            const chart = echarts.getInstanceByDom(holder);
            const point = chart.getOption().series.filter(s => s.type === 'scatter' && s.name).pop().data[0].value;
            hover(holder, chart.convertToPixel('grid', point));
            </script>
            """;

    @TempDir
    Path folder;

    private String open(Consumer<Path> report) throws IOException, InterruptedException {
        return open(report, "");
    }

    /** Returns the page as drawn after one more script, without its scripts. */
    private String open(Consumer<Path> report, String script) throws IOException, InterruptedException {
        return new Browser(folder, report).open(HOVER + script);
    }

    /** Returns the texts that a script gives to {@code answer}. */
    private List<String> ask(Consumer<Path> report, String script) throws IOException, InterruptedException {
        return Browser.answers(open(report, "<script>\n" + script + "</script>"));
    }

    static Table example(String name) {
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
                "<script>document.querySelector('details:not(.more)').open = true</script>");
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

    @Test
    void aSavedFigureIsAWholeFileTitledWithItsGroupAndEstimates() throws Exception {
        Table plate = example("plate");
        String[] drugs = IntStream.range(0, plate.rows())
                .mapToObj(row -> "../" + plate.get("drug").text(row) + "</text><script>&\uffff")
                .toArray(String[]::new);
        GroupedFit groups = ReportTest.curves(plate.with(Variable.ofWords("name", drugs)), "name");
        List<String> saved = ask(file -> HtmlReport.write(groups, file), """
                URL.createObjectURL = () => '';
                HTMLAnchorElement.prototype.click = function () { answer(this.download); };
                Blob = class { constructor(parts) { answer(parts[0]); } };
                HTMLCanvasElement.prototype.toBlob = function (then) {
                  const pixels = this.getContext('2d').getImageData(0, 0, this.width, this.height).data;
                  answer(pixels.filter((red, k) => k % 4 === 0 && red > 200 && pixels[k + 2] < 80).length);
                  then(null);
                };
                document.querySelectorAll('.multiples section:first-child button').forEach(button => button.click());
                """);
        DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
        parser.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        Document svg = parser.newDocumentBuilder().parse(new InputSource(new StringReader(saved.get(0))));
        NodeList lines = svg.getElementsByTagName("text");
        String text = IntStream.range(0, lines.getLength())
                .mapToObj(k -> lines.item(k).getTextContent())
                .collect(Collectors.joining(" "));
        double ec50 =
                groups.fits().values().iterator().next().coefficient("ec50").estimate();
        assertTrue(
                text.startsWith("name = ../A</text><script>&") && text.contains("ec50 = " + Words.number(ec50, 3)),
                text);
        assertTrue(text.contains(" dose ") && text.contains(" signal "), text);
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals("name-A-text-script.svg", saved.get(1));
        assertTrue(Integer.parseInt(saved.get(2)) > 500, "the PNG has the orange of the anomalies");
        assertEquals("name-A-text-script.png", saved.get(3));
    }

    @Test
    void noLabelCoversAPointAndTheMouseNamesEveryPointRightly() throws IOException, InterruptedException {
        Table hbk = example("hbk");
        String[] names =
                IntStream.range(0, hbk.rows()).mapToObj(i -> "sample " + i).toArray(String[]::new);
        Fit fit = RobustRegression.create()
                .fit(hbk.with(Variable.ofWords("name", names)).withLabels("name"), "Y ~ X1");
        List<String> faults = ask(file -> HtmlReport.write(fit, file), """
                let labelled = 0;
                figures.forEach(({holder, plot}) => {
                  const chart = echarts.getInstanceByDom(holder);
                  const origin = holder.getBoundingClientRect();
                  const labels = [...holder.querySelectorAll('text')].filter(text => text.textContent.startsWith('sample'));
                  labelled += labels.length;
                  plot.series.forEach((series, k) => series.names.forEach((name, i) => {
                    const [x, y] = chart.convertToPixel('grid', chart.getOption().series[k].data[i].value);
                    if (!hover(holder, [x, y]).includes(name)) answer('unnamed: ' + name);
                    labels.map(label => label.getBoundingClientRect()).forEach(box => {
                      if (box.left < origin.left + x && origin.left + x < box.right
                          && box.top < origin.top + y && origin.top + y < box.bottom) answer('covered: ' + name);
                    });
                  }));
                });
                answer(labelled > 5 ? 'labelled' : 'bare');
                """);
        assertEquals(List.of("labelled"), faults);
    }

    @Test
    void unixTimesDifferAndACodeStaysAtTheEdgeUntilTheWholeRangeIsAskedFor() throws IOException, InterruptedException {
        Fit fit = ReportTest.line(80, i -> 1.7e9 + 7 * i, i -> i == 9 ? -999 : i + Math.sin(i));
        List<String> seen = ask(file -> HtmlReport.write(fit, file), """
                const section = figures.find(each => each.plot.x.name === 'x' && each.plot.y.name === 'y').holder.parentNode;
                const ticks = () => [...section.querySelectorAll('text')].map(text => text.textContent).join(' ');
                answer(ticks());
                answer(section.querySelector('p').textContent);
                answer(section.querySelector('[role=img]').getAttribute('aria-label'));
                section.querySelector('button').click();
                answer(ticks());
                """);
        assertTrue(seen.get(0).contains("1700000200 1700000400") && seen.get(0).contains("20 40 60 80"), seen.get(0));
        assertTrue(seen.get(1).endsWith("beyond it: row 10, at -999."), seen.get(1));
        assertTrue(seen.get(2).contains("row 10, x 1700000063, y -999"), seen.get(2));
        assertTrue(seen.get(3).contains("-800") && !seen.get(0).contains("-800"), seen.get(3));
    }

    @Test
    void everyGroupIsNamedOnTheAxesAndAdviceIsSelectedByAButton() throws IOException, InterruptedException {
        GroupedFit groups = ReportTest.curves(ReportTest.plate(60, 41), "drug");
        String names = ask(file -> HtmlReport.write(groups, file), """
                answer(figures.filter(each => each.plot.title.startsWith('top by'))
                    .flatMap(each => [...each.holder.querySelectorAll('text')]).map(text => text.textContent).join('|'));
                """).get(0);
        groups.groups().forEach(group -> assertTrue(names.contains(group), group));
        assertTrue(names.contains("drug 41 (in doubt)"), names);

        Fit fit = ReportTest.funnel(400);
        assertEquals(
                List.of("again --estimator auto"),
                ask(file -> HtmlReport.write(fit, file, remedy -> "again " + Remedies.asFlags(remedy)), """
                document.querySelector('.advice button').focus();
                document.activeElement.click();
                answer(getSelection().toString());
                """));
    }
}
