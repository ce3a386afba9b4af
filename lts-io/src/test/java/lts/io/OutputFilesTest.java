package lts.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.model.Model;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
    static final Path DATA = Path.of(System.getProperty("lts.root"), "examples/data");
    private static final Path FORMAT_1 = Path.of("src/test/resources/lts/io/model-format-1.json");
    private static final Table IRIS = TableReader.create().read(DATA.resolve("iris.csv"));

    @Test
    void aModelRoundTripsBitForBit(@TempDir Path folder) throws IOException {
        Model model = RobustRegression.create()
                .withEstimator("mm")
                .withSettings(Settings.defaults().with("starts", 50).withSeed(Long.MIN_VALUE))
                .fit(IRIS, "log(Sepal.Length) ~ Species:Sepal.Width + . + I(2 * Petal.Width)")
                .model();
        ModelFile.write(model, folder.resolve("a.json"));
        Model opened = ModelFile.read(folder.resolve("a.json"));
        assertEquals(model, opened);
        assertArrayEquals(model.predict(IRIS), opened.predict(IRIS));
        ModelFile.write(opened, folder.resolve("b.json"));
        assertEquals(-1, Files.mismatch(folder.resolve("a.json"), folder.resolve("b.json")));
    }

    @Test
    void aFileOfTheFirstFormatOpensWhole() {
        Model model = ModelFile.read(FORMAT_1);
        Map<String, Double> b = model.coefficients();
        assertEquals(
                b.get("(Intercept)")
                        + Math.log(3) * b.get("log(Sepal.Width)")
                        + 1.8 * b.get("Petal.Width")
                        + b.get("Speciesvirginica"),
                model.predict(IRIS)[149],
                1e-12);
        assertEquals(
                List.of("setosa", "versicolor", "virginica"), model.levels().get("Species"));
        assertEquals("100", model.provenance().get("parameter.starts"));
        assertTrue(b.get("I(2 * Petal.Width)").isNaN());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"formatVersion\" : 1 | \"formatVersion\" : 5 | newer",
                "lts-model | other | not a saved model",
                "\"Speciesvirginica\" | \"Speciesother\" | damaged",
                "\"scale\" | scale | not valid JSON",
                "\"levels\" | \"level\" | 'levels'"
            })
    void newerAndDamagedModelsAreExplained(String from, String to, String expected, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.json"), Files.readString(FORMAT_1).replace(from, to));
        String message = assertThrows(BadInputException.class, () -> ModelFile.read(file))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aModelBeyondTheLimitIsRefusedByName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.json"), " ".repeat(65 << 20) + Files.readString(FORMAT_1));
        String message = assertThrows(BadInputException.class, () -> ModelFile.read(file))
                .getMessage();
        assertTrue(message.contains("larger than 64 MB"), message);
    }

    @Property(seed = "1", tries = 1500)
    void aMangledModelPredictsOrIsRefused(@ForAll long seed) throws IOException {
        Path file =
                Files.write(Path.of("target/mangled.json"), TableReaderTest.mangle(Files.readAllBytes(FORMAT_1), seed));
        try {
            assertEquals(150, ModelFile.read(file).predict(IRIS).length);
        } catch (BadInputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
    }

    @Test
    void theRowsFileKeepsEveryRowAndRunsNoFormula(@TempDir Path folder) throws IOException {
        String text = "=cmd,x,class\n@SUM(A1),1,-1.1\n\"a,\"\"b\",2,-2\n+1x,NA,3\nd,4,-3.9\ne,5,-5\nf,6,-6.2\ng,7,40\n";
        Table table = TableReader.create().read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        RowsFile.write(RobustRegression.create().fit(table, "class ~ x"), folder.resolve("rows.csv"));
        Table written = TableReader.create().read(folder.resolve("rows.csv"));
        Variable names = written.get("'=cmd");
        assertEquals(List.of("'@SUM(A1)", "a,\"b", "'+1x"), List.of(names.text(0), names.text(1), names.text(2)));
        assertEquals(-1.1, written.get("class").numbers().get(0));
        assertEquals(
                List.of("dropped", "vertical outlier"),
                List.of(
                        written.get("lts_class").text(2),
                        written.get("lts_class").text(6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-r--", "r--r-----"})
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsModeAndIsPrivateUntilThen(String mode, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        FileAccess.write(file, out -> {
            try (Stream<Path> files = Files.list(folder)) {
                Path partial =
                        files.filter(each -> !each.equals(file)).findAny().orElseThrow();
                out.write(PosixFilePermissions.toString(Files.getPosixFilePermissions(partial)));
            }
        });
        assertEquals("rw-------", Files.readString(file));
        assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        assertThrows(
                BadInputException.class,
                () -> FileAccess.write(file, out -> {
                    out.write("half");
                    throw new IOException("disk full");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"old"}, folder.toFile().list());
    }

    @Test
    void aReportOfManyRowsStaysSmallAndKeepsTheWorstRow(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x =
                random.doubles(100_000).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        double[] y = random.doubles(x.length).toArray();
        y[76_542] = 1e300;
        HtmlReport.write(RobustRegression.create().fit(x, y), folder.resolve("report.html"));
        assertTrue(Files.size(folder.resolve("report.html")) < 1_500_000);
        assertTrue(Files.readString(folder.resolve("report.html")).contains("\"row 76543\""));
    }
}
