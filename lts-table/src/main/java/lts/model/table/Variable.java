package lts.model.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Message;
import lts.model.text.Days;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A named column of a table. Each cell is a number, a word or missing. Immutable.
 *
 * <p>A number may keep its spelling as well, so that {@code 007} or {@code 5%} can be written out as it came in.
 */
public final class Variable {
    private static final int[] NO_TEXT = {};
    private static final int SHOWN = 10;

    /** Fewer different words may as well be the levels of a factor. */
    private static final int LEAST_NAMES = 5;

    /** Among names, a few may be missing or be numbers. */
    private static final double SHARE_OF_NAMES = 0.9;

    /** What is known of a column besides its cells. */
    private record Reading(
            boolean date,
            int origin,
            @Nullable Message warning,
            @Nullable Message doubt,
            List<String> levels) {
        static final Reading PLAIN = new Reading(false, 0, null, null, List.of());
    }

    private final String name;
    private final Column numbers;
    private final int[] codes;
    private final List<String> texts;
    private final Reading reading;

    private Variable(String name, Column numbers, int[] codes, List<String> texts, Reading reading) {
        this.name = Objects.requireNonNull(name);
        this.numbers = numbers;
        this.codes = codes;
        this.texts = texts;
        this.reading = reading;
    }

    /** Returns a column with a copy of the numbers. NaN is a missing value. */
    public static Variable ofNumbers(String name, double... values) {
        return ofNumbers(name, Column.of(values));
    }

