package lts.io.read;

import lts.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** Some lines of a text, which a thread tries to read as plain rows on the guess that they begin with a row. */
final class TextBlock {
    /** After a row that holds more than numbers, this number of rows is not tried as numbers. */
    private static final int PAUSE = 20;

    final char[] chars;
    int size;
    /** The rows, if all are plain; otherwise null. */
    Assembler.@Nullable Part part;
    /** The number of their lines. */
    int lines;

    /** Rows of plain numbers by columns, each with room for the most such rows that the block can hold. */
    private double[] numbers = {};

    private final RawRow row = new RawRow();
    private final Numerals numerals = new Numerals();

    TextBlock(int capacity) {
        chars = new char[capacity];
    }

    /**
     * Tries to fill a part. It gives up at anything but whole lines of cells that have no quote or stand wholly in quotes, and
     * at any error: FastCSV then reads the block in its turn, and knows the line.
     *
     * @param quotes whether FastCSV takes quotes as they stand, without padding
     */
    void read(Assembler.@Nullable Part empty, char separator, boolean quotes) {
        part = null;
        lines = 0;
        if (empty == null || size == 0 || chars[size - 1] != '\n') {
            return;
        }
        try {
            // A separator that a number may hold ends a cell only for the full reading.
            int width = ",;\t| ".indexOf(separator) >= 0 ? empty.numericWidth() : 0;
            int nextTry = width > 0 ? 0 : Integer.MAX_VALUE;
            int at = 0;
            while (at >= 0 && at < size) {
                if (lines >= nextTry) {
                    at = readNumbers(at, separator, width, empty.rows);
                    nextTry = lines + PAUSE;
                } else {
                    row.begin(++lines);
                    at = readRow(at, separator, quotes);
                    at = at >= 0 && empty.accept(row) ? at : -1;
                }
            }
            part = at == size ? empty : null;
        } catch (BadInputException refused) {
            part = null;
        }
    }

    /** Reads rows of plain numbers without a copy of their text, and returns where the first other row begins. */
    private int readNumbers(int start, char separator, int width, DataRows rows) {
        // While the mark is open, a cell that has one is for the full reading. A digit is never taken as the mark.
        char decimal = rows.decimal() == 0 || rows.decimal() == separator ? '0' : rows.decimal();
        // A number and its separator take two characters, and the last row may be given up halfway.
        int stride = size / (2 * width) + 1;
        if (numbers.length < stride * width) {
            numbers = new double[chars.length / 2 + width];
        }
        int at = start;
        int count = 0;
        while (at < size) {
            int next = readNumbers(at, separator, decimal, count, stride, stride * width);
            if (next < 0) {
                break;
            }
            count++;
            at = next;
        }
        if (count > 0) {
            lines += count;
            rows.addNumbers(numbers, stride, count, lines);
        }
        return at;
    }

    private int readNumbers(int start, char separator, char decimal, int place, int stride, int end) {
        int stop = start - 1;
        for (int j = place; j < end; j += stride) {
            if (j > place && chars[stop] != separator) {
                return -1;
            }
            int from = stop + 1;
            numbers[j] = numerals.scan(chars, from, size, decimal);
            stop = numerals.stop();
            if (Double.isNaN(numbers[j])
                    || (numbers[j] == Math.rint(numbers[j]) && ColumnSink.isCode(chars, from, stop))) {
                return -1;
            }
        }
        return afterLineEnd(stop);
    }

    private int afterLineEnd(int at) {
        return chars[at] == '\n' ? at + 1 : chars[at] != '\r' ? -1 : chars[at + 1] == '\n' ? at + 2 : at + 1;
    }

    /** Returns where the next row begins, or &minus;1. The line feed at the block's end stops every scan outside quotes. */
    private int readRow(int start, char separator, boolean quotes) {
        char[] text = chars;
        row.beginsQuoted = text[start] == '"';
        for (int at = start; ; at++) {
            int from = at;
            char c = text[at];
            if (c == '"') {
                at = quotes ? closingQuote(at + 1) : -1;
                if (at < 0) {
                    return -1;
                }
                row.add(text, from + 1, at - from - 1);
                c = text[++at];
            } else {
                while (c != separator && (c > '"' || (c != '\n' && c != '\r' && c != '"'))) {
                    c = text[++at];
                }
                row.add(text, from, at - from);
            }
            if (c != separator) {
                return afterLineEnd(at);
            }
        }
    }

    private int closingQuote(int from) {
        for (int at = from; at < size - 1; at++) {
            if (chars[at] != '"') {
                lines += endsLine(at) ? 1 : 0;
            } else if (chars[++at] != '"') {
                return at - 1;
            }
        }
        return -1;
    }

    private boolean endsLine(int at) {
        return chars[at] == '\n' || (chars[at] == '\r' && (at + 1 == size || chars[at + 1] != '\n'));
    }

    /** Counts the line ends as FastCSV does: CR, LF, or both together. */
    int countLines() {
        int count = 0;
        for (int at = 0; at < size; at++) {
            count += endsLine(at) ? 1 : 0;
        }
        return count;
    }
}
