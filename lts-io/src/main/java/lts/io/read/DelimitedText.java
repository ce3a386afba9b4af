package lts.io.read;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import lts.api.BadInputException;
import lts.model.table.Table;

/** Splits text into cells with FastCSV, and passes them on without making a string of each. */
final class DelimitedText extends CsvCallbackHandler<Boolean> implements Bypass.Parser {

    /** The characters from which the separator is guessed: several lines even of a wide file. */
    private static final int HEAD = 1 << 17;

    private final Assembler assembler;
    private final RawRow row = new RawRow();
    private long skipped;

    private DelimitedText(Assembler assembler) {
        this.assembler = assembler;
    }

    static Table read(Decoder text, Dialect dialect) throws IOException {
        return read(text, dialect, HEAD, Bypass.BLOCK);
    }

    /** Reads a text of at least {@code longText} characters in blocks of a size, on all the threads. */
    static Table read(Decoder text, Dialect dialect, int longText, int block) throws IOException {
        char[] first = new char[HEAD];
        int size = 0;
        for (int read = 0; read >= 0 && size < HEAD; read = text.read(first, size, HEAD - size)) {
            size += read;
        }
        String head = new String(first, 0, size);
        head = head.startsWith("\ufeff") ? head.substring(1) : head;
        if (head.chars().limit(2000).filter(c -> c < 8).count() > 20) {
            throw new BadInputException(
                    "this is not a table: the readable kinds are CSV and other delimited text, JSON and .xlsx, plain or packed by gzip, bzip2 or zip");
        }
        PushbackReader whole = new PushbackReader(text, HEAD);
        if (beginsWithBracket(head) && JsonRows.isJson(head, size == HEAD)) {
            whole.unread(head.toCharArray());
            return JsonRows.read(whole, dialect, text::warnings);
        }
        head = Comments.withoutQuotes(head);
        Character named = dialect.delimiter();
        // Excel's own way to name the separator.
        if (head.regionMatches(true, 0, "sep=", 0, 4)
                && head.length() > 5
                && head.charAt(5) <= '\r'
                && "\"\r\n".indexOf(head.charAt(4)) < 0) {
            named = named == null ? head.charAt(4) : named;
            head = head.substring(5);
        }
        char separator = named != null ? named : Separators.find(head);
        whole.unread(head.toCharArray());
        DelimitedText cells = new DelimitedText(new Assembler(dialect, separator, head));
        boolean padded = separator > ' ' && (head.contains(separator + " \"") || head.contains("\" " + separator));
        Reader plain = separator == ' ' ? new SpaceCollapser(whole) : whole;
        cells.split(
                size < longText
                        ? plain
                        : new Bypass(plain, cells.assembler, cells, separator, !padded, dialect.threads(), block),
                separator,
                padded);
        return cells.assembler.finish(text.warnings(), 0);
    }

    /** Spares delimited text the loading of the JSON parser. */
    private static boolean beginsWithBracket(String head) {
        String start = head.stripLeading();
        return start.startsWith("{") || start.startsWith("[");
    }

    private void split(Reader text, char separator, boolean padded) {
        try {
            CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(padded)
                    .allowUnclosedQuote(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .maxBufferSize(4 * Limits.CELL_LENGTH)
                    .build(this, text)
                    .forEach(done -> {});
        } catch (CsvParseException | UncheckedIOException failure) {
            Throwable cause = failure;
            while (cause.getCause() != null && !(cause instanceof BadInputException)) {
                cause = cause.getCause();
            }
            if (cause instanceof BadInputException known) {
                throw known;
            }
            if (cause instanceof IOException broken) {
                throw new UncheckedIOException(broken);
            }
            throw String.valueOf(cause.getMessage()).contains("buffer size")
                    ? Limits.cellTooLong(row.line)
                    : new BadInputException(
                            "line " + row.line + " has a quote that is not closed, or text after a closing quote",
                            failure);
        }
    }

    @Override
    protected void beginRecord(long line) {
        row.begin(line + skipped);
    }

    @Override
    public long line() {
        return row.line - skipped;
    }

    @Override
    public void skip(int lines) {
        skipped += lines;
        row.line += lines;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        row.beginsQuoted = row.size() == 0 ? quoted : row.beginsQuoted;
        row.add(buffer, offset, length);
    }

    @Override
    protected Boolean buildRecord() {
        assembler.accept(row);
        return true;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return row.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}
}
