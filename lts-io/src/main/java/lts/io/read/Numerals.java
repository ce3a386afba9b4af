package lts.io.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.Locale;

/** Reads numbers as people write them: with a decimal point or comma, and with digits in groups. */
final class Numerals {

    /** The largest double has 309 digits, which leaves room for separators and decimals. */
    private static final int LONGEST = 400;

    /** A whole number with this number of digits is exact as a double, and so is the power of ten that divides it. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final char[] plain = new char[LONGEST];
    private int size;
    private int stop;

    /** Returns a cell's number under a decimal mark, or NaN if it is none. */
    double parse(RawRow row, int cell, char decimal) {
        if (!Double.isNaN(row.typed(cell))) {
            return row.typed(cell);
        }
        return row.isEmpty(cell) ? Double.NaN : parse(row.chars, row.start(cell), row.end(cell), decimal);
    }

    double parse(String text, char decimal) {
        return parse(text.toCharArray(), 0, text.length(), decimal);
    }

    private double parse(char[] text, int start, int end, char decimal) {
        double number = scan(text, start, end, decimal);
        return stop == end && !Double.isNaN(number) ? number : parseInFull(text, start, end, decimal);
    }

    /**
     * Reads a plain number as far as it goes, which {@link #stop} then tells; or returns NaN. Most have a few digits about a mark,
     * for which one division gives the nearest double (Clinger 1990).
     */
    double scan(char[] text, int start, int end, char decimal) {
        // No branch depends on the sign, which the processor could not predict.
        int negative = start < end ? ((text[start] ^ '-') - 1) >>> 31 : 0;
        int first = start + negative;
        int mark = -1;
        long whole = 0;
        int at = first;
        for (; at < end && isDigit(text[at]); at++) {
            whole = 10 * whole + (text[at] - '0');
        }
        if (at < end && text[at] == decimal) {
            for (mark = at++; at < end && isDigit(text[at]); at++) {
                whole = 10 * whole + (text[at] - '0');
            }
        }
        stop = at;
        int digits = at - first - (mark < 0 ? 0 : 1);
        if (digits == 0 || digits > EXACT_DIGITS || (at < end && (text[at] == 'e' || text[at] == 'E'))) {
            return digits > 0 && (mark < 0 || decimal == '.') ? scanLong(text, start, end) : Double.NaN;
        }
        return whole / TENS[mark < 0 ? 0 : at - mark - 1] * (1 - 2 * negative);
    }

    private static boolean isDigit(char c) {
        return (char) (c - '0') <= 9;
    }

    /** Goes on over any exponent, and leaves the rounding to the library. */
    private double scanLong(char[] text, int start, int end) {
        boolean complete = true;
        if (stop < end && (text[stop] == 'e' || text[stop] == 'E')) {
            stop += stop + 1 < end && (text[stop + 1] == '-' || text[stop + 1] == '+') ? 2 : 1;
            int exponent = stop;
            while (stop < end && text[stop] >= '0' && text[stop] <= '9') {
                stop++;
            }
            complete = stop > exponent;
        }
        return complete && stop - start <= LONGEST
                ? JavaDoubleParser.parseDouble(text, start, stop - start)
                : Double.NaN;
    }

    int stop() {
        return stop;
    }

    private double parseInFull(char[] text, int start, int end, char decimal) {
        if (end - start > LONGEST) {
            return Double.NaN;
        }
        size = 0;
        int first = sign(text, start, end);
        int at = digits(text, first, end);
        if (at < end && at > first && at - first <= 3 && text[first] != '0' && isGroupMark(text[at], decimal)) {
            at = groups(text, at, end);
        }
        boolean any = at > first;
        if (at < end && text[at] == decimal) {
            plain[size++] = '.';
            int fraction = at + 1;
            at = digits(text, fraction, end);
            any |= at > fraction;
        }
        if (any && at < end && (text[at] == 'e' || text[at] == 'E')) {
            plain[size++] = 'e';
            int exponent = sign(text, at + 1, end);
            at = digits(text, exponent, end);
            any = at > exponent;
        }
        return any && at == end ? JavaDoubleParser.parseDouble(plain, 0, size) : infinity(text, first, end);
    }

    private double infinity(char[] text, int from, int end) {
        if (from == end
                || "iI∞".indexOf(text[from]) < 0
                || !List.of("inf", "infinity", "∞")
                        .contains(new String(text, from, end - from).toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        return size > 0 && plain[0] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private int sign(char[] text, int at, int end) {
        if (at < end && (text[at] == '-' || text[at] == '+' || text[at] == '\u2212')) {
            plain[size++] = text[at] == '+' ? '+' : '-';
            return at + 1;
        }
        return at;
    }

    private int digits(char[] text, int from, int end) {
        int at = from;
        while (at < end && text[at] >= '0' && text[at] <= '9') {
            plain[size++] = text[at++];
        }
        return at;
    }

    private static boolean isGroupMark(char c, char decimal) {
        return c != decimal && ",. '\u00a0\u202f\u2009\u2019".indexOf(c) >= 0;
    }

    /** Reads groups of three digits, or of two before the last as in India. Returns where it began if they are not. */
    private int groups(char[] text, int from, int end) {
        int at = from;
        int length = 3;
        while (at < end && text[at] == text[from] && (length == 3 || (length == 2 && text[from] == ','))) {
            int start = at + 1;
            at = digits(text, start, end);
            length = at - start;
        }
        return length == 3 ? at : from;
    }
}
