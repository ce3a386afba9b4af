package lts.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.model.Coefficient;
import lts.model.Curve;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    /** Returns a fit whose errors have the spread x, and whose first row is wrong. */
    static Fit funnel(int n) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.doubles(n, 1, 10).toArray();
        double[] y = Arrays.stream(x)
                .map(value -> value * (3 + random.nextGaussian()))
                .toArray();
        y[0] += 12 * x[0];
        return RobustRegression.create().fit(Table.of(Variable.ofNumbers("x", x), Variable.ofNumbers("y", y)), "y ~ x");
    }

    static Fit line(int n, IntToDoubleFunction x, IntToDoubleFunction y) {
        return RobustRegression.create().fit(Table.of(column("x", n, x), column("y", n, y)), "y ~ x");
    }

    private static Variable column(String name, int n, IntToDoubleFunction value) {
        return Variable.ofNumbers(name, IntStream.range(0, n).mapToDouble(value).toArray());
    }

    /** Returns 24 wells for each of some drugs, of which one has no effect. The eighth well of each is wrong. */
    static Table plate(int drugs, int inert) {
        IntToDoubleFunction dose = i -> Math.pow(3, i % 24 / 3 - 4);
        IntToDoubleFunction effect = i -> i / 24 == inert ? 0 : 100 / (1 + 0.5 / dose.applyAsDouble(i));
        return Table.of(
                Variable.ofWords(
                        "drug",
                        IntStream.range(0, 24 * drugs)
                                .mapToObj(i -> "drug " + i / 240 + i / 24 % 10)
                                .toArray(String[]::new)),
                column("dose", 24 * drugs, dose),
                column(
                        "signal",
                        24 * drugs,
                        i -> effect.applyAsDouble(i) + 2 * (i % 3 - 1) + Math.sin(i) + (i % 24 == 7 ? 70 : 0)));
    }

    static GroupedFit curves(Table plate, String by) {
        return RobustRegression.create().fitBy(plate, Curve.ofShape("signal ~ dose", "dose-response"), by);
    }

    private static List<String> found(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page.substring(0, page.indexOf("<script")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private String page(GroupedFit groups) throws IOException {
        HtmlReport.write(groups, folder.resolve("report.html"));
        return Files.readString(folder.resolve("report.html"));
    }

    private String page(Fit fit) throws IOException {
        HtmlReport.write(fit, folder.resolve("report.html"));
        return Files.readString(folder.resolve("report.html"));
    }

    private static JsonNode plot(String page, String title) throws IOException {
        int from = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
        for (JsonNode place : new ObjectMapper().readTree(page.substring(from, page.indexOf("</script>", from)))) {
            for (JsonNode plot : place) {
                if (plot.get("title").asText().equals(title)) {
                    return plot;
                }
            }
        }
        throw new AssertionError("no plot " + title);
    }

    private static JsonNode series(JsonNode plot, String name) {
        return plot.findParents("name").stream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void comparedCurvesShowTheirOwnWellsTheDosesOfTheRejectedAndThePotency() throws IOException {
        Table wide = plate(2, -1);
        for (String name : List.of("run", "row", "operator", "batch")) {
            wide = wide.with(column(name, 48, i -> i % 5));
        }
        String page = page(RobustRegression.create()
                .withDerived("potency = `ec50.drug 01` / `ec50.drug 00`")
                .fit(wide, Curve.ofShape("signal ~ dose", "dose-response").withEach("drug", "hill")));
        assertEquals(
                1,
                found("(Derived: potency = [^<]*separate curves has the p-value)", page)
                        .size());
        List<String> headings = found("<th[^>]*>([^<]*)</th>", page);
        assertTrue(headings.containsAll(List.of("dose", "drug")) && !headings.contains("batch"), headings.toString());
        assertEquals(
                23,
                series(plot(page, "The fitted curves"), "drug = drug 01")
                        .get("names")
                        .size());
    }

    @Test
    void theVerdictAndTheDoubtsComeBeforeTheCoefficients() throws IOException {
        Fit fit = funnel(400);
        String page = page(fit);
        int verdict = page.indexOf("The worst is row 1,");
        int doubt = page.indexOf("<code>--estimator auto</code>");
        assertTrue(verdict > 0 && verdict < doubt && doubt < page.indexOf("<h2>Coefficients"), fit.toString());
        assertEquals(
                "row 1",
                series(plot(page, "Residuals against fitted values"), "anomaly")
                        .get("names")
                        .get(0)
                        .asText());
    }

    @Test
    void theBandsFollowTheTrueSpread() throws IOException {
        String page = page(funnel(5000));
        for (JsonNode band : List.of(
                series(plot(page, "The spread along x"), "spread"),
                series(plot(page, "The fitted line beside least squares"), "new value"))) {
            for (int k = 0; k < band.get("x").size(); k++) {
                double x = band.get("x").get(k).asDouble();
                assertTrue(
                        x < 2 || x > 9 || Math.abs(band.get("margins").get(k).asDouble() / x - 2) < 0.5,
                        band.toString());
            }
        }
    }

    @Test
    void aRowOfALargeTableIsInTheShadeOrElseAPointInItsTruePlace() throws IOException {
        IntToDoubleFunction x = i -> i < 3 ? 500 + i : Math.sin(i);
        Fit fit = line(5000, x, i -> i == 3 ? -999 : x.applyAsDouble(i) + Math.sin(1.0 * i * i) / 10);
        JsonNode plot = plot(page(fit), "The fitted line beside least squares");
        int total = 0;
        for (JsonNode count : plot.get("shade").get("counts")) {
            total += count.asInt();
        }
        assertEquals(4996, total);
        assertEquals("[500.0,501.0,502.0]", series(plot, "regular").get("x").toString());
        assertEquals("[-999.0]", series(plot, "anomaly").get("y").toString());
        assertTrue(plot.get("note").asText().endsWith("Beyond the shade, 4 rows are marked."));
    }

    @Test
    void everyAnomalyIsListedUpToAThousandAndTheRestAreOwnedUpTo() throws IOException {
        for (int wrong : List.of(30, 1100)) {
            String page =
                    page(line(10 * wrong, i -> i, i -> i + Math.sin(1.0 * i * i) + (i % 10 == 0 ? 50 + i % 7 : 0)));
            List<String> listed = found("<tr><td>(\\d*1)</td><td>\\d*0</td>", page);
            assertEquals(Math.min(1000, wrong), listed.stream().distinct().count());
            assertEquals(wrong > 1000, page.contains("anomalies, the worst 1,000 are listed"));
            assertTrue(page.contains("Next come rows " + String.join(", ", listed.subList(1, 5)) + "."));
        }
    }

    @Test
    void aLargeValueKeepsItsLastDigits() throws IOException {
        String page = page(line(40, i -> i, i -> i == 5 ? 6500408 : 1.7e9 + 100 * i + Math.rint(Math.sin(i)) / 10));
        assertTrue(page.contains("y is 6500408 and the fit gives 1700000500."));
        assertTrue(page.contains("<td>6500408</td><td>1700000500</td>"));
    }

    @Test
    void theSameGroupsAreInDoubtInTheHeadlineTheTableThePlotsAndTheFolds() throws IOException {
        String page = page(curves(ReportInBrowserTest.example("plate"), "drug"));
        List<String> marked = found("<tr class=\"doubt\"><td class=\"l\">(\\w)<", page);
        assertTrue(marked.containsAll(List.of("D", "G")) && !marked.contains("A"), marked.toString());
        assertEquals(marked, found("<summary>drug = (\\w)[^<]*<span class=\"mark\">In doubt", page));
        String headline = found("(\\d are in doubt: [^.]*)", page).get(0);
        assertTrue(headline.startsWith(marked.size() + " "), headline);
        for (String drug : List.of("A", "B", "C", "D", "E", "F", "G")) {
            assertEquals(marked.contains(drug), headline.contains(" " + drug + " ("));
            assertEquals(
                    marked.contains(drug),
                    plot(page, drug).get("caption").get("doubt").asText().startsWith("In doubt"));
        }
    }

    @Test
    void aPlateHasEveryIntervalEveryRejectedWellAndTheDetailOfALateGroupInDoubt() throws IOException {
        GroupedFit groups = curves(plate(30, 28), "drug");
        String page = page(groups);
        Coefficient ec50 = Objects.requireNonNull(groups.fits().get("drug 29")).coefficient("ec50");
        assertTrue(found("<td class=\"l\">drug 29</td><td class=\"l\">(.*)", page)
                .get(0)
                .contains(Words.number(ec50.lower(0.95), 3) + " to " + Words.number(ec50.upper(0.95), 3)));
        assertEquals(groups.groups(), found("<td class=\"l\">(drug \\d+)</td><td>\\d+</td><td>0\\.111", page));
        List<String> folds = found("<summary>drug = (drug \\d+)", page);
        assertEquals(
                Stream.concat(groups.groups().stream().limit(24), Stream.of("drug 28"))
                        .toList(),
                folds);
        assertEquals(
                1 + 2, page.split("\"group\" ?: ?\"drug = drug 28\"", 3).length, "its own plots beside the small one");
    }

    @Test
    void aDoubtAboutAFactorOrAComputedTermHasItsPlotAndStaysText() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        double[] x = random.doubles(600, 1, 50).toArray();
        double[] y = IntStream.range(0, 600)
                .mapToDouble(i -> Math.pow(Math.log(x[i]), 2) + (i % 2 * 1.5 + 0.3) * random.nextGaussian())
                .toArray();
        String[] sites = IntStream.range(0, 600).mapToObj(i -> "<img>" + i % 2).toArray(String[]::new);
        Table table =
                Table.of(Variable.ofNumbers("x", x), Variable.ofNumbers("y", y), Variable.ofWords("<img site", sites));
        String page = page(RobustRegression.create().fit(table, "y ~ log(x) + `<img site`"));
        assertTrue(series(plot(page, "The residuals along log(x)"), "running median")
                        .get("x")
                        .size()
                > 2);
        assertEquals(
                2,
                plot(page, "The spread along `<img site`")
                        .get("x")
                        .get("categories")
                        .size());
        assertFalse(page.substring(0, page.indexOf("</script>")).contains("<img"));
    }

    @Test
    void aWarningsAdviceIsInTheFrontEndsOwnWords() throws IOException {
        Table table = Table.of(
                Variable.ofNumbers("y", new SplittableRandom(1).doubles(300).toArray()),
                Variable.ofWords(
                        "g",
                        IntStream.range(0, 300).mapToObj(i -> "g" + i % 100).toArray(String[]::new)));
        HtmlReport.write(
                RobustRegression.create().withAlpha(1).fit(table, "y ~ g"),
                folder.resolve("own.html"),
                remedy -> "OWN WORDS");
        String page = Files.readString(folder.resolve("own.html"));
        assertTrue(page.contains("OWN WORDS") && !page.contains("--absorb"));
    }
}
