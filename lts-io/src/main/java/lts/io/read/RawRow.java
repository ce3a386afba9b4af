package lts.io.read;

import java.text.Normalizer;
import java.util.Arrays;
import lts.api.BadInputException;
import lts.model.table.Variable;

/** The cells of one row as trimmed characters in one buffer, which is used again for the next row. */
final class RawRow {
    long line;
    char[] chars = new char[256];
    private int[] ends = new int[16];

    /** The numbers that a workbook stored as such; NaN for other cells. */
    private double[] typed = new double[16];

    private int size;

    void begin(long startingLine) {
        line = startingLine;
        size = 0;
    }

    int size() {
        return size;
    }

    int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    int end(int cell) {
        return ends[cell];
    }

    double typed(int cell) {
        return typed[cell];
    }

    boolean isEmpty(int cell) {
        return cell >= size || start(cell) == end(cell);
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = size;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff';
    }

    /** Adds a cell in which quotes are doubled. */
    void add(char[] buffer, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        if (length > Limits.CELL_LENGTH) {
            throw Limits.cellTooLong(line);
        }
        if (size == Limits.COLUMNS) {
            throw new BadInputException(
                    "line " + line + " has more than " + Limits.COLUMNS + " cells; are the rows and columns swapped?");
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
            typed = Arrays.copyOf(typed, 2 * size);
        }
        int start = start(size);
        if (start + length > chars.length) {
            Limits.checkHeap(line, 8L * (start + length));
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
        System.arraycopy(buffer, from, chars, start, to - from);
        typed[size] = Double.NaN;
        ends[size++] = start + to - from;
    }

    void addNumber(double number) {
        char[] text = Variable.spell(number).toCharArray();
        add(text, 0, text.length);
        typed[size - 1] = number;
    }

    /** Returns a cell's text, with accents composed, so that a name matches however it was stored. */
    String text(int cell) {
        String text =
                isEmpty(cell) ? "" : new String(chars, start(cell), end(cell) - start(cell)).replace("\"\"", "\"");
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    RawRow copy() {
        RawRow copy = new RawRow();
        copy.line = line;
        copy.size = size;
        copy.chars = Arrays.copyOf(chars, start(size));
        copy.ends = Arrays.copyOf(ends, size);
        copy.typed = Arrays.copyOf(typed, size);
        return copy;
    }
}
