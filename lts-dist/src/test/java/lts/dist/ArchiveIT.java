package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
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

    @Test
    void aSolverJarCanBeDeleted(@TempDir Path other) throws Exception {
        Installation lean = Installation.unpack(other);
        Files.delete(lean.home().resolve("lib/lts-exact-" + System.getProperty("lts.version") + ".jar"));
        assertFalse(lean.lts("solvers").success().contains("exhaustive"));
        assertTrue(lean.lts(FIT).success().contains("-37.65"));
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void theApplicationPicksShowsProgressAndCancels(boolean modules, boolean vectors) throws Exception {
        String out = example("application", "example.application", "PickSolver", modules, vectors);
        assertTrue(out.contains("solver exact") && out.contains("small: slope 2, optimal"), out);
        assertTrue(out.contains("progress: ") && out.matches("(?s).*large: slope 2, [a-z-]+, cancelled.*"), out);
        assertTrue(vectors || !out.contains("kernel vector"), out);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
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
