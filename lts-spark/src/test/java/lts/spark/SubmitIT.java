package lts.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lts.api.Solvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class SubmitIT {
    @Test
    void theOneJarPublishesTheProvidersOfAllItsModules() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(
                Path.of("target/lts-spark-" + System.getProperty("lts.version") + "-all.jar"))) {
            Solvers installed = Solvers.installed();
            String solvers = Files.readString(jar.getPath("META-INF/services/lts.api.Solver"));
            for (String id : List.of("iterated", "exact", "fast-s")) {
                assertTrue(solvers.contains(installed.get(id).getClass().getName()), id);
            }
            assertTrue(Files.readString(jar.getPath("META-INF/services/lts.api.StartKind"))
                    .contains(installed.startKind("inner").getClass().getName()));
            assertTrue(Files.readString(jar.getPath("META-INF/services/lts.api.RhoFamily"))
                    .contains(installed.rhoFamily("lqq").getClass().getName()));
        }
    }

    @Test
    @Tag("slow")
    void theOneJarFitsAFileBesideSparksOwnLibraries() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "sh",
                        "submit",
                        "target/lts-spark-" + System.getProperty("lts.version") + "-all.jar",
                        "../examples/data/stackloss.csv",
                        "stack.loss")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertTrue(output.contains("-37.6525") && output.contains("scale 1.92188; 4 outliers in 21 rows"), output);
    }
}
