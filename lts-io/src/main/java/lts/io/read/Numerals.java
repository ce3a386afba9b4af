package lts.io.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.Locale;

/** Reads numbers as people write them: with a decimal point or comma, and with digits in groups. */
final class Numerals {

    /** The largest double has 309 digits, which leaves room for separators and decimals. */
    private static final int LONGEST = 400;

    private final char[] plain = new char[LONGEST];
    private int size;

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
