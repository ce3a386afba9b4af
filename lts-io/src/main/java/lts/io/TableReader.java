package lts.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import lts.api.BadInputException;
import lts.io.read.Dialect;
import lts.io.read.FieldOrder;
import lts.io.read.TableInput;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table from CSV, TSV, whitespace-separated text, JSON or an .xlsx workbook, plain or packed by gzip, bzip2 or
 * zip. Immutable.
 *
 * <p>It finds the encoding, the separator, the decimal mark and the header by itself. Where a file leaves a doubt, it
 * either adds to {@link Table#warnings} or throws a {@link BadInputException}; their texts name the command line's flags,
 * which match the methods here, and their {@link lts.api.Message}s hold those as data. Dates, times, percentages and amounts of money become numbers; what concerns only one
 * column stays with that {@link lts.model.table.Variable}, and counts only if the column is used.
 */
public final class TableReader {
    /** Filled before it is handed to the constructor, and never changed afterwards. */
    private static final class Choices {
        @Nullable
        Charset charset;

        @Nullable
        Character delimiter;

        @Nullable
        Character decimal;

        @Nullable
        Boolean header;

        @Nullable
        Integer skip;

        @Nullable
        Integer footer;

        @Nullable
        String sheet;

        @Nullable
        FieldOrder dateOrder;

        Set<String> missing = Set.of();

        int threads = Runtime.getRuntime().availableProcessors();
    }

    private static final int MOST_SKIPPED = 100_000;

    private final Consumer<Choices> choose;

    private TableReader(Consumer<Choices> choose) {
        this.choose = choose;
    }

    /** Returns a reader that finds everything out. */
    public static TableReader create() {
        return new TableReader(choices -> {});
    }

    /** Names the encoding of text that has no UTF-16 or UTF-32 byte-order mark. */
    public TableReader withEncoding(Charset charset) {
        return new TableReader(choose.andThen(choices -> choices.charset = charset));
    }

    /** Names the separator; a space stands for any run of spaces and tabs. */
    public TableReader withDelimiter(char delimiter) {
        if ("\"\r\n\0".indexOf(delimiter) >= 0) {
            throw new BadInputException("the delimiter cannot be a quote or a line end");
        }
        return new TableReader(choose.andThen(choices -> choices.delimiter = delimiter));
    }

    /** Names the decimal mark, a point or a comma. The other may then group digits. */
    public TableReader withDecimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new BadInputException("the decimal mark must be a point or a comma");
        }
        return new TableReader(choose.andThen(choices -> choices.decimal = mark));
    }

    /** Says whether the first row holds names. If not, the columns are V1, V2 and so on. */
    public TableReader withHeader(boolean header) {
        return new TableReader(choose.andThen(choices -> choices.header = header));
    }

    /** Says how many rows above the table to ignore, not counting empty ones. */
    public TableReader withSkip(int rows) {
        checkSkipped(rows);
        return new TableReader(choose.andThen(choices -> choices.skip = rows));
    }

    /** Says how many rows at the end to ignore, not counting empty ones. */
    public TableReader withSkipFooter(int rows) {
        checkSkipped(rows);
        return new TableReader(choose.andThen(choices -> choices.footer = rows));
    }

    private static void checkSkipped(int rows) {
        if (rows < 0 || rows > MOST_SKIPPED) {
            throw new BadInputException(
                    "the number of rows to skip must be from 0 to " + MOST_SKIPPED + ", not " + rows);
        }
    }

    /** Says which way round day and month are. Without it the dates of each column must show that themselves. */
    public TableReader withDateOrder(DateOrder order) {
        FieldOrder fields = FieldOrder.valueOf(order.name());
        return new TableReader(choose.andThen(choices -> choices.dateOrder = fields));
    }

    /** Names the sheet of a workbook, in place of the first; or the file to read from a zip archive. */
    public TableReader withSheet(String name) {
        return new TableReader(choose.andThen(choices -> choices.sheet = name));
    }

    /** Names spellings of a missing value besides the usual ones, such as {@code -999}, which also matches {@code -999.0}. */
    public TableReader withMissing(Collection<String> spellings) {
        Set<String> copy = Set.copyOf(spellings);
        return new TableReader(choose.andThen(choices -> choices.missing = copy));
    }

    /** Sets the most threads that read delimited text; one for each processor by default. The table is the same for any. */
    public TableReader withThreads(int threads) {
        if (threads < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + threads);
        }
        return new TableReader(choose.andThen(choices -> choices.threads = threads));
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException if it cannot be opened or is no table
     */
    public Table read(Path file) {
        Path regular = file.getFileSystem().equals(FileSystems.getDefault()) && Files.isRegularFile(file) ? file : null;
        return FileAccess.read(file, in -> TableInput.read(in, regular, dialect()))
                .withSource(String.valueOf(file.getFileName()));
    }

    /** Reads a stream to its end, and leaves it open. */
    public Table read(InputStream in) {
        try {
            return TableInput.read(in, null, dialect());
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException("cannot read the input: " + FileAccess.reason(failure), failure);
        }
    }

    Dialect dialect() {
        Choices c = new Choices();
        choose.accept(c);
        return new Dialect(
                c.charset,
                c.delimiter,
                c.decimal,
                c.header,
                c.skip,
                c.footer,
                c.sheet,
                c.dateOrder,
                c.missing,
                c.threads);
    }

    @Override
    public String toString() {
        Choices c = new Choices();
        choose.accept(c);
        return Words.choices(
                "TableReader",
                "encoding",
                c.charset,
                "delimiter",
                c.delimiter,
                "decimal",
                c.decimal,
                "header",
                c.header,
                "skip",
                c.skip,
                "skipFooter",
                c.footer,
                "sheet",
                c.sheet,
                "dateOrder",
                c.dateOrder,
                "missing",
                c.missing.isEmpty() ? null : new TreeSet<>(c.missing));
    }
}
