package lts.io.read;

import java.nio.charset.Charset;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Message;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Null stands for "find out".
 *
 * @param delimiter a space stands for any run of spaces and tabs
 * @param skip rows to ignore above the table, not counting empty ones
 * @param footer rows to ignore at the end, not counting empty ones
 * @param missing further spellings of a missing value
 * @param threads the most that may read it
 */
public record Dialect(
        @Nullable Charset charset,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable Boolean header,
        @Nullable Integer skip,
        @Nullable Integer footer,
        @Nullable String sheet,
        @Nullable FieldOrder dateOrder,
        Set<String> missing,
        int threads) {
    /** Refuses the choices that only rows of cells have, for a {@code source} that names and types its own values. */
    void refuseLayout(String source) {
        String[] options = {"delimiter", "header", "skip", "skip-footer", "sheet"};
        @Nullable Object[] choices = {delimiter, header, skip, footer, sheet};
        for (int i = 0; i < options.length; i++) {
            if (choices[i] != null) {
                throw inapplicable(options[i], "does not apply to " + source);
            }
        }
    }

    static BadInputException inapplicable(String option, String reason) {
        return new BadInputException(
                "inapplicable-option",
                Message.of("").option(option).and(" " + reason).advising("; leave it out"));
    }

    Dialect withoutSheet() {
        return new Dialect(charset, delimiter, decimal, header, skip, footer, null, dateOrder, missing, threads);
    }
}
