package lts.cli;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that can leave rows out. */
final class WhereOption {
    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            order = 11,
            description = "Use only the rows where this is true, as in 'x > 2 & g != \"b\"'.")
    private @Nullable String condition;

    <T> T apply(T method, BiFunction<T, String, T> withWhere) {
        return condition == null ? method : withWhere.apply(method, condition);
    }
}