    /** Returns a column that shares the numbers. NaN is a missing value. */
    public static Variable ofNumbers(String name, Column values) {
        return new Variable(name, values, NO_TEXT, List.of(), Reading.PLAIN);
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
                        texts,
                        reading);
    }

    /** Returns this column with its words turned into the numbers that a function gives; NaN leaves a word as it is. */
    public Variable withNumbers(ToDoubleFunction<String> meaning) {
        double[] meanings = texts.stream().mapToDouble(meaning).toArray();
        double[] values = numbers.toArray();
        for (int row = 0; row < values.length; row++) {
            if (isWord(row)) {
                values[row] = meanings[codes[row] - 1];
            }
        }
        return new Variable(name, Column.adopt(values), codes, texts, reading);
    }

    /**
     * Returns this column with its numbers taken as days, to be written as dates. They are moved to the count of workbooks
     * of the 1900 system, in which 2023-01-05 is 44931.
     *
     * @param origin the day from which they count now: 0 in that system, 1462 in the 1904 system, 25569 for epoch days
     */
    public Variable asDates(int origin) {
        Column days = origin == 0
                ? numbers
                : Column.adopt(Arrays.stream(numbers.toArray())
                        .map(day -> day + origin)
                        .toArray());
        return new Variable(
                name, days, codes, texts, new Reading(true, origin, reading.warning, reading.doubt, reading.levels));
    }

    /** Returns this column with a note on how it was read, for a fit that uses it to repeat after the column's name. */
    public Variable withWarning(String note) {
        return withWarning(Message.of(note));
    }

    /** Does the same with a note that names options. */
    public Variable withWarning(Message note) {
        return new Variable(
                name,
                numbers,
                codes,
                texts,
                new Reading(reading.date, reading.origin, note, reading.doubt, reading.levels));
    }

    /** Returns this column with the reason why its meaning is open. A fit then refuses it, unless as {@code factor(x)}. */
    public Variable withDoubt(String reason) {
        return withDoubt(Message.of(reason));
    }

    /** Does the same with a reason that names options. */
    public Variable withDoubt(Message reason) {
        return new Variable(
                name,
                numbers,
                codes,
                texts,
                new Reading(reading.date, reading.origin, reading.warning, reason, reading.levels));
    }

    /**
     * Returns this column as a factor, even if it holds numbers, with levels in a given order: the first that occurs is the
     * reference. Levels are spelt as by {@link #text}, and any that are not listed come last.
     */
    public Variable withLevels(List<String> levels) {
        return new Variable(
                name,
                numbers,
                codes,
                texts,
                new Reading(reading.date, reading.origin, reading.warning, reading.doubt, List.copyOf(levels)));
    }

    /** Returns the levels that {@link #withLevels} declared, or none. */
    public List<String> levels() {
        return reading.levels;
    }

    /** Tells whether the numbers are dates. */
    public boolean isDate() {
        return reading.date;
    }

    /** Returns what {@link #asDates} added to the numbers as they were stored. */
    public int dateOrigin() {
        return reading.origin;
    }

    /** Returns the note on how the column was read. */
    public Optional<String> warning() {
        return warningMessage().map(Message::text);
    }

    /** Returns the same, for a front end to spell. */
    public Optional<Message> warningMessage() {
        return Optional.ofNullable(reading.warning);
    }

    /** Returns the reason why the column's meaning is open. */
    public Optional<String> doubt() {
        return doubtMessage().map(Message::text);
    }

    /** Returns the same, for a front end to spell. */
    public Optional<Message> doubtMessage() {
        return Optional.ofNullable(reading.doubt);
    }

    /** Tells whether nearly all cells are words, all different. Words that mostly begin otherwise than with a letter are amounts. */
    boolean holdsUniqueNames() {
        if (reading.doubt != null || texts.size() < Math.max(LEAST_NAMES, SHARE_OF_NAMES * size())) {
            return false;
        }
        BitSet seen = new BitSet();
        int lettered = 0;
        for (int row = 0; row < size(); row++) {
            if (isWord(row)) {
                if (seen.get(codes[row])) {
                    return false;
                }
                seen.set(codes[row]);
                lettered += !text(row).isEmpty() && Character.isLetter(text(row).codePointAt(0)) ? 1 : 0;
            }
        }
        return seen.cardinality() >= SHARE_OF_NAMES * size() && 2 * lettered > size();
    }

    Variable select(int[] rows) {
        double[] values = new double[rows.length];
        int[] kept = codes.length == 0 ? NO_TEXT : new int[rows.length];
        Arrays.setAll(values, i -> numbers.get(rows[i]));
        Arrays.setAll(kept, i -> codes[rows[i]]);
        return new Variable(name, Column.adopt(values), kept, texts, reading);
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
        return textCode(row) > 0;
    }

    /** Returns 0 for a cell without text, and otherwise a positive number that only cells of the same text share. */
    public int textCode(int row) {
        return codes.length == 0 ? 0 : codes[row];
    }

    /** Returns a cell as text: its own, its date, or the shortest that gives its number back; empty if it is missing. */
    public String text(int row) {
        if (hasText(row)) {
            return texts.get(codes[row] - 1);
        }
        double number = numbers.get(row);
        return Double.isNaN(number) ? "" : isDate() ? Days.spell(number) : spell(number);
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
        private final Chunks numbers = new Chunks();
        private final Map<String, Integer> dictionary = new LinkedHashMap<>();

        private int[] codes = NO_TEXT;
        private long textBytes;

        private Builder() {}

        /** Adds a number; NaN is a missing value. */
        public void add(double number) {
            numbers.add(number);
        }

        /** Adds {@code count} numbers of an array, from a position on. */
        public void add(double[] values, int from, int count) {
            numbers.add(values, Objects.checkFromIndexSize(from, count, values.length), count);
        }

        /** Adds a cell with text: a word if the number is NaN, and otherwise that number's spelling. */
        public void add(double number, @Nullable String text) {
            if (text != null) {
                reserveCodes(numbers.size() + 1);
                codes[numbers.size()] = code(text);
            }
            add(number);
        }

        private void reserveCodes(int cells) {
            if (codes.length < cells) {
                codes = Arrays.copyOf(codes, cells + cells / 2 + 16);
            }
        }

        private int code(String text) {
            int known = dictionary.size();
            int code = dictionary.computeIfAbsent(text, key -> known + 1);
            textBytes += code > known ? 100 + 2L * text.length() : 0;
            return code;
        }

        /** Adds the cells of another builder, such as one that another thread has filled. */
        public void addAll(Builder other) {
            int size = numbers.size();
            int count = other.numbers.size();
            if (!other.dictionary.isEmpty()) {
                int[] own = new int[other.dictionary.size() + 1];
                other.dictionary.forEach((text, code) -> own[code] = code(text));
                reserveCodes(size + count);
                for (int i = 0; i < Math.min(count, other.codes.length); i++) {
                    codes[size + i] = own[other.codes[i]];
                }
            }
            numbers.addAll(other.numbers);
        }

        /** Returns roughly how much memory the cells take so far. */
        public long bytes() {
            return 8L * numbers.size() + 4L * codes.length + textBytes;
        }

        @Override
        public String toString() {
            return "Variable.Builder[" + Words.count(numbers.size(), "cell") + "]";
        }

        /** Returns the column, and lets go of the chunks. */
        public Variable build(String name) {
            double[] values = numbers.drain();
            Variable variable = new Variable(
                    name,
                    Column.adopt(values),
                    dictionary.isEmpty() ? NO_TEXT : Arrays.copyOf(codes, values.length),
                    List.copyOf(dictionary.keySet()),
                    Reading.PLAIN);

            dictionary.clear();
            codes = NO_TEXT;
            return variable;
        }
    }
}
