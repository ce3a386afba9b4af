package lts.cli;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how strictly rows are tested. */
final class RateOption {
    @Option(
            names = "--fdr",
            paramLabel = "Q",
            order = 9,
            description = "The false discovery rate of the anomalies. Default: 0.01.")
    private @Nullable Double rate;

    <T> T apply(T method, BiFunction<T, Double, T> withRate) {
        return rate == null ? method : withRate.apply(method, rate);
    }
}
