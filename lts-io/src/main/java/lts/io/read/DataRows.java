package lts.io.read;

import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Deals a table's data rows out to its columns. It holds back what look like notes, until it sees whether data follows. */
final class DataRows {

    /** Notes are held back until data follows or the file ends. More lines than this are no footer. */
    private static final int MOST_NOTES = 100;

    final Layout layout;
    final Body body;
    private final Dialect dialect;
    private final char separator;
    private final DecimalMark mark;
    private final MissingValues missing;
    private final List<ColumnSink> columns = new ArrayList<>();
    private final List<RawRow> notes = new ArrayList<>();

    /** A row among the notes that looks like a header. If data follows it, the file is refused at its end. */
    private @Nullable RawRow secondHeader;

    /** The place of the second table's last row so far; 0 if there is no such table. */
    private long secondEnd;

    private boolean hasThird;
    private long rows;
    private long lastLine;
    private long lastPlace;
    private long unchecked;
    private long shortRows;
    private long firstShortLine;

    DataRows(Layout layout, Body body, Dialect dialect, char separator, DecimalMark mark) {
        this.layout = layout;
        this.body = body;
        this.dialect = dialect;
        this.separator = separator;
        this.mark = mark;
        this.missing = new MissingValues(dialect.missing(), false);
        layout.names().forEach(name -> columns.add(new ColumnSink(missing)));
    }

    void add(RawRow row) {
        if (secondEnd > 0) {
            followSecond(row);
            return;
        }
        boolean isHeader = rows > 0 && isHeader(row, row.line > lastLine + 1);
        if (notes.size() < MOST_NOTES && (isHeader || Footer.isNote(row, body))) {
            notes.add(row.copy());
            // A title is narrower than the header below it, and a row of units is no wider.
            if (isHeader && (secondHeader == null || row.width() > secondHeader.width())) {
                secondHeader = notes.get(notes.size() - 1);
            }
            return;
        }
        if (secondHeader != null) {
            secondEnd = row.place;
            lastLine = row.line;
            return;
        }
        if (!notes.isEmpty()) {
            notes.forEach(this::append);
            notes.clear();
        }
        append(row);
    }

    /** Finds where the second table ends, so that the advice on reading it leaves out any third. */
    private void followSecond(RawRow row) {
        hasThird |= isHeader(row, row.line > lastLine + 1);
        if (!hasThird && !Footer.isNote(row, body)) {
            secondEnd = row.place;
            lastLine = row.line;
        }
    }

    /** Returns an empty twin, in which another thread can collect rows for {@link #addAll}. */
    DataRows twin() {
        DecimalMark own = mark.copy();
        return new DataRows(layout, new Body(body, own), dialect, separator, own);
    }

    /** Adds a row if it is data wherever it stands, and tells whether it is. */
    boolean addPlain(RawRow row) {
        if (isHeader(row, true) || Footer.isNote(row, body)) {
            return false;
        }
        append(row);
        return true;
    }

    /** Tells whether {@link #addNumbers} may stand in for a row that has a plain number in each column. */
    boolean takesNumbers() {
        return !missing.anyNamed && layout.cells() <= columns.size() && body.takesNumbers();
    }

    /** Adds rows whose columns begin a stride apart, and of which the last is on a line. */
    void addNumbers(double[] numbers, int stride, int count, long line) {
        for (int j = 0; j < columns.size(); j++) {
            columns.get(j).addPlain(numbers, j * stride, count);
        }
        rows += count;
        lastPlace = rows;
        lastLine = line;
    }

    /** Returns the decimal mark, or 0 while nothing has decided it. */
    char decimal() {
        return mark.known();
    }

    /** Adds the rows of a twin that began after the given numbers of lines and places, unless the rows before them change what they mean. */
    boolean addAll(DataRows twin, long lines, long places) {
        if (!notes.isEmpty() || !mark.adopt(twin.mark)) {
            return false;
        }
        for (int j = 0; j < columns.size(); j++) {
            columns.get(j).addAll(twin.columns.get(j));
        }
        missing.addAll(twin.missing);
        firstShortLine = shortRows == 0 ? lines + twin.firstShortLine : firstShortLine;
        shortRows += twin.shortRows;
        if (twin.rows > 0) {
            rows += twin.rows;
            lastLine = lines + twin.lastLine;
            lastPlace = places + twin.lastPlace;
        }
        checkHeap();
        return true;
    }

