package lts.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the product's launcher and R as users would, each in a process of its own. */
public final class Programs {
    /** The checkout. */
    public static final Path ROOT = Path.of(System.getProperty("lts.root", "."));

    /** The command line of that checkout. */
    public static final Path LAUNCHER = ROOT.resolve("lts");

    private Programs() {}

    /** Returns a command's standard output, and fails if it does. */
    public static String run(Map<String, String> environment, List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().putAll(environment);
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command + " ended with exit code " + process.exitValue());
            }
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "cannot run " + command.get(0)
                            + (command.get(0).equals("Rscript") ? "; R comes with Debian's r-cran-robustbase" : ""),
                    failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    /** Returns the JSON that the launcher prints. */
    public static JsonNode lts(String javaOptions, Object... arguments) {
        List<String> command = command(LAUNCHER, arguments);
        command.addAll(List.of("--format", "json"));
        try {
            return new ObjectMapper().readTree(run(Map.of("LTS_JAVA_OPTS", javaOptions), command));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a file in the folder for the benchmarks' data, which is made if need be. */
    public static Path scratch(String name) {
        try {
            return Files.createDirectories(ROOT.resolve("target/bench")).resolve(name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a program with its arguments, as a list to which more may be added. */
    public static List<String> command(Object program, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return command;
    }

    private static List<String> rCommand(String script, Object... arguments) {
        List<String> command = command(ROOT.resolve("lts-bench/src/main/resources/lts/bench/" + script), arguments);
        command.add(0, "Rscript");
        return command;
    }

    /** Returns what one of this module's R scripts prints. */
    public static String r(String script, Object... arguments) {
        return run(Map.of(), rCommand(script, arguments));
    }

    /** Times one of the methods in race.R, for y on the other columns. */
    public static Measurement peer(String method, Path file, int runs) {
        return Measurement.parse(r("race.R", method, file, "y ~ .", runs));
    }

    /** Returns the raw coefficients of one of them, if it has them within the time limit. */
    public static Optional<double[]> peerCoefficients(String method, Path file, int seconds) {
        List<String> command = command("sh", "-c", "timeout \"$@\" || [ $? = 124 ]", "sh", seconds);
        command.addAll(rCommand("race.R", method, file, "y ~ .", 0));
        String output = run(Map.of(), command);
        return output.isBlank() ? Optional.empty() : Optional.of(numbers(output));
    }

    /** Reads numbers that are separated by white space. */
    public static double[] numbers(String output) {
        return Arrays.stream(output.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
