package lts.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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

    /** A time and the objective that came with it. */
    public record Result(double seconds, double objective) {}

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
        List<String> command = new ArrayList<>(List.of(ROOT.resolve("lts").toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        command.addAll(List.of("--format", "json"));
        try {
            return new ObjectMapper().readTree(run(Map.of("LTS_JAVA_OPTS", javaOptions), command));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Times one of the methods in race.R. */
    public static Result peer(String method, Path file, String formula, int runs) {
        double[] figures = numbers(run(Map.of(), race(method, file, formula, runs)));
        return new Result(figures[0], figures[1]);
    }

    /** Returns the raw coefficients of one of them for y on the other columns, if it has them within so many seconds. */
    public static Optional<double[]> peerCoefficients(String method, Path file, int seconds) {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "timeout \"$@\" || [ $? = 124 ]", "sh", Integer.toString(seconds)));
        command.addAll(race(method, file, "y ~ .", 0));
        String output = run(Map.of(), command);
        return output.isBlank() ? Optional.empty() : Optional.of(numbers(output));
    }

    private static List<String> race(String method, Path file, String formula, int runs) {
        String script =
                ROOT.resolve("lts-bench/src/main/resources/lts/bench/race.R").toString();
        return List.of("Rscript", script, method, file.toString(), formula, Integer.toString(runs));
    }

    private static double[] numbers(String output) {
        return Arrays.stream(output.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Runs two commands in turn, and returns the median seconds of each. */
    public static double[] inTurns(int runs, List<String> first, List<String> second) {
        double[][] seconds = new double[2][runs];
        for (int run = 0; run < runs; run++) {
            seconds[0][run] = warmSeconds(1, () -> run(Map.of(), first));
            seconds[1][run] = warmSeconds(1, () -> run(Map.of(), second));
        }
        return Arrays.stream(seconds)
                .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[runs / 2])
                .toArray();
    }

    /** Repeats a task in this process, and returns the median seconds of the later half. */
    public static double warmSeconds(int repeats, Runnable task) {
        double[] seconds = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            long began = System.nanoTime();
            task.run();
            seconds[i] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds, repeats / 2, repeats);
        return seconds[(repeats / 2 + repeats) / 2];
    }
}
