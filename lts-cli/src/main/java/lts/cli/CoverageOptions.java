package lts.cli;

import java.util.function.BiFunction;
import lts.api.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two ways to say how many rows are kept. */
final class CoverageOptions {
    @Option(
            names = "--h",
            paramLabel = "N",
            order = 10,
            description = "How many rows to keep. Default: (n + p + 1)/2; for a curve, about 3n/4.")
    private @Nullable Integer h;

    @Option(names = "--alpha", paramLabel = "A", order = 11, description = "The share of rows to keep, from 0.5 to 1.")
    private @Nullable Double alpha;

    <T> T apply(T target, BiFunction<T, Integer, T> withH, BiFunction<T, Double, T> withAlpha) {
        if (h != null && alpha != null) {
            throw new BadInputException("give --h or --alpha, not both");
        }
        return h != null ? withH.apply(target, h) : alpha != null ? withAlpha.apply(target, alpha) : target;
    }
}
