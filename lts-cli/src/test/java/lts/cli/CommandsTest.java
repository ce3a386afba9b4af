package lts.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final Path DATA = Path.of(System.getProperty("lts.root"), "examples/data");
    private static final String STACKLOSS = DATA.resolve("stackloss.csv").toString();

    private record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertEquals(0, code, err);
            return new ObjectMapper().readTree(out);
        }
    }

    private static Result run(String... args) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try (InputStream in = Files.newInputStream(Path.of(STACKLOSS))) {
            int code = Lts.run(new Terminal(in, out, new PrintWriter(err), false, new Interrupt()), args);
            return new Result(code, out.toString(), err.toString());
        }
    }

    @Test
    void aTextbookFitIsProvedAndSummarised() throws IOException {
        Result result = run("fit", "-", "--formula", "stack.loss ~ .");
        assertEquals("", result.err());
        assertTrue(
                result.out().contains("proved optimal")
                        && result.out().contains("not how well the model fits")
                        && result.out().contains("set aside 4 rows (1 3 4 21)"),
                result.out());
    }

    @Test
    void anAbsorbedFitIsClusteredSavedReportedAndPredicts(@TempDir Path folder) throws IOException {
        String data = DATA.resolve("airquality.csv").toString();
        String model = folder.resolve("model.json").toString();
        Path rows = folder.resolve("rows.csv");
        JsonNode fit = run(
                        "fit",
                        data,
                        "--formula=Temp ~ Wind",
                        "--absorb=Day,Month",
                        "--cluster=Day",
                        "--format=json",
                        "--save",
                        model,
                        "--rows=" + rows,
                        "--report=" + folder.resolve("fit.html"))
                .json();
        assertEquals("mm", fit.get("estimator").asText());
        assertEquals(1, fit.get("coefficients").size());
        assertEquals(31, fit.at("/absorbed/0/levels").asInt());
        assertEquals(30, fit.get("degreesOfFreedom").asInt());
        List<String> lines = Files.readAllLines(rows);
        int fitted = List.of(lines.get(0).split(",", -1)).indexOf("fitted");
        assertEquals(
                Double.parseDouble(lines.get(153).split(",", -1)[fitted]),
                run("predict", model, data, "--format=json")
                        .json()
                        .at("/predictions/152")
                        .asDouble(),
                1e-9);
    }

    @Test
    void jsonHasThePromisedFields() throws IOException {
        JsonNode fit = run("fit", STACKLOSS, "--formula", "stack.loss ~ .", "--format", "json")
                .json();
        for (String field :
                ("estimator solver seed kernel n p h objective rawCoefficients subset certificate rawScale scale coefficients "
                                + "stdErrors covariance terms outliers exactFit warnings solveSeconds")
                        .split(" ")) {
            assertTrue(fit.hasNonNull(field), field);
        }
        assertEquals("[5,6,7,8,9,10,11,12,15,16,17,18,19]", fit.get("subset").toString());
        assertEquals("optimal", fit.at("/certificate/kind").asText());
    }

    @Test
    void testsSelectionAndIntervalsAnswerInJson(@TempDir Path folder) throws IOException {
        JsonNode tests = run(
                        "anova",
                        STACKLOSS,
                        "--formula",
                        "stack.loss ~ .",
                        "--reduced",
                        "stack.loss ~ 1",
                        "--format",
                        "json")
                .json();
        assertTrue(tests.get("df").asInt() == 3 && tests.get("deviancePValue").asDouble(1) < 1e-4, tests.toString());
        String model = folder.resolve("model.json").toString();
        Result selected = run("select", STACKLOSS, "--formula", "stack.loss ~ .", "--save", model, "--format", "json");
        assertTrue(
                selected.json().at("/path/0/rfpe").isNumber() && selected.err().contains("too small"));
        JsonNode band = run(
                        "predict", model, STACKLOSS, "--interval", "prediction", "--level", "0.9", "--format", "json")
                .json();
        String first = run("predict", model, STACKLOSS, "--interval", "prediction", "--level", "0.9")
                .out()
                .lines()
                .toList()
                .get(1);
        assertEquals(band.at("/predictions/0") + "," + band.at("/lower/0") + "," + band.at("/upper/0"), first);
        assertEquals(2, run("predict", model, STACKLOSS, "--level", "0.9").code());
    }

    @Test
    void theCovarianceHasAPlaceForAnAliasedCoefficient() throws IOException {
        JsonNode fit = run(
                        "fit",
                        STACKLOSS,
                        "--formula",
                        "stack.loss ~ Air.Flow + I(-Air.Flow) + Water.Temp",
                        "--format",
                        "json")
                .json();
        assertTrue(fit.at("/covariance/2/0").isNull());
        assertEquals(
                fit.at("/stdErrors/Water.Temp").asDouble(),
                Math.sqrt(fit.at("/covariance/3/3").asDouble()));
    }

    @Test
    void theOtherCommandsAnswerInJson(@TempDir Path folder) throws IOException {
        String model = folder.resolve("model.json").toString();
        assertEquals(
                0,
                run("fit", STACKLOSS, "--formula", "stack.loss ~ .", "--save", model)
                        .code());
        assertEquals(
                35.78,
                run("predict", model, STACKLOSS, "--format", "json")
                        .json()
                        .at("/predictions/0")
                        .asDouble(),
                0.01);
        JsonNode timings = run(
                        "compare",
                        STACKLOSS,
                        "--formula",
                        "stack.loss ~ .",
                        "--solver",
                        "fast-lts,bab",
                        "--set",
                        "starts=200",
                        "--format",
                        "json")
                .json();
        assertEquals(2.93239124612, timings.at("/1/objective").asDouble(), 1e-9);
        assertEquals(
                5.47258104268,
                run("mcd", STACKLOSS, "--columns", "Air.Flow,Water.Temp,Acid.Conc.", "--format", "json")
                        .json()
                        .get("objective")
                        .asDouble(),
                1e-9);
        assertEquals(
                10,
                run("outliers", STACKLOSS, "--formula", "stack.loss ~ .", "--format", "json")
                        .json()
                        .get("deltas")
                        .size());
        assertTrue(run("solvers", "--format", "json")
                .json()
                .findValuesAsText("id")
                .containsAll(List.of("iterated", "cells", "mm")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--solver=fast-lst | Did you mean 'fast-lts'",
                "--h=99 | h = 99",
                "--alpha=0.2 | alpha",
                "--estimator=ols | lts, mm, s, smdm",
                "--set=strats=5 | Did you mean 'starts'",
                "--threads=0 | threads",
                "--time-limit=-1 | --time-limit",
                "--weights=w | unknown column 'w'",
                "--save=/no/such/folder/m.json | folder",
                "--sedd=1 | --seed",
                "--encoding=klingon | encoding"
            })
    void badInputEndsWithCodeTwoAndItsCause(String option, String expected) throws IOException {
        Result result = run("fit", STACKLOSS, "--formula", "stack.loss ~ .", option);
        assertEquals(List.of(2, ""), List.of(result.code(), result.out()));
        assertTrue(result.err().contains(expected) && !result.err().contains("\tat "), result.err());
    }

    @ParameterizedTest
    @CsvSource({
        "outliers - --sigma=2, --sigma",
        "outliers - --criterion=exponential --columns=Air.Flow --sigma=2, --sigma",
        "mcd - --alpha=1 --set=starts=9, starts",
        "mcd - --columns=Air.Flow --solver=relaxation, relaxation",
        "completion --format=json, --format"
    })
    void aFlagThatWouldBeIgnoredIsRefused(String command, String expected) throws IOException {
        Result result = run(command.split(" "));
        assertEquals(List.of(2, ""), List.of(result.code(), result.out()));
        assertTrue(result.err().contains(expected), result.err());
    }

    /** Groups a and b take turns, and their slopes are 1 and 2; row 14 is wrong, and group c has one row. */
    private static String towns(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("town,g,day,y\n");
        for (int i = 0; i < 24; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "<T%d\u202e>,%s,%02d/02/2023,%.2f%n",
                    i + 1,
                    "ab".charAt(i % 2),
                    1 + i / 2,
                    (1 + i % 2) * (i / 2) + (i == 13 ? 90 : i / 2 % 3 * 0.1)));
        }
        return Files.writeString(folder.resolve("towns.csv"), text + "last,c,01/02/2023,1\n")
                .toString();
    }

    @Test
    void groupsAndLabelsReachEveryOutput(@TempDir Path folder) throws IOException {
        String file = towns(folder);
        String model = folder.resolve("m.json").toString();
        Path rows = folder.resolve("rows.csv");
        Path report = folder.resolve("report.html");
        assertTrue(run("fit", file, "--formula=y ~ .", "--by=g", "--label=town")
                .err()
                .contains("--date-order"));
        Result result = run(
                "fit",
                file,
                "--formula=y ~ .",
                "--by=g",
                "--label=town",
                "--date-order=dmy",
                "--format=json",
                "--save=" + model,
                "--rows=" + rows,
                "--report=" + report);
        JsonNode fits = result.json();
        assertEquals(List.of("a", "b", "c"), fits.findValuesAsText("group"));
        assertEquals(2, fits.at("/1/coefficients/day").asDouble(), 0.02);
        assertEquals(
                List.of("[14]", "<T14\u202e>"),
                List.of(
                        fits.at("/1/outliers").toString(),
                        fits.at("/1/outlierLabels/0").asText()));
        assertTrue(fits.at("/2/error").asText().contains("too few rows")
                && result.err().contains("group c: not fitted"));

        List<String> lines = Files.readAllLines(rows);
        assertTrue(
                lines.get(0).endsWith(",class,robustness,pValue,anomaly,cook")
                        && lines.get(14).matches("<T14.*,14,.*outlier,0.0,[^,]+,TRUE,[\\d.]+"),
                lines.get(14));
        assertEquals("last,c,01/02/2023,1,25,,,,,dropped,,,,", lines.get(25));
        JsonNode predicted =
                run("predict", model, file, "--date-order=dmy", "--format=json").json();
        assertEquals(12.1, predicted.at("/predictions/13").asDouble(), 0.1);

        String page = Files.readString(report);
        assertTrue(page.contains("<h1>towns.csv</h1>") && page.contains("<td class=\"l\">&lt;T14?&gt;</td>"));
        assertFalse(page.contains("<T14") || (page + result.out()).contains("\u202e"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"fit; --formula=stack.loss ~ Air.Flow", "mcd; --columns=pmax(Air.Flow, 55),log(stack.loss)"})
    void aConditionLeavesRowsOut(String command, String what) throws IOException {
        assertEquals(
                3,
                run(command, STACKLOSS, what, "--where=Air.Flow < 75", "--format=json")
                        .json()
                        .at("/filteredRows")
                        .asInt());
    }

    @ParameterizedTest
    @CsvSource({"mcd, outlierLabels", "outliers, deletedLabels"})
    void theSubsetCommandsNameTheirRows(String command, String field, @TempDir Path folder) throws IOException {
        String file = towns(folder);
        assertEquals(
                "<T14\u202e>",
                run(command, file, "--columns=y", "--label=town", "--format=json")
                        .json()
                        .at("/" + field + "/0")
                        .asText());
        assertTrue(run(command, file, "--columns=y", "--label=town").out().contains("14  <T14?>"));
    }

    @Test
    void theInputIsNeverOverwritten(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(Path.of(STACKLOSS), folder.resolve("data.csv"));
        assertEquals(
                2,
                run("fit", copy.toString(), "--formula", "stack.loss ~ .", "--rows", copy.toString())
                        .code());
        assertEquals(-1, Files.mismatch(copy, Path.of(STACKLOSS)));
    }

    @Test
    void everyCommandHasExamplesAndIsCompleted() throws IOException {
        for (String command : Lts.commandLine().getSubcommands().keySet()) {
            assertTrue(run(command, "--help").out().contains("Examples:"), command);
            assertTrue(run("completion").out().contains("_picocli_lts_" + command), command);
        }
    }

    @Test
    void aPlateIsFittedSavedReportedAndPredicts(@TempDir Path folder) throws IOException {
        String data = DATA.resolve("plate.csv").toString();
        String model = folder.resolve("model.json").toString();
        Path report = folder.resolve("plate.html");
        Path rows = folder.resolve("rows.csv");
        Result plate = run(
                "curve",
                data,
                "--formula=signal ~ dose",
                "--shape=dose-response",
                "--by=drug",
                "--format=json",
                "--save=" + model,
                "--report=" + report,
                "--rows=" + rows);
        assertEquals(7, plate.json().size());
        assertTrue(
                plate.err().contains("group D: the curve explains no more")
                        && plate.err().contains("group G: the fit did not converge"),
                plate.err());
        assertEquals("[1,8]", plate.json().get(0).get("anomalies").toString());
        assertEquals(8, Files.readString(report).split("\"title\"\\s*:\\s*\"[A-G]\"", -1).length);
        assertTrue(Files.readString(report).contains("\"fromZero\""));
        JsonNode predicted = run("predict", model, data, "--interval=confidence", "--format=json")
                .json();
        assertEquals(
                Double.parseDouble(Files.readAllLines(rows).get(20).split(",", -1)[4]),
                predicted.get("predictions").get(19).asDouble(),
                1e-9);
        assertTrue(predicted.get("lower").get(19).asDouble()
                < predicted.get("upper").get(19).asDouble());
    }

    @Test
    void aCurveSaysWhatIsWrongWithItsStart() throws IOException {
        String formula = "--formula=stack.loss ~ a * exp(k * Air.Flow)";
        assertTrue(run("curve", "-", formula).err().contains("--start a=5,k=0.1"));
        assertTrue(run("curve", "-", formula, "--start=a=1").err().contains("'k' is neither"));
        assertTrue(run("curve", "-", formula, "--start=a=1,k").err().contains("not 'k'"));
        assertEquals(0, run("curve", "-", formula, "--start=a=1, k=1e-2").code());
    }
}
