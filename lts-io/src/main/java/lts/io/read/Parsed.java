package lts.io.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What a parser makes of a column's words. A long column mostly repeats a few, which are parsed once.
 *
 * @param <T> the parser's result
 */
final class Parsed<T> {
    /** The number of different words that are remembered: half a century of days. */
    private static final int MOST = 20_000;

    private final Variable cells;
    private final Function<String, @Nullable T> parser;
    private final Map<Integer, Optional<T>> known = new HashMap<>();

    Parsed(Variable cells, Function<String, @Nullable T> parser) {
        this.cells = cells;
        this.parser = parser;
    }

    /** Returns the result for a row that holds a word. */
    @Nullable
    T get(int row) {
        int code = cells.textCode(row);
        return code > MOST
                ? parser.apply(cells.text(row))
                : known.computeIfAbsent(code, key -> Optional.ofNullable(parser.apply(cells.text(row))))
                        .orElse(null);
    }
}
