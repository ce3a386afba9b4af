package lts.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lts.linalg.data.Workers;
import lts.model.table.Variable;
import lts.model.text.Days;

/** Lines of comma-separated cells as UTF-8. All the threads spell them, a stretch of rows each, and they are written in order. */
public final class CsvLines {
    /** The cells of a stretch: some 200 kB of text. */
    private static final int CELLS = 16_000;
    /** Number of stretches for each thread before the threads meet. */
    private static final int STRETCHES_FOR_EACH = 4;

    private static final int MOST_STRETCHES = 64;
    /** No number takes more bytes with its comma. */
    private static final int LONGEST_NUMBER = 32;
    /** Decimals of up to 15 digits each have a double of their own. */
    private static final int DIGITS = 15;

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(20).toArray();
    /** From this size on, a variable spells its numbers without an exponent. */
    private static final double LEAST_PLAIN = 1e-4;

    /** Spells the cells of a row. It is called from several threads. */
    public interface Row {
        void spell(int row, CsvLines line);
    }

    /** Takes the leading bytes of an array, which end with a line. */
    public interface Sink {
        void write(byte[] bytes, int length) throws IOException;
    }

    private byte[] bytes = new byte[256];
    private int size;
    private int lineStart;

    private final byte[] lineEnd;

    private CsvLines(String lineEnd) {
        this.lineEnd = lineEnd.getBytes(StandardCharsets.UTF_8);
    }

    /** Writes the rows; {@code cells} is the approximate number of cells in each. */
    public static void write(int rows, int cells, int threads, String lineEnd, Row spelling, Sink out)
            throws IOException {
        Workers workers = new Workers(threads);
        int length = Math.max(1, CELLS / cells);
        int count = Math.min(MOST_STRETCHES, STRETCHES_FOR_EACH * workers.count());
        CsvLines[] stretches =
                Stream.generate(() -> new CsvLines(lineEnd)).limit(2L * count).toArray(CsvLines[]::new);
        // While one half of the stretches is spelt, one of the threads writes the other.
        for (long batch = 0; (batch - 1) * count * length < rows; batch++) {
            long first = batch * count * length;
            int half = (int) (batch % 2) * count;
            try {
                workers.run(count + 1, (worker, task) -> {
                    if (task == 0) {
                        Arrays.stream(stretches, count - half, 2 * count - half).forEach(stretch -> stretch.flush(out));
                    } else {
                        long from = first + (task - 1L) * length;
                        stretches[half + task - 1].spell(
                                (int) Math.min(rows, from), (int) Math.min(rows, from + length), spelling);
                    }
                });
            } catch (UncheckedIOException failure) {
                throw Objects.requireNonNull(failure.getCause());
            }
        }
    }

    private void spell(int from, int to, Row spelling) {
        for (int row = from; row < to; row++) {
            lineStart = size;
            spelling.spell(row, this);
            // The line end takes the place of the last comma.
            size--;
            add(lineEnd);
            size--;
        }
    }

    private void flush(Sink out) {
        try {
            out.write(bytes, size);
            size = 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    /** Adds text, in quotes if it holds a comma, a quote or a line end, or if it would begin a comment. */
    public void text(String text) {
        boolean quoted = size == lineStart && text.startsWith("#");
        for (int i = 0; i < text.length() && !quoted; i++) {
            char c = text.charAt(i);
            quoted = c == ',' || c == '"' || c == '\n' || c == '\r';
        }
        add((quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(StandardCharsets.UTF_8));
    }

    private void add(byte[] cell) {
        reserve(cell.length + 1);
        System.arraycopy(cell, 0, bytes, size, cell.length);
        size += cell.length;
        bytes[size++] = ',';
    }

    /** Adds a result: as a date, or with the digits that give its bits back; or a word in place of NaN. */
    public void number(double value, boolean isDate, String missing) {
        add((Double.isNaN(value) ? missing : isDate ? Days.spell(value) : NumberOutput.toString(value, true))
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Adds a finite or infinite number as {@link Variable#spell} has it, which is slow. Most data has few digits, and needs less. */
    public void datum(double value) {
        double magnitude = Math.abs(value);
        if (!(magnitude >= LEAST_PLAIN && magnitude < TENS[DIGITS])) {
            text(Variable.spell(value));
            return;
        }
        int decimals = DIGITS + 3;
        while (magnitude * TENS[decimals] >= TENS[DIGITS] - 0.5 && decimals > 0) {
            decimals--;
        }
        long digits = (long) Math.rint(magnitude * TENS[decimals]);
        if (digits / TENS[decimals] != magnitude) {
            String shortest = NumberOutput.toString(value, true);
            text(shortest.indexOf('E') < 0 ? shortest : Variable.spell(value));
            return;
        }
        decimal(value < 0, digits, DIGITS - decimals);
    }

    /** Adds fifteen digits, {@code before} of them before the point, without the zeros at their end. */
    private void decimal(boolean negative, long digits, int before) {
        reserve(LONGEST_NUMBER);
        bytes[size] = '-';
        int start = size + (negative ? 1 : 0);
        int first = start + (before > 0 ? 1 : 2 - before);
        int end = NumberOutput.outputLong(digits, bytes, first);
        for (int at = start; at < Math.max(first, start + before); at++) {
            bytes[at] = before > 0 ? bytes[at + 1] : (byte) '0';
        }
        bytes[start + Math.max(1, before)] = '.';
        while (bytes[end - 1] == '0') {
            end--;
        }
        size = bytes[end - 1] == '.' ? end - 1 : end;
        bytes[size++] = ',';
    }
}
