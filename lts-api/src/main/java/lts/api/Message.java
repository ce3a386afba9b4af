package lts.api;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.api.syntax.Options;
import org.jspecify.annotations.Nullable;

/**
 * A text for people that holds its options as data, so that each front end can spell them: as flags, methods or arguments.
 * It states a cause, and may go on with advice. Immutable.
 *
 * <pre>{@code Message.of("row 3 is not finite").advising("; leave it out with ").option("where")}</pre>
 */
public final class Message {
    /** Plain text, or else options to be spelt. */
    private record Part(String text, @Nullable Remedy options, boolean isAdvice) {}

    private final List<Part> parts;
    private final List<Remedy> remedies;

    private Message(List<Part> parts, List<Remedy> remedies) {
        this.parts = parts;
        this.remedies = remedies;
    }

    /** Returns a message of plain text. */
    public static Message of(String text) {
        return new Message(List.of(new Part(Objects.requireNonNull(text), null, false)), List.of());
    }

    /** Returns this message followed by plain text. */
    public Message and(String text) {
        return and(of(text));
    }

    /** Returns this message followed by another, with the remedies of both. */
    public Message and(Message more) {
        boolean inAdvice = parts.get(parts.size() - 1).isAdvice;
        Stream<Part> added =
                more.parts.stream().map(part -> new Part(part.text, part.options, inAdvice || part.isAdvice));
        return new Message(
                Stream.concat(parts.stream(), added).toList(),
                Stream.concat(remedies.stream(), more.remedies.stream())
                        .distinct()
                        .toList());
    }

    /** Returns this message followed by text with which its advice begins. */
    public Message advising(String text) {
        return and(new Message(List.of(new Part(Objects.requireNonNull(text), null, true)), List.of()));
    }

    /** Returns this message followed by the name of an option, such as {@code missing}. */
    public Message option(String name) {
        return and(new Message(List.of(new Part("", Remedy.of(name, ""), false)), List.of()));
    }

    /** Returns this message followed by a remedy, which becomes one of its {@link #remedies}. */
    public Message remedy(Remedy remedy) {
        return and(new Message(List.of(new Part("", remedy, false)), List.of(remedy)));
    }

    /** Returns this message with one more remedy, which its text does not spell. */
    public Message offering(Remedy remedy) {
        return and(new Message(List.of(), List.of(remedy)));
    }

    /** Returns the things to try, each of which stands alone. */
    public List<Remedy> remedies() {
        return remedies;
    }

    /** Returns this message without its advice, for a front end that has advice of its own. */
    public Message withoutAdvice() {
        return new Message(parts.stream().filter(part -> !part.isAdvice).toList(), List.of());
    }

    /** Returns the text, with options as a function spells them. */
    public String text(Function<Remedy, String> spelling) {
        return parts.stream()
                .map(part -> part.options == null ? part.text : spelling.apply(part.options))
                .collect(Collectors.joining());
    }

    /** Returns the text, with options as flags of the command line. */
    public String text() {
        return text(remedy -> Options.asFlags(remedy.options()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && parts.equals(message.parts) && remedies.equals(message.remedies);
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    /** Returns the text, with options as methods in Java. */
    @Override
    public String toString() {
        return text(remedy -> Options.asJava(remedy.options()));
    }
}
