package lts.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class SubmitIT {
    @Test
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
