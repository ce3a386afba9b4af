package lts.model.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A named column of a table. Each cell is a number, a word or missing. Immutable.
 *
 * <p>A number may keep its spelling as well, so that a code such as {@code 007} can be written out as it came in.
 */
public final class Variable {
    private static final int[] NO_TEXT = {};
    private static final int SHOWN = 10;

    private final String name;
    private final Column numbers;
    private final int[] codes;
    private final List<String> texts;

    private Variable(String name, Column numbers, int[] codes, List<String> texts) {
        this.name = Objects.requireNonNull(name);
        this.numbers = numbers;
        this.codes = codes;
        this.texts = texts;
    }

    /** Returns a column with a copy of the numbers. NaN is a missing value. */
    public static Variable ofNumbers(String name, double... values) {
        return new Variable(name, Column.of(values), NO_TEXT, List.of());
    }

    /** Returns a column that shares the numbers. NaN is a missing value. */
    public static Variable ofNumbers(String name, Column values) {
        return new Variable(name, values, NO_TEXT, List.of());
    }

    /** Returns a column of words, which a formula treats as a factor. Null is a missing value. */
    public static Variable ofWords(String name, @Nullable String... words) {
        Builder builder = builder();
        for (String word : words) {
            builder.add(Double.NaN, word);
        }
        return builder.build(name);
    }

    /** Returns a builder that takes one cell at a time. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns this column with the words that pass a test turned into missing values. */
    public Variable withMissing(Predicate<String> isMissing) {
        BitSet dropped = new BitSet();
        for (int code = 1; code <= texts.size(); code++) {
            dropped.set(code, isMissing.test(texts.get(code - 1)));
        }
        return dropped.isEmpty()
                ? this
                : new Variable(
                        name,
                        numbers,
                        Arrays.stream(codes)
                                .map(code -> dropped.get(code) ? 0 : code)
                                .toArray(),
                        texts);
    }

    /** Returns the column's name. */
    public String name() {
        return name;
    }

    /** Returns the number of cells. */
    public int size() {
        return numbers.size();
    }

    /** Returns the cells as numbers, with NaN for words and missing values. */
    public Column numbers() {
        return numbers;
    }

    /** Tells whether a cell is neither a number nor a word. */
    public boolean isMissing(int row) {
        return Double.isNaN(numbers.get(row)) && !hasText(row);
    }

    /** Tells whether a cell is text that is not a number. */
    public boolean isWord(int row) {
        return hasText(row) && Double.isNaN(numbers.get(row));
    }

    /** Tells whether a cell is a word, or a number that kept its spelling. */
    public boolean hasText(int row) {
        return codes.length > 0 && codes[row] > 0;
    }

    /** Returns a cell as text: its own, or the shortest that gives its number back; empty if it is missing. */
    public String text(int row) {
        return hasText(row) ? texts.get(codes[row] - 1) : Double.isNaN(numbers.get(row)) ? "" : spell(numbers.get(row));
    }

    /** Returns a number as it appears in the names of factor levels: without a needless point or exponent. */
    public static String spell(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        return Math.abs(number) < 1e15 && Math.abs(number) >= 1e-4
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    String shown(int row) {
        return isMissing(row) ? "NA" : Words.shortened(text(row));
    }

    /** Returns the name, the size and the first cells. */
    @Override
    public String toString() {
        StringJoiner cells = new StringJoiner(
                ", ", name + " (" + Words.count(size(), "cell") + "): ", size() > SHOWN ? ", ..." : "");
        IntStream.range(0, Math.min(SHOWN, size())).forEach(row -> cells.add(shown(row)));
        return Words.printable(cells.toString());
    }

    /** Collects cells in primitive chunks, so that time and memory are linear. For one thread, and for one use. */
    public static final class Builder {
        private static final int CHUNK = 1 << 14;

        private final List<double[]> full = new ArrayList<>();
        private final Map<String, Integer> dictionary = new LinkedHashMap<>();
        private double[] chunk = new double[16];
        private int[] codes = NO_TEXT;
        private int size;
        private long textBytes;

        private Builder() {}

        /** Adds a number; NaN is a missing value. */
        public void add(double number) {
            int at = size - full.size() * CHUNK;
            if (at == CHUNK) {
                full.add(chunk);
                chunk = new double[CHUNK];
                at = 0;
            } else if (at == chunk.length) {
                chunk = Arrays.copyOf(chunk, 2 * at);
            }
            chunk[at] = number;
            size++;
        }

        /** Adds a cell with text: a word if the number is NaN, and otherwise that number's spelling. */
        public void add(double number, @Nullable String text) {
            if (text != null) {
                if (codes.length <= size) {
                    codes = Arrays.copyOf(codes, size + size / 2 + 16);
                }
                int known = dictionary.size();
                codes[size] = dictionary.computeIfAbsent(text, key -> known + 1);
                textBytes += codes[size] > known ? 100 + 2L * text.length() : 0;
            }
            add(number);
        }

        /** Returns roughly how much memory the cells take so far. */
        public long bytes() {
            return 8L * size + 4L * codes.length + textBytes;
        }

        @Override
        public String toString() {
            return "Variable.Builder[" + Words.count(size, "cell") + "]";
        }

        /** Returns the column, and lets go of the chunks. */
        public Variable build(String name) {
            double[] values = new double[size];
            for (int i = 0; i <= full.size(); i++) {
                System.arraycopy(
                        i < full.size() ? full.get(i) : chunk, 0, values, i * CHUNK, Math.min(CHUNK, size - i * CHUNK));
            }
            Variable variable = new Variable(
                    name,
                    Column.adopt(values),
                    dictionary.isEmpty() ? NO_TEXT : Arrays.copyOf(codes, size),
                    List.copyOf(dictionary.keySet()));
            full.clear();
            dictionary.clear();
            codes = NO_TEXT;
            size = 0;
            return variable;
        }
    }
}
