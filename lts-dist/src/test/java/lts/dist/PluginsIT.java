package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lts.api.Solvers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PluginsIT {
    private static final Path LMS = Installation.built("lms-plugin").resolve("lms-plugin-1.0.jar");
    private static final String SERVICES = "META-INF/services/lts.api.Solver";

    @TempDir
    Path folder;

    private Installation installed;
    private Path plugins;

    @BeforeEach
    void unpack() throws IOException {
        installed = Installation.unpack(folder);
        plugins = Files.createDirectory(installed.home().resolve("my plugins"));
    }

    private void dropIn(String name, String... without) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Files.copy(LMS, plugins.resolve(name)))) {
            for (String entry : without) {
                Files.delete(jar.getPath(entry));
            }
        }
    }

    private Installation.Result onStars(String command, String... more) throws Exception {
        Stream<String> args =
                Stream.of(command, "examples/data/stars.csv", "--formula", "log.light ~ .", "--plugins", "my plugins");
        return installed.lts(Stream.concat(args, Stream.of(more)).toArray(String[]::new));
    }

    @Test
    void aModularPluginWorksWithEveryCommand() throws Exception {
        dropIn("lms.jar", SERVICES);
        Map<String, String> variable = Map.of("LTS_PLUGINS", plugins.toString());
        assertTrue(installed.lts(variable, "solvers").success().contains("Least median"));
        assertEquals(
                "",
                installed.lts(variable, "solvers", "--plugins", "my plugins").err());

        JsonNode fit = new ObjectMapper()
                .readTree(onStars(
                                "fit",
                                "--estimator=lms",
                                "--set=starts=9000",
                                "--format=json",
                                "--save=m.json",
                                "--report=r.html")
                        .success());
        assertEquals("lms", fit.get("solver").asText());
        // The four giants pull the least-squares slope below 0.
        assertTrue(fit.at("/rawCoefficients/log.Te").asDouble() > 2, fit.toString());
        assertTrue(Files.readString(installed.home().resolve("r.html")).contains("lms"));
        assertTrue(Files.readString(installed.home().resolve("m.json")).contains("9000"));
        installed.lts("predict", "m.json", "examples/data/stars.csv").success();
        assertTrue(onStars("compare", "--solver", "lms,fast-lts").success().contains("lms"));
    }

    @Test
    void aRhoFamilyIsAllThatAPluginNeeds() throws Exception {
        Files.copy(Installation.built("andrews-plugin").resolve("andrews-plugin-1.0.jar"), plugins.resolve("sine.jar"));
        for (String estimator : List.of("s", "tau", "mm")) {
            JsonNode fit = new ObjectMapper()
                    .readTree(onStars("fit", "--estimator", estimator, "--set=rho=andrews", "--format=json")
                            .success());
            // The least tau-scale of these data belongs to the line through the four giants.
            assertEquals(estimator.equals("tau"), fit.at("/coefficients/log.Te").asDouble() < 2, fit.toString());
            assertTrue(fit.at("/stdErrors/log.Te").asDouble() > 0, fit.toString());
        }
    }

    @Test
    void aFamilyIsOneClassAndItsModelPredictsWithoutIt() throws Exception {
        Files.copy(
                Installation.built("geometric-plugin").resolve("geometric-plugin-1.0.jar"),
                plugins.resolve("geometric.jar"));
        String quakes = "examples/data/quakes.csv";
        assertTrue(installed
                .lts(
                        "regress",
                        quakes,
                        "--formula=stations ~ mag",
                        "--family=geometric",
                        "--plugins=" + plugins,
                        "--save=g.json")
                .success()
                .contains("Geometric regression"));
        assertTrue(installed
                .lts("predict", "g.json", quakes, "--interval=confidence")
                .success()
                .contains("lower"));
    }

    @Test
    void anEstimatorOnTheToolkitTakesAnotherPluginsKindOfStart() throws Exception {
        for (String name : List.of("lta-plugin", "start-plugin")) {
            Files.copy(Installation.built(name).resolve(name + "-1.0.jar"), plugins.resolve(name + ".jar"));
        }
        for (String estimator : List.of("lta", "lts", "mm")) {
            JsonNode fit = new ObjectMapper()
                    .readTree(onStars("fit", "--estimator", estimator, "--set=start-kinds=columns", "--format=json")
                            .success());
            assertTrue(fit.at("/coefficients/log.Te").asDouble() > 2, fit.toString());
        }
    }

    @Test
    void aPlainJarWorksToo() throws Exception {
        dropIn("lms.jar", "module-info.class");
        List<String> warnings = onStars("fit", "--solver", "lms").err().lines().toList();
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains("the estimates are not those of lms"), warnings.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"module-info.class", SERVICES})
    void aProgramOnTheClassPathLoadsEitherKind(String without) throws IOException {
        dropIn("lms.jar", without);
        Solvers solvers = Solvers.installed().withPlugins(plugins);
        assertEquals(List.of(), solvers.problems());
        assertEquals("lms", solvers.defaultFor("lms").info().id());
    }

    @Test
    void brokenJarsAreNamedAndHarmNoOtherSolver() throws Exception {
        dropIn("lms.jar");
        Files.writeString(plugins.resolve("corrupt.jar"), "not a zip");
        compile("throwing", "public Broken() { throw new IllegalStateException(\"no licence\"); }");
        Installation.Result result = onStars("fit", "--solver", "lms");
        result.success();
        assertTrue(result.err().contains("corrupt.jar is not a readable jar"), result.err());
        assertTrue(result.err().matches("(?s).*throwing.jar: .*no licence.*"), result.err());
    }

    @Test
    void aSolverThatThrowsIsBlamedByName() throws Exception {
        compile("broken", "");
        Installation.Result result = onStars("fit", "--solver", "broken");
        assertEquals(1, result.code());
        assertTrue(
                result.err().contains("solver 'broken' failed") && !result.err().contains("\tat "), result.err());
    }

    @Test
    void aDuplicateIdIsRefusedAndTheOthersWork() throws Exception {
        dropIn("one.jar");
        dropIn("two.jar");
        Installation.Result clash = onStars("fit", "--solver", "lms");
        assertEquals(2, clash.code());
        assertTrue(clash.err().contains("two.jar: duplicate solver id 'lms'"), clash.err());
        onStars("fit").success();
    }

    @Test
    void aMissingFolderIsBadInput() throws Exception {
        Installation.Result result = installed.lts("solvers", "--plugins", "nowhere");
        assertEquals(2, result.code());
        assertTrue(result.err().contains("nowhere does not exist"), result.err());
    }

    private void compile(String name, String constructor) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name));
        Path source = Files.writeString(classes.resolve("Broken.java"), """
                import lts.api.*;
                public class Broken implements Solver {
                    %s
                    public SolverInfo info() { return SolverInfo.of("broken", "lts", "Throws"); }
                    public Solution solve(Problem problem, Settings settings) { throw new ArithmeticException(); }
                }""".formatted(constructor));
        Files.createDirectories(classes.resolve(SERVICES).getParent());
        Files.writeString(classes.resolve(SERVICES), "Broken");
        tool("javac", "-p", installed.home().resolve("lib").toString(), "--add-modules=lts.api", source.toString());
        tool("jar", "cf", plugins.resolve(name + ".jar").toString(), "-C", classes.toString(), ".");
    }

    private static void tool(String name, String... args) {
        assertEquals(0, java.util.spi.ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args));
    }
}
