package lts.api;

import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * Something that the user should know about a result. A program goes by its code, which is stable; the text is for people,
 * and may change between releases. Immutable.
 */
public final class Notice {
    /** What a notice means for the result. A later release may add kinds. */
    public enum Kind {
        /** Something to know before trusting the result, which is also listed among its warnings. */
        WARNING,
        /** A finding that speaks against the model. */
        DOUBT,
        /** Something to read beside the anomalies: what they share, or why their false discovery rate does not hold. */
        CAVEAT,
        /** A finding that needs no remedy, as the fit allows for it. */
        REMARK
    }

    private final Kind kind;
    private final String code;
    private final Message message;
    private final int[] rows;
    private final List<String> columns;
    private final List<Remedy> remedies;

    private Notice(Kind kind, String code, Message message, int[] rows, List<String> columns, List<Remedy> remedies) {
        this.kind = Objects.requireNonNull(kind);
        this.code = Objects.requireNonNull(code);
        this.message = Objects.requireNonNull(message);
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.remedies = List.copyOf(remedies);
    }

    /** Returns a notice of any kind. Its message keeps the remedies that it spells; {@link #withRemedies} adds others. */
    public static Notice of(Kind kind, String code, Message message) {
        return new Notice(kind, code, message, new int[0], List.of(), List.of());
    }

    /** Returns a notice that is also listed among a result's warnings. */
    public static Notice warning(String code, String text) {
        return of(Kind.WARNING, code, Message.of(text));
    }

    /** Returns a notice that is no warning, but a {@linkplain Kind#DOUBT doubt} about the model, which the summary shows. */
    public static Notice finding(String code, String text) {
        return of(Kind.DOUBT, code, Message.of(text));
    }

    /** Returns this notice about some rows, counted from 0. */
    public Notice withRows(int... concerned) {
        return new Notice(kind, code, message, concerned.clone(), columns, remedies);
    }

    /** Returns this notice about some columns, terms or coefficients. */
    public Notice withColumns(Collection<String> concerned) {
        return new Notice(kind, code, message, rows, List.copyOf(concerned), remedies);
    }

    /** Returns this notice with things to try, the most promising first. */
    public Notice withRemedies(List<Remedy> advice) {
        return new Notice(kind, code, message, rows, columns, advice);
    }

    /** Returns this notice with some words before its message, which say where it applies. */
    public Notice withPrefix(String prefix) {
        return new Notice(kind, code, Message.of(prefix).and(message), rows, columns, remedies);
    }

    /** Returns what it means for the result. */
    public Kind kind() {
        return kind;
    }

    /** Returns what it is about, such as {@code aliased}. */
    public String code() {
        return code;
    }

    /** Returns what it says, for a front end to spell. */
    public Message message() {
        return message;
    }

    /** Returns what it says, with any option as a flag. That may quote the data, so escape it. */
    public String text() {
        return message.text();
    }

    /** Tells whether it is a warning. */
    public boolean isWarning() {
        return kind == Kind.WARNING;
    }

    /** Returns a copy of the rows concerned; in a fit these are the table's, counted from 0. */
    public int[] rows() {
        return rows.clone();
    }

    /** Returns the columns, terms or coefficients concerned. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the things to try, each of which stands alone. */
    public List<Remedy> remedies() {
        return remedies;
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
