package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveIT {
    private static final String[] FIT = {"fit", "examples/data/stackloss.csv", "--formula", "stack.loss ~ ."};

    @TempDir
    static Path folder;

    private static Installation installed;

    @BeforeAll
    static void unpack() throws IOException {
        installed = Installation.unpack(folder);
    }

    @Test
    void itFitsAFileWithoutAWordFromTheJvm() throws Exception {
        Installation.Result result = installed.lts(FIT);
        assertTrue(result.success().contains("-37.65"), result.out());
        assertEquals("", result.err());
    }

    /** The first command of the README is that of {@code regress}, and the figure is R's lm without the four giants. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandsOfItsReadmeRunAsWritten() throws Exception {
        Matcher block = Pattern.compile("(?ms)^```sh\n(.*?)^```")
                .matcher(Files.readString(installed.home().resolve("README.md")));
        assertTrue(block.find());
        // Java's unpacking drops the modes of files.
        assertTrue(installed.home().resolve("bin/lts").toFile().setExecutable(true));
        String out = installed.shell("set -e\n" + block.group(1)).success();
        assertTrue(out.contains("Least squares without 4 anomalies") && out.contains("2.04666"), out);
    }

    @Test
    void everyLinkInItsPagesLeadsToAFileThatItHolds() throws IOException {
        List<Path> pages = DocsIT.pagesIn(installed.home());
        assertEquals(DocsIT.pages().size(), pages.size());
        for (Path page : pages) {
            DocsIT.assertLinksLead(page);
        }
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    void withoutAvx2TheKernelsStayScalar() throws Exception {
        String[] words = {"fit", FIT[1], FIT[2], FIT[3], "--format", "json"};
        String json = installed
                .lts(Map.of("LTS_JAVA_OPTS", "-XX:UseAVX=1 -Dlts.kernel=vector"), words)
                .success();
        assertEquals("scalar", new ObjectMapper().readTree(json).get("kernel").asText());
    }

    @ParameterizedTest
    @CsvSource({"heuristics,fast-lts", "exact,exhaustive", "scale,fast-s", "sparse,sparse-lts"})
    @Tag("slow")
    void deletingASolverJarRemovesWhatItProvidesAndNoMore(String module, String gone, @TempDir Path other)
            throws Exception {
        Installation lean = Installation.unpack(other);
        Files.delete(lean.home().resolve("lib/lts-" + module + "-" + System.getProperty("lts.version") + ".jar"));
        List<String> others = new ArrayList<>(List.of("fast-lts", "exhaustive", "fast-s", "sparse-lts"));
        others.remove(gone);
        String listed = lean.lts("solvers").success();
        assertFalse(listed.contains(gone), listed);
        lean.lts("compare", FIT[1], FIT[2], FIT[3], "--repeat", "1", "--solver", String.join(",", others))
                .success();
        String fit = lean.lts(FIT).success();
        assertTrue(fit.contains("-37.65"), fit);
        // The subset minimizers, which the MCD needs, are providers of lts-heuristics.
        assertEquals(module.equals("heuristics"), fit.contains("Leverage was not assessed"), fit);
    }

    @Test
    @Tag("slow")
    void twentyThousandRegressorsAreFittedSavedAndPredictedInOneGigabyte() throws Exception {
        int width = 20_000;
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("y");
        for (int j = 0; j < width; j++) {
            text.append(",x").append(j);
        }
        for (int i = 0; i < 100; i++) {
            int[] x = random.ints(width, 0, 100).toArray();
            text.append('\n').append(3 * x[7] - 2 * x[19_999] + random.nextInt(20) + (i == 4 ? 5000 : 0));
            Arrays.stream(x).forEach(value -> text.append(',').append(value));
        }
        Files.writeString(installed.home().resolve("wide.csv"), text);
        Map<String, String> heap = Map.of("LTS_JAVA_OPTS", "-Xmx1g");
        String words =
                "fit wide.csv --formula y~. --estimator sparse-lts --set starts=10 --set effort=0 --format json --save wide.json --report wide.html";
        JsonNode fit = new ObjectMapper()
                .readTree(installed.lts(heap, words.split(" ")).success());
        assertEquals(3, fit.at("/coefficients/x7").asDouble(), 0.3);
        assertEquals(-2, fit.at("/coefficients/x19999").asDouble(), 0.3);
        assertTrue(
                fit.get("outliers").toString().matches("\\[(\\d+,)*5(,\\d+)*]"),
                fit.get("outliers").toString());
        assertTrue(fit.at("/details/lambda").asDouble() > 0 && !fit.has("pValues"));
        assertTrue(Files.readString(installed.home().resolve("wide.html")).contains("The path of the coefficients"));
        assertEquals(
                100,
                installed
                        .lts(heap, "predict", "wide.json", "wide.csv")
                        .success()
                        .lines()
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    @Tag("slow")
    void theApplicationPicksShowsProgressAndCancels(boolean modules, boolean vectors) throws Exception {
        String out = example("application", "example.application", "PickSolver", modules, vectors);
        assertTrue(out.contains("solver exact") && out.contains("small: slope 2, optimal"), out);
        assertTrue(out.contains("progress: ") && out.matches("(?s).*large: slope 2, [a-z-]+, cancelled.*"), out);
        assertTrue(vectors || !out.contains("kernel vector"), out);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    @Tag("slow")
    void fiveLinesFindTheWrongPoint(boolean modules, boolean vectors) throws Exception {
        String out = example("five-lines", "example.fit", "FiveLines", modules, vectors);
        assertTrue(out.contains("outliers [6]"), out);
    }

    private static String example(String name, String module, String type, boolean modules, boolean vectors)
            throws Exception {
        Path built = Installation.built(name);
        String path = built.resolve(name + "-1.0.jar") + File.pathSeparator + built.resolve("lib");
        String main = module + "." + type;
        List<String> args = new ArrayList<>(vectors ? List.of("--add-modules", "jdk.incubator.vector") : List.of());
        args.addAll(modules ? List.of("-p", path, "-m", module + "/" + main) : List.of("-cp", path + "/*", main));
        return installed.java(args.toArray(String[]::new)).success();
    }
}
