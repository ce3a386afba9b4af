package lts.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import lts.api.Column;
import lts.model.table.Variable;

/** Knows what stands below a table without being a part of it: notes, and a row of totals. */
final class Footer {
    private static final Set<String> NOTE_WORDS = Set.of(
            "source",
            "sources",
            "data source",
            "note",
            "notes",
            "footnote",
            "footnotes",
            "quelle",
            "anmerkung",
            "hinweis",
            "fuente",
            "fonte",
            "nota",
            "bron");

    private static final int LONGEST_NOTE_WORD = 12;

    private static final Set<String> TOTAL_WORDS = Set.of(
            "total",
            "totals",
            "grand total",
            "grand totals",
            "sum",
            "summe",
            "gesamt",
            "insgesamt",
            "totale",
            "totaal");

    /** A row that calls itself a total may be the sum of numbers that were rounded afterwards. */
    private static final double ROUNDED = 0.01;

    private static final double EXACT = 1e-6;

    /** A sum of fewer numbers can equal the next one by chance. */
    private static final int LEAST_TERMS = 4;

    private Footer() {}

    /** Tells whether a row is a note, provided that no data follows it. */
    static boolean isNote(RawRow row, Body body) {
        int first = row.firstFilled();
        boolean alone = first + 1 == row.width() && body.width > 1;
        return (alone && ("*©†`".indexOf(row.chars[0]) >= 0 || body.isWordAmongValues(row, first)))
                || beginsAsNote(row);
    }

    /** Tells whether a row begins with a word such as Source and a colon. */
    static boolean beginsAsNote(RawRow row) {
        for (int i = 0; row.chars[0] > '9' && i < Math.min(row.end(row.firstFilled()), LONGEST_NOTE_WORD + 2); i++) {
            if (row.chars[i] == ':') {
                return NOTE_WORDS.contains(new String(row.chars, 0, i).strip().toLowerCase(Locale.ROOT));
            }
        }
        return false;
    }

    /**
     * Returns the last row that has numbers if it holds the sums of the others, and would be fitted as one more observation;
     * otherwise -1.
     */
    static int totals(List<Variable> variables) {
        int last = -1;
        for (Variable variable : variables) {
            int row = variable.size() - 1;
            while (row > last && Double.isNaN(variable.numbers().get(row))) {
                row--;
            }
            last = Math.max(last, row);
        }
        if (last < 0) {
            return -1;
        }
        boolean labelled = false;
        for (Variable variable : variables) {
            labelled |= variable.isWord(last)
                    && TOTAL_WORDS.contains(
                            variable.text(last).replace(":", "").strip().toLowerCase(Locale.ROOT));
        }
        int sums = 0;
        for (Variable variable : variables) {
            sums += isSum(variable.numbers(), last, labelled ? ROUNDED : EXACT) ? 1 : 0;
        }
        return sums >= (labelled ? 1 : Math.max(2, variables.size() / 3)) ? last : -1;
    }

    private static boolean isSum(Column values, int last, double tolerance) {
        double sum = 0;
        int terms = 0;
        for (int i = 0; i < last; i++) {
            double value = values.get(i);
            if (Math.abs(value) > 0) {
                sum += value;
                terms++;
            }
        }
        return terms >= LEAST_TERMS
                && sum != 0
                && Double.isFinite(sum)
                && Math.abs(sum - values.get(last)) <= tolerance * Math.abs(sum);
    }
}
