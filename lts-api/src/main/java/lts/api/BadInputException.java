package lts.api;

import java.util.Collection;
import java.util.stream.Collectors;

/** The data or the request cannot be used. The message names the cause, and is meant for the end user. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 30;

    /** Creates the exception with a message that names the cause and, if there is one, the remedy. */
    public BadInputException(String message) {
        super(message);
    }

    /** Creates the exception from a lower-level failure. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Reports a name that is not among the known ones, suggesting the nearest and listing them.
     *
     * @param what the kind of thing in the singular, such as "solver" or "column"
     */
    public static BadInputException unknown(String what, String name, Collection<String> known) {
        String hint = Spelling.nearest(name, known)
                .map(s -> " Did you mean '" + s + "'?")
                .orElse("");
        String list = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ..." : "");
        return new BadInputException("unknown " + what + " '" + name + "'." + hint
                + (known.isEmpty() ? " There are none." : " Known " + what + "s: " + list));
    }
}
