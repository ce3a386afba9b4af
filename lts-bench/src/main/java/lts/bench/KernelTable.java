package lts.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import lts.bench.measure.Markdown;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;

@Command(name = "kernels", description = "Time each SIMD kernel beside its scalar twin and the machine's limits.")
final class KernelTable implements Callable<Integer> {
    @Override
    public Integer call() throws RunnerException {
        Map<String, Map<String, Double>> nanos = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include("Benchmark")
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.milliseconds(400))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.milliseconds(250))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            nanos.computeIfAbsent(result.getPrimaryResult().getLabel(), name -> new HashMap<>())
                    .put(
                            String.valueOf(result.getParams().getParam("form")),
                            result.getPrimaryResult().getScore());
        }
        double peak = 2.0
                * PeakBenchmark.ROUNDS
                * PeakBenchmark.CHAINS
                * PeakBenchmark.SPECIES.length()
                / take(nanos, "multiplyAdds");
        double cache = 16.0 * PeakBenchmark.CACHED / take(nanos, "cache");
        Markdown.header("FMA peak, GFLOP/s", "copy in cache, GB/s", "copy in memory, GB/s");
        Markdown.row(peak, cache, 16.0 * PeakBenchmark.UNCACHED / take(nanos, "memory"));
        Markdown.header("kernel", "scalar ns", "SIMD ns", "scalar / SIMD", "% of FMA peak", "% of cache copy");
        nanos.forEach((name, forms) -> {
            double scalar = forms.getOrDefault("scalar", Double.NaN);
            double vector = forms.getOrDefault("vector", Double.NaN);
            KernelBenchmark.Work work = Objects.requireNonNull(KernelBenchmark.WORK.get(name));
            double rows = 100.0 * KernelBenchmark.ROWS / vector;
            Markdown.row(
                    name,
                    scalar,
                    vector,
                    scalar / vector,
                    Math.round(rows * work.operations() / peak),
                    Math.round(rows * work.doubles() * Double.BYTES / cache));
        });
        return 0;
    }

    private static double take(Map<String, Map<String, Double>> nanos, String name) {
        return Objects.requireNonNull(nanos.remove(name)).values().iterator().next();
    }
}
