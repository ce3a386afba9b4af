package lts.io.read;

import java.util.Locale;
import java.util.Set;
import lts.model.table.Variable;

/** Collects the cells of one column, and knows the spellings of a missing value. */
final class ColumnSink {
    private static final Set<String> MISSING =
            Set.of("", "NA", "N/A", "n/a", "NaN", "nan", "NULL", "#N/A", "<NA>", "\\N");

    /** Among words these may be categories, so they are missing only among numbers. In lower case. */
    private static final Set<String> MISSING_AMONG_NUMBERS = Set.of(
            "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "nil", "missing", ".", "..", "-", "--", "–", "—", "?",
            "#nv", "#n/a");

    private static final int EXACT_DIGITS = 15;

    private final Variable.Builder cells = Variable.builder();
    private final Set<String> alsoMissing;
    private long numbers;
    private long words;

    ColumnSink(Set<String> alsoMissing) {
        this.alsoMissing = alsoMissing;
    }

    static boolean mayBeMissing(String text) {
        return MISSING.contains(text) || MISSING_AMONG_NUMBERS.contains(text.toLowerCase(Locale.ROOT));
    }

    void add(RawRow row, int cell, DecimalMark mark) {
        if (row.isEmpty(cell) || (!alsoMissing.isEmpty() && alsoMissing.contains(row.text(cell)))) {
            cells.add(Double.NaN);
            return;
        }
        double number = mark.parse(row, cell);
        if (!Double.isNaN(number)) {
            numbers++;
            cells.add(number, isCode(row, cell) ? row.text(cell) : null);
            return;
        }
        String text = row.text(cell);
        words += mayBeMissing(text) ? 0 : 1;
        cells.add(Double.NaN, MISSING.contains(text) ? null : text);
    }

    /** Tells whether a number is a string of digits that a double would spoil: with a leading zero, or very long. */
    private static boolean isCode(RawRow row, int cell) {
        int length = row.end(cell) - row.start(cell);
        boolean code = length > EXACT_DIGITS || (length > 1 && row.chars[row.start(cell)] == '0');
        for (int i = row.start(cell); code && i < row.end(cell); i++) {
            code = row.chars[i] >= '0' && row.chars[i] <= '9';
        }
        return code;
    }

    boolean isEmpty() {
        return numbers + words == 0;
    }

    long bytes() {
        return cells.bytes();
    }

    Variable build(String name) {
        Variable variable = cells.build(name);
        return numbers >= words ? variable.withMissing(ColumnSink::mayBeMissing) : variable;
    }
}
