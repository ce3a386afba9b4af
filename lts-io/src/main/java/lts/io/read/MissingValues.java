package lts.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lts.api.Message;
import lts.api.Notice;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The spellings of a missing value: the usual ones, and those that the user named. */
final class MissingValues {
    private static final Set<String> ALWAYS =
            Set.of("", "NA", "N/A", "n/a", "NaN", "nan", "NULL", "#N/A", "<NA>", "\\N");

    /** Among words these may be categories, so they are missing only among numbers. In lower case. */
    private static final Set<String> AMONG_NUMBERS = Set.of(
            "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "nil", "missing", ".", "..", "-", "--", "–", "—", "?",
            "#nv", "#n/a");

    /** The named spellings, by the text and by the number that they match. */
    private final Map<String, String> byText = new HashMap<>();

    private final Map<Double, String> byNumber = new HashMap<>();
    private final Set<String> unmatched;
    final boolean anyNamed;

    /** Where a source has a null of its own, as a database has, NA among words is a word. */
    private final boolean hasNull;

    MissingValues(Set<String> named, boolean hasNull) {
        this.hasNull = hasNull;
        anyNamed = !named.isEmpty();
        unmatched = new TreeSet<>(named);
        Numerals numerals = new Numerals();
        for (String spelling : unmatched) {
            byText.put(Words.composed(spelling.strip()), spelling);
            char[] text = spelling.strip().toCharArray();
            double number = numerals.parse(spelling.strip(), '.');
            number = Double.isNaN(number) ? numerals.parse(spelling.strip(), ',') : number;
            if (!Double.isNaN(number) && !ColumnSink.isCode(text, 0, text.length)) {
                byNumber.put(number + 0.0, spelling);
            }
        }
        unmatched.removeIf(String::isBlank);
    }

    boolean isAlways(String text) {
        return !hasNull && ALWAYS.contains(text);
    }

    static boolean isAmongNumbers(String text) {
        return ALWAYS.contains(text) || AMONG_NUMBERS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Among amounts and dates, "none" may as well be a category or a zero, so it stays a word. */
    static boolean isAmongValues(String text) {
        return isAmongNumbers(text) && !text.equalsIgnoreCase("none") && !text.equalsIgnoreCase("nil");
    }

    boolean isNamed(RawRow row, int cell) {
        return isNamed(row.text(cell));
    }

    boolean isNamed(String text) {
        return matched(byText.get(text));
    }

    boolean isNamed(double number) {
        return matched(byNumber.get(number + 0.0));
    }

    private boolean matched(@Nullable String spelling) {
        if (spelling != null) {
            unmatched.remove(spelling);
        }
        return spelling != null;
    }

    /** Notes the spellings that a twin has met. */
    void addAll(MissingValues other) {
        unmatched.retainAll(other.unmatched);
    }

    List<Notice> warnings() {
        return unmatched.isEmpty()
                ? List.of()
                : List.of(Input.warning(Message.of("")
                        .option("missing")
                        .and(" " + Words.list(unmatched) + " matches no cell of the table")));
    }
}
