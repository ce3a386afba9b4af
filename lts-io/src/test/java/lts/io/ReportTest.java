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
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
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
    void theShadeOfALargeTableCountsEveryRow() throws IOException {
        JsonNode plot = plot(page(funnel(5000)), "Outlier map");
        int total = 0;
        for (JsonNode count : plot.get("shade").get("counts")) {
            total += count.asInt();
        }
        assertEquals(5000, total);
        assertEquals(List.of("anomaly"), plot.get("series").findValuesAsText("name"));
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
}
