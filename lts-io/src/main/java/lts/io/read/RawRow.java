package lts.io.read;

import java.util.Arrays;
import java.util.BitSet;
import lts.api.BadInputException;
import lts.model.table.Variable;
import lts.model.text.Days;
import lts.model.text.Words;

/** The cells of one row as trimmed characters in one buffer, which is used again for the next row. */
final class RawRow {
    long line;

    /** Its number among the rows that are not empty, which is how --skip and --skip-footer count. */
    long place;

    /** Whether the first cell stood in quotes, so that it cannot begin a comment. */
    boolean beginsQuoted;

    /** Whether any cell is a workbook's date or time. It spares the plain numbers of a text two questions each. */
    boolean hasDays;

    /** Whether the source gives each cell a type, so that a numeral which is not {@link #typed} is declared as text. */
    boolean hasTypes;

    char[] chars = new char[256];
    private int[] ends = new int[16];

    /** The numbers that a workbook stored as such; NaN for other cells. */
    private double[] typed = new double[16];

    /** Those of them that it shows as dates, and as times. */
    private final BitSet dates = new BitSet();

    private final BitSet times = new BitSet();
    private int size;

    void begin(long startingLine) {
        line = startingLine;
        size = 0;
        if (hasDays) {
            hasDays = false;
            dates.clear();
            times.clear();
        }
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

    boolean isDeclaredText(int cell) {
        return hasTypes && Double.isNaN(typed[cell]);
    }

    boolean isTypedDate(int cell) {
        return dates.get(cell);
    }

    boolean isTypedTime(int cell) {
        return times.get(cell);
    }

    boolean isEmpty(int cell) {
        return cell >= size || start(cell) == end(cell);
    }

    /** Returns the first cell that is not empty, whose text begins the buffer. There must be one. */
    int firstFilled() {
        int cell = 0;
        while (ends[cell] == 0) {
            cell++;
        }
        return cell;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = size;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** Cuts cells off the end, or adds empty ones. */
    void resize(int cells) {
        size = Math.min(size, cells);
        while (size < cells) {
            addText("");
        }
    }

    /** Tells cheaply whether any cell begins as a number does. */
    boolean hasNumeral() {
        for (int cell = 0; cell < size; cell++) {
            if (!isEmpty(cell) && chars[start(cell)] >= '+' && chars[start(cell)] <= '9') {
                return true;
            }
        }
        return false;
    }

    /** Tells whether another row has the same text. */
    boolean repeats(RawRow other) {
        return Arrays.equals(chars, 0, start(size), other.chars, 0, other.start(other.size));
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

    void addText(String text) {
        char[] escaped = text.replace("\"", "\"\"").toCharArray();
        add(escaped, 0, escaped.length);
    }

    void addNumber(double number) {
        addText(Variable.spell(number));
        typed[size - 1] = number;
    }

    /** Adds a workbook's date, as days since its origin. */
    void addDate(double days, int origin) {
        addText(Days.spell(days + origin));
        typed[size - 1] = days;
        dates.set(size - 1);
        hasDays = true;
    }

    void addTime(double days) {
        addText(Days.clock(days));
        typed[size - 1] = days;
        times.set(size - 1);
        hasDays = true;
    }

    /** Returns a cell's text, with accents composed, so that a name matches however it was stored. */
    String text(int cell) {
        return isEmpty(cell)
                ? ""
                : Words.composed(new String(chars, start(cell), end(cell) - start(cell)).replace("\"\"", "\""));
    }

    /** Tells cheaply whether a word could be a date or an amount: it has a digit, and is no plain code such as A17. */
    boolean mayBeValue(int cell) {
        if (isEmpty(cell)) {
            return false;
        }
        boolean digit = false;
        boolean code = Character.isLetter(chars[start(cell)]);
        for (int i = start(cell); i < end(cell); i++) {
            digit |= chars[i] >= '0' && chars[i] <= '9';
            code &= Character.isLetterOrDigit(chars[i]);
        }
        return digit && !code;
    }

    RawRow copy() {
        RawRow copy = new RawRow();
        copy.line = line;
        copy.place = place;
        copy.size = size;
        copy.beginsQuoted = beginsQuoted;
        copy.hasDays = hasDays;
        copy.hasTypes = hasTypes;
        copy.dates.or(dates);
        copy.times.or(times);
        copy.chars = Arrays.copyOf(chars, start(size));
        copy.ends = Arrays.copyOf(ends, size);
        copy.typed = Arrays.copyOf(typed, size);
        return copy;
    }
}
