package lts.api;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The data or the request cannot be used. A program goes by the {@link #code}, which is stable. The message names the cause,
 * and is meant for the end user: {@link #getMessage} spells options as flags, and a stack trace as methods. After
 * serialisation only the code and the text are left.
 */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 30;
    private static final String GENERAL = "bad-input";

    /** Null in what an earlier release serialised. */
    private final @Nullable String code;

    private final transient @Nullable Message message;
    private final transient @Nullable List<String> columns;

    /** Creates the exception with a message that names the cause and, if there is one, the remedy. */
    public BadInputException(String message) {
        super(message);
        this.code = GENERAL;
        this.message = null;
        this.columns = null;
    }

    /** Creates the exception from a lower-level failure. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
        this.code = GENERAL;
        this.message = null;
        this.columns = null;
    }

    /** Creates the exception with a code, such as {@code not-a-number}, and the columns concerned. */
    public BadInputException(String code, Message message, String... columns) {
        super(message.text());
        this.code = Objects.requireNonNull(code);
        this.message = message;
        this.columns = List.of(columns);
    }

    /** Returns the cause as a code. It is {@code bad-input} where there is no narrower one, which a later release may add. */
    public String code() {
        return code == null ? GENERAL : code;
    }

    /** Returns the message, for a front end to spell. */
    public Message message() {
        return message == null ? Message.of(String.valueOf(getMessage())) : message;
    }

    /** Returns the columns concerned, if they are known. */
    public List<String> columns() {
        return columns == null ? List.of() : columns;
    }

    /** Returns the things to try, each of which stands alone. */
    public List<Remedy> remedies() {
        return message().remedies();
    }

    /** Returns an exception that is caused by this one and has its code, with some words before the message. */
    public BadInputException withPrefix(String prefix) {
        BadInputException wider = new BadInputException(
                code(), Message.of(prefix).and(message()), columns().toArray(String[]::new));
        wider.initCause(this);
        return wider;
    }

    /** Returns the class and the message, with options as methods in Java. */
    @Override
    @SuppressWarnings("OverrideThrowableToString") // Programs rely on getMessage as it is.
    public String toString() {
        return getClass().getName() + ": " + message();
    }

    /**
     * Reports a name that is not among the known ones, suggesting the nearest and listing them. The code is {@code unknown-} and the kind.
     *
     * @param what the kind of thing in the singular, such as "solver" or "column"
     */
    public static BadInputException unknown(String what, String name, Collection<String> known) {
        String hint = Spelling.nearest(name, known)
                .map(s -> " Did you mean '" + s + "'?")
                .orElse("");
        String list = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ..." : "");
        String plural = what.replaceFirst("y$", "ie") + "s";
        return new BadInputException(
                "unknown-" + what.replace(' ', '-'),
                Message.of("unknown " + what + " '" + name + "'." + hint
                        + (known.isEmpty() ? " There are none." : " Known " + plural + ": " + list)),
                what.equals("column") ? new String[] {name} : new String[0]);
    }
}
