package lts.io.read;

import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
import lts.model.table.Variable;
import lts.model.text.Words;

/** Deals a table's data rows out to its columns. It holds back what look like notes, until it sees whether data follows. */
final class DataRows {

    /** Notes are held back until data follows or the file ends. More lines than this are no footer. */
    private static final int MOST_NOTES = 100;

    /** The heap is checked after about a megabyte of cells, which costs next to nothing. */
    private static final int CELLS_BETWEEN_CHECKS = 100_000;

    final Layout layout;
    final Body body;
    private final Dialect dialect;
    private final char separator;
    private final DecimalMark mark;
    private final MissingValues missing;
    private final List<ColumnSink> columns = new ArrayList<>();
    private final List<RawRow> notes = new ArrayList<>();
    private long rows;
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
        this.missing = new MissingValues(dialect.missing());
        layout.names().forEach(name -> columns.add(new ColumnSink(missing)));
    }

    void add(RawRow row) {
        if (notes.size() < MOST_NOTES && Footer.isNote(row, body)) {
            notes.add(row.copy());
            return;
        }
        if (!notes.isEmpty()) {
            notes.forEach(this::append);
            notes.clear();
        }
        append(row);
    }

    private void append(RawRow row) {
        if (row.width() > columns.size()) {
            throw new BadInputException(where(row.line) + " has " + row.size() + " cells, but the table has "
                    + Words.count(columns.size(), "column")
                    + ". Correct it, or use --delimiter, --skip or --skip-footer");
        }
        if (row.size() < layout.cells() && separator != Assembler.SHEET && shortRows++ == 0) {
            firstShortLine = row.line;
        }
        for (int j = 0; j < columns.size(); j++) {
            columns.get(j).add(row, j, mark);
        }
        rows++;
        lastPlace = row.place;
        unchecked += columns.size() + row.start(row.size()) / 16;
        if (unchecked > CELLS_BETWEEN_CHECKS) {
            unchecked = 0;
            Limits.checkHeap(rows, columns.stream().mapToLong(ColumnSink::bytes).sum());
        }
    }

    private String where(long line) {
        return (separator == Assembler.SHEET ? "row " : "line ") + line;
    }

    /** Returns the columns, and adds to the warnings; {@code places} is the number of the file's rows that are not empty. */
    List<Variable> finish(int dateOrigin, long places, List<String> warnings) {
        if (rows == 0) {
            throw new BadInputException("the file has a header but no rows");
        }
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            String name = layout.names().get(j);
            if (!name.isEmpty() || !columns.get(j).isEmpty()) {
                String given = name.isEmpty() && !variables.isEmpty() ? "V" + (j + 1) : name;
                variables.add(columns.get(j).build(given, mark, dialect.dateOrder(), dateOrigin));
            }
        }
        if (shortRows > 0) {
            warnings.add((shortRows == 1
                            ? "line " + firstShortLine + " ends early"
                            : shortRows + " lines end early, first line " + firstShortLine)
                    + ", and the last cells were taken as missing"
                    + (separator == ' ' ? "; if a cell is missing further left, write NA there" : ""));
        }
        if (!notes.isEmpty()) {
            warnings.add("what stands from " + where(notes.get(0).line) + " on was taken as a note below the table");
        }
        warnings.addAll(missing.warnings());
        int totals = Integer.valueOf(0).equals(dialect.footer()) ? -1 : Footer.totals(variables);
        if (totals >= 0) {
            String advice = "row " + (totals + 1) + " holds the totals of the others; leave it out with --skip-footer "
                    + (places - lastPlace + rows - totals);
            if (dialect.footer() == null) {
                throw new BadInputException(advice + ", or keep it with --skip-footer 0");
            }
            warnings.add(advice);
        }
        return variables;
    }
}
