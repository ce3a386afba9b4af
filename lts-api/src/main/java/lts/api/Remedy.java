package lts.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something to try, as the options to change and their new values. An option has the name of its flag on the command line,
 * without the dashes: {@code estimator}, {@code formula}, {@code where} and so on. Each front end words it in its own way.
 * An empty value stands for the option's name alone, as a {@link Message} may mention it.
 * Immutable.
 */
public final class Remedy {
    private final Map<String, String> options;

    private Remedy(Map<String, String> options) {
        this.options = Collections.unmodifiableMap(options);
    }

    /** Returns the remedy of setting one option. */
    public static Remedy of(String option, String value) {
        return new Remedy(Map.of()).and(option, value);
    }

    /** Returns this remedy with one more option. */
    public Remedy and(String option, String value) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.put(Objects.requireNonNull(option), Objects.requireNonNull(value));
        return new Remedy(all);
    }

    /** Returns the options, which are to be set together. */
    public Map<String, String> options() {
        return options;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Remedy remedy && options.equals(remedy.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return "Remedy" + options;
    }
}
