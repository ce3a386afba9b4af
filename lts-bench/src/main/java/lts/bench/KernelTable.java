package lts.bench;

import java.util.HashMap;
import java.util.Map;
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

@Command(name = "kernels", description = "Time each SIMD kernel beside its scalar twin, with JMH.")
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
                            result.getParams().getParam("form"),
                            result.getPrimaryResult().getScore());
        }
        Markdown.header("kernel", "scalar ns", "SIMD ns", "scalar / SIMD");
        nanos.forEach((name, forms) -> {
            double scalar = forms.getOrDefault("scalar", Double.NaN);
            double vector = forms.getOrDefault("vector", Double.NaN);
            Markdown.row(name, scalar, vector, scalar / vector);
        });
        return 0;
    }
}
