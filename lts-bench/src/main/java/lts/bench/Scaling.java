package lts.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.bench.measure.Turns;
import lts.testkit.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scaling", description = "Measure how a fit scales with rows, threads and callers.")
final class Scaling implements Runnable {
    /** Many callers leave the compilers little time, so the first waves of fits are slow. */
    private static final int WAVES = 8;

    private static final int P = 10;

    @Option(
            names = "--rows",
            split = ",",
            description = "The sizes of the large fits. Default: a million and ten million.")
    private int[] sizes = {1_000_000, 10_000_000};

    @Override
    public void run() {
        rows();
        callers();
    }

    private void rows() {
        Markdown.header("solver", "data", "heap MB", "1 thread, ms", "2 threads, ms", "ratio");
        for (int n : sizes) {
            // Twice the data, with a floor for what the JVM itself needs.
            long heap = Math.max(256, (2L * n * P * Double.BYTES) >> 20);
            JsonNode one = compare(n, heap, 1);
            JsonNode two = compare(n, heap, 2);
            for (int i = 0; i < one.size(); i++) {
                double alone = one.get(i).get("seconds").asDouble();
                double shared = two.get(i).get("seconds").asDouble();
                String solver = "`" + one.get(i).get("solver").asText() + "`";
                Markdown.row(solver, Markdown.size(n, P), heap, 1e3 * alone, 1e3 * shared, alone / shared);
            }
        }
    }

    private static JsonNode compare(int n, long heap, int threads) {
        return Programs.lts(
                "-Xmx" + heap + "m",
                "compare",
                DataFiles.contaminated(n, P),
                "--formula=y ~ .",
                "--solver=fast-lts,iterated",
                "--threads=" + threads,
                "--repeat=" + (n > 1_000_000 ? 3 : 20));
    }

    private static void callers() {
        Markdown.header("calling threads", "default fits of", "fits a second", "threads that the fits started");
        Solver solver = Solvers.installed().defaultFor("lts");
        int fits = 1000;
        for (int[] job : new int[][] {{1, 100, 5}, {16, 100, 5}, {16, 30, 3}}) {
            int callers = job[0];
            Problem problem = Sample.withLeveragePoints(job[1], job[2], 0.2, 1).problem();
            long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
            ExecutorService pool = Executors.newFixedThreadPool(callers);
            double seconds = Turns.warmSeconds(
                    WAVES,
                    () -> CompletableFuture.allOf(IntStream.range(0, fits)
                                    .mapToObj(seed -> CompletableFuture.runAsync(
                                            () -> solver.solve(
                                                    problem, Settings.defaults().withSeed(seed)),
                                            pool))
                                    .toArray(CompletableFuture<?>[]::new))
                            .join());
            pool.shutdown();
            long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before - callers;
            Markdown.row(callers, Markdown.size(job[1], job[2]), fits / seconds, started);
        }
    }
}
