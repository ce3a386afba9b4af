package lts.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Days;
import lts.model.text.Numbers;
import lts.model.text.Temporals;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Builds a table from values that have their types and their columns' names, as those of JSON and databases do. Text is read
 * as a file's cell is, since both keep dates and amounts as text. For one use.
 */
final class TypedRows {
    private final Dialect dialect;
    private final DecimalMark mark;
    private final MissingValues missing;
    private final List<String> names = new ArrayList<>();
    private final List<ColumnSink> columns = new ArrayList<>();
    private final Map<Integer, String> doubts = new HashMap<>();
    private final Map<Integer, String> notes = new HashMap<>();
    private final Map<Integer, List<String>> levels = new HashMap<>();
    private final RawRow text = new RawRow();

    /** The columns that have their cell of the present row. */
    private final BitSet given = new BitSet();

    private long rows;
    private long unchecked;

    TypedRows(Dialect dialect, String source) {
        dialect.refuseLayout(source);
        this.dialect = dialect;
        this.mark = new DecimalMark(dialect.decimal() == null ? '.' : dialect.decimal(), false);
        this.missing = new MissingValues(dialect.missing(), true);
        text.hasTypes = true;
    }

    /** Adds a column, which is missing in the rows so far, and returns its index. */
    int addColumn(String name) {
        Limits.checkColumns(columns.size() + 1);
        ColumnSink column = new ColumnSink(missing);
        for (long row = 0; row < rows; row++) {
            column.add(Double.NaN, null, false);
        }
        names.add(name.isEmpty() ? "V" + (columns.size() + 1) : Words.composed(name));
        columns.add(column);
        checkHeap(rows);
        return columns.size() - 1;
    }

    boolean has(int column) {
        return given.get(column);
    }

    /** Sets a cell of the present row to a number, a truth, a date, a time, null, or else the value's text. */
    void set(int column, @Nullable Object value) {
        given.set(column);
        ColumnSink sink = columns.get(column);
        if (value == null) {
            sink.add(Double.NaN, null, false);
        } else if (value instanceof Number number) {
            sink.add(Numbers.value(number), Numbers.spelling(number), false);
        } else if (value instanceof Boolean truth) {
            setText(column, truth ? "TRUE" : "FALSE");
        } else if (!Double.isNaN(Temporals.date(value))) {
            sink.add(Temporals.date(value), null, true);
        } else if (!Double.isNaN(Temporals.time(value))) {
            double time = Temporals.time(value);
            sink.add(time, time < 0 ? null : Days.clock(time), false);
        } else {
            setText(column, value.toString());
        }
    }

    private void setText(int column, String word) {
        // Quotes are doubled in the row.
        if (2L * word.length() > Limits.CELL_LENGTH) {
            setUnusable(column, "a text of " + word.length() + " characters");
            return;
        }
        text.begin(rows + 1);
        text.addText(word);
        columns.get(column).add(text, 0, mark);
        unchecked += word.length() / 16;
    }

    /** Sets a cell to a word that is no number, date or amount, whatever it looks like. */
    void setWord(int column, String word) {
        given.set(column);
        columns.get(column).addWord(word);
        unchecked += word.length() / 16;
    }

    /** Gives the order of a column's levels. A column of numerals or dates stays one of numbers. */
    void order(int column, List<String> labels) {
        levels.put(
                column,
                labels.stream().map(label -> Words.composed(label.strip())).toList());
    }

    /** Sets a cell that no fit can use. That is an error only if its column is used. */
    void setUnusable(int column, String what) {
        doubts.putIfAbsent(column, "row " + (rows + 1) + ": " + what + " cannot be fitted; leave the column out");
        set(column, "[...]");
    }

    void warn(int column, String note) {
        notes.put(column, note);
    }

    /** Ends a row; the cells that were not set are missing. */
    void endRow() {
        for (int j = given.nextClearBit(0); j < columns.size(); j = given.nextClearBit(j + 1)) {
            set(j, null);
        }
        given.clear();
        rows++;
        checkHeap(columns.size());
    }

    private void checkHeap(long cells) {
        unchecked += cells;
        if (unchecked > Limits.CELLS_BETWEEN_CHECKS) {
            unchecked = 0;
            Limits.checkHeap(rows, columns.stream().mapToLong(ColumnSink::bytes).sum());
        }
    }

    long rows() {
        return rows;
    }

    boolean hasUnusable() {
        return !doubts.isEmpty();
    }

    Table finish(List<Notice> warnings) {
        List<Variable> variables = new ArrayList<>(ColumnSink.build(columns, names, mark, dialect.dateOrder(), 0));
        levels.forEach((j, labels) -> {
            Variable column = variables.get(j);
            if (IntStream.range(0, column.size()).anyMatch(column::isWord)) {
                variables.set(j, column.withLevels(labels));
            }
        });
        notes.forEach((j, note) -> variables.set(j, variables.get(j).withWarning(note)));
        doubts.forEach((j, doubt) -> variables.set(j, variables.get(j).withDoubt(doubt)));
        List<Notice> all = new ArrayList<>(warnings);
        all.addAll(missing.warnings());
        return Table.of(variables).withNotices(all);
    }
}
