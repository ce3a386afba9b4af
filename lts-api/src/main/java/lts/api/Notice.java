package lts.api;

import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * Something that the user should know about a result. A program goes by its code, which is stable; the text is for people,
 * and may change between releases. Immutable.
 */
public final class Notice {
    private final String code;
    private final String text;
    private final boolean warning;
    private final int[] rows;
    private final List<String> columns;
    private final List<Remedy> remedies;

    private Notice(String code, String text, boolean warning, int[] rows, List<String> columns, List<Remedy> remedies) {
        this.code = Objects.requireNonNull(code);
        this.text = Objects.requireNonNull(text);
        this.warning = warning;
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.remedies = List.copyOf(remedies);
    }

    /** Returns a notice that is also listed among a result's warnings. */
    public static Notice warning(String code, String text) {
        return new Notice(code, text, true, new int[0], List.of(), List.of());
    }

    /** Returns a notice that is no warning, but a finding about the data, which the summary shows. */
    public static Notice finding(String code, String text) {
        return new Notice(code, text, false, new int[0], List.of(), List.of());
    }

    /** Returns this notice about some rows, counted from 0. */
    public Notice withRows(int... concerned) {
        return new Notice(code, text, warning, concerned.clone(), columns, remedies);
    }

    /** Returns this notice about some columns, terms or coefficients. */
    public Notice withColumns(Collection<String> concerned) {
        return new Notice(code, text, warning, rows, List.copyOf(concerned), remedies);
    }

    /** Returns this notice with things to try, the most promising first. */
    public Notice withRemedies(List<Remedy> advice) {
        return new Notice(code, text, warning, rows, columns, advice);
    }

    /** Returns the kind of notice, such as {@code aliased}. */
    public String code() {
        return code;
    }

    /** Returns what it says. That may quote the data, so escape it. */
    public String text() {
        return text;
    }

    /** Tells whether it is a warning. */
    public boolean isWarning() {
        return warning;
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
        return code + ": " + text;
    }
}
