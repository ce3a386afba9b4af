package lts.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Numbers, lists and names as people read them, the same in every locale. */
public final class Words {
    private static final int MOST_ROWS_LISTED = 40;
    private static final int MOST_NAMES_LISTED = 10;
    /** So few rows are named rather than only counted. */
    public static final int MOST_NAMED = 8;

    private static final int LONGEST_QUOTED = 60;
    private static final int MOST_DIGITS = 16;

    /** With so few digits, a product errs by far less than it must then lie from a tie. */
    private static final int FEW_DIGITS = 10;

    private static final double FAR_FROM_TIE = 0.499;

    private Words() {}

    /** Rounds to six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
        }
        BigDecimal rounded = rounded(value, digits).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** One product gives a few digits unless it lies near a tie. Spelling the whole double first takes ten times as long. */
    private static BigDecimal rounded(double value, int digits) {
        double decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        double scaled = value * Math.pow(10, decimals);
        return digits <= FEW_DIGITS && Math.abs(scaled - Math.rint(scaled)) < FAR_FROM_TIE
                ? BigDecimal.valueOf((long) Math.rint(scaled), (int) decimals)
                : BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    /** Rounds a p-value to three digits, as far down as they mean anything. */
    public static String pValue(double value) {
        return value < 2e-16 ? "<2e-16" : number(value, 3);
    }

    /** Rounds a number to six digits, or spells a date to the second. */
    public static String value(double value, boolean isDate) {
        return isDate ? Days.spell(Math.rint(value * Days.SECONDS) / Days.SECONDS) : number(value);
    }

    /** Returns the number of digits, at least {@code least}, that shows two more than the first in which two values a distance apart differ. */
    public static int digitsApart(double value, double distance, int least) {
        double needed = Math.ceil(Math.log10(Math.abs(value) / Math.abs(distance))) + 2;
        return needed > least && distance != 0 ? (int) Math.min(MOST_DIGITS, needed) : least;
    }

    /** Rounds a number to six digits, or to enough more that it differs from another and keeps its units; or spells a date. */
    public static String apart(double value, double other, boolean isDate) {
        if (isDate) {
            return value(value, true);
        }
        int digits = digitsApart(value, value - other, 6);
        double whole = Math.floor(Math.log10(Math.abs(value))) + 1;
        return whole > 6 && whole < MOST_DIGITS
                ? rounded(value, Math.max(digits, (int) whole))
                        .stripTrailingZeros()
                        .toPlainString()
                : number(value, digits);
    }

    /** Writes a count with commas between its thousands. */
    public static String grouped(long count) {
        return count < 1000
                ? Long.toString(count)
                : grouped(count / 1000) + ","
                        + Long.toString(1000 + count % 1000).substring(1);
    }

    /** Returns a count with its noun, such as "1 row" or "3 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Lists rows by their numbers or names, and leaves the end of a long list out. */
    public static String rows(int[] rows, IntFunction<String> name) {
        List<String> names =
                Arrays.stream(rows).limit(MOST_ROWS_LISTED).mapToObj(name).toList();
        boolean bare = names.stream().allMatch(each -> each.indexOf(' ') < 0);
        return rows.length == 0
                ? "none"
                : String.join(bare ? " " : ", ", names)
                        + (rows.length > names.size() ? " and " + (rows.length - names.size()) + " more" : "");
    }

    /** Counts rows, and names them too if they are few. */
    public static String counted(int[] rows, IntFunction<String> name) {
        return rows.length > MOST_NAMED
                ? grouped(rows.length) + " rows"
                : count(rows.length, "row") + (rows.length == 0 ? "" : " (" + rows(rows, name) + ")");
    }

    /** Composes accents, so that a name matches however it was stored. Plain text does not load the normaliser. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Tells whether a character can steer a terminal, break a line or change the direction of the text after it. */
    public static boolean isControl(char c) {
        return Character.isISOControl(c)
                || c == 0x061c
                || c == 0x200e
                || c == 0x200f
                || (c >= 0x2028 && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069);
    }

    /** Replaces control characters, so that a name from a file cannot steer a terminal or disguise what follows it. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (isControl(safe.charAt(i))) {
                safe.setCharAt(i, Character.isWhitespace(safe.charAt(i)) ? ' ' : '?');
            }
        }
        return safe.toString();
    }

    /** Cuts a cell's text to a length that fits a message or a table. */
    public static String shortened(String text) {
        if (text.length() <= LONGEST_QUOTED) {
            return text;
        }
        return text.substring(0, LONGEST_QUOTED - (Character.isLowSurrogate(text.charAt(LONGEST_QUOTED)) ? 1 : 0))
                + "...";
    }

    /** Lists names, and leaves the end of a long list out. */
    public static String list(Collection<String> names) {
        StringJoiner list = new StringJoiner(", ");
        names.stream().limit(MOST_NAMES_LISTED).forEach(list::add);
        return list + (names.size() > MOST_NAMES_LISTED ? " and " + (names.size() - MOST_NAMES_LISTED) + " more" : "");
    }

    /** Describes an object by its type and those of its choices that were made; names and values alternate. */
    public static String choices(String type, @Nullable Object... choices) {
        StringJoiner text = new StringJoiner(", ", type + "[", "]");
        for (int i = 0; i < choices.length; i += 2) {
            if (choices[i + 1] != null) {
                text.add(choices[i] + "=" + choices[i + 1]);
            }
        }
        return printable(text.toString());
    }
}