    long rows() {
        return rows;
    }

    private void checkHeap() {
        unchecked = 0;
        Limits.checkHeap(rows, columns.stream().mapToLong(ColumnSink::bytes).sum());
    }

    private boolean isHeader(RawRow row, boolean setOff) {
        if (row.repeats(layout.top()) && body.hasValues() && !body.isData(row)) {
            return true;
        }
        return !row.hasNumeral() && !Footer.beginsAsNote(row) && SecondTable.isHeader(row, setOff, body, missing);
    }

    private void append(RawRow row) {
        if (row.width() > columns.size()) {
            throw new BadInputException(
                    "too-many-cells",
                    Message.of(where(row.line) + " has " + row.size() + " cells, but the table has "
                                    + Words.count(columns.size(), "column"))
                            .advising(". Correct it, or use ")
                            .option("delimiter")
                            .and(", ")
                            .option("skip")
                            .and(" or ")
                            .option("skip-footer"));
        }
        if (row.size() < layout.cells() && separator != Assembler.SHEET && shortRows++ == 0) {
            firstShortLine = row.line;
        }
        for (int j = 0; j < columns.size(); j++) {
            columns.get(j).add(row, j, mark);
        }
        rows++;
        lastPlace = row.place;
        lastLine = row.line;
        unchecked += columns.size() + row.start(row.size()) / 16;
        if (unchecked > Limits.CELLS_BETWEEN_CHECKS) {
            checkHeap();
        }
    }

    private String where(long line) {
        return (separator == Assembler.SHEET ? "row " : "line ") + line;
    }

    /** Returns the columns, and adds to the warnings; {@code places} is the number of the file's rows that are not empty. */
    List<Variable> finish(int dateOrigin, long places, List<Notice> warnings) {
        if (rows == 0) {
            throw new BadInputException("the file has a header but no rows");
        }
        if (secondEnd > 0 && secondHeader != null) {
            throw stacked(secondHeader, places);
        }
        if (layout.belowTable()) {
            warnings.add(Input.warning(Message.of(
                            "the file holds two tables, and the one from " + where(layout.top().line) + " on was read")
                    .advising("; ")
                    .remedy(skipFooter(places - layout.top().place + 1))
                    .and(" reads the one above")));
        }
        List<Variable> variables = ColumnSink.build(columns, layout.names(), mark, dialect.dateOrder(), dateOrigin);
        if (shortRows > 0) {
            warnings.add(Input.warning((shortRows == 1
                            ? "line " + firstShortLine + " ends early"
                            : shortRows + " lines end early, first line " + firstShortLine)
                    + ", and the last cells were taken as missing"
                    + (separator == ' ' ? "; if a cell is missing further left, write NA there" : "")));
        }
        if (!notes.isEmpty()) {
            warnings.add(Input.warning(
                    "what stands from " + where(notes.get(0).line) + " on was taken as a note below the table"));
        }
        warnings.addAll(missing.warnings());
        int totals = Integer.valueOf(0).equals(dialect.footer()) ? -1 : Footer.totals(variables);
        if (totals >= 0) {
            Message advice = Message.of("row " + (totals + 1) + " holds the totals of the others")
                    .advising("; leave it out with ")
                    .remedy(skipFooter(places - lastPlace + rows - totals));
            if (dialect.footer() == null) {
                throw new BadInputException(
                        "totals", advice.and(", or keep it with ").remedy(skipFooter(0)));
            }
            warnings.add(Input.warning(advice));
        }
        return variables;
    }

    private BadInputException stacked(RawRow header, long places) {
        boolean same = header.repeats(layout.top());
        Remedy second = Remedy.of("skip", Long.toString(header.place - 1));
        Message message = Message.of(where(header.line) + (same ? " repeats the header" : " looks like a header")
                        + ", so the file holds " + (hasThird ? "several" : "two") + " tables")
                .advising(". ")
                .remedy(skipFooter(places - lastPlace))
                .and(" reads the first, and ")
                .remedy(hasThird ? second.and("skip-footer", Long.toString(places - secondEnd)) : second)
                .and(" the second; ");
        return new BadInputException(
                "several-tables",
                same
                        ? message.and("to fit them as one, delete it")
                        : message.and("if it is a row, name its words with ").option("missing"));
    }

    private static Remedy skipFooter(long rows) {
        return Remedy.of("skip-footer", Long.toString(rows));
    }
}
