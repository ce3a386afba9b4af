package lts.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** Builds a table from rows of cells. It holds the first rows back until it has worked out their layout. */
final class Assembler {
    /** Stands for the separator of a workbook, whose rows leave out their empty cells at the end. */
    static final char SHEET = '\0';

    private static final int HEAD_ROWS = 1000;
    private static final int HEAD_CELLS = 100_000;

    private final Dialect dialect;
    private final char separator;
    private final DecimalMark mark;
    private final Deque<RawRow> footer = new ArrayDeque<>();
    private final List<RawRow> head = new ArrayList<>();
    private final List<ColumnSink> columns = new ArrayList<>();
    private @Nullable Layout layout;
    private long held;
    private long rows;

    Assembler(Dialect dialect, char separator) {
        this.dialect = dialect;
        this.separator = separator;
        this.mark = new DecimalMark(dialect.decimal(), separator == ';');
    }

    void accept(RawRow incoming) {
        if (incoming.width() == 0) {
            return;
        }
        RawRow row = incoming;
        if (dialect.footer() != null && dialect.footer() > 0) {
            footer.add(incoming.copy());
            if (footer.size() <= dialect.footer()) {
                return;
            }
            row = footer.remove();
        }
        if (layout != null) {
            append(row, layout);
            return;
        }
        head.add(row.copy());
        held += row.size() + row.start(row.size()) / 16;
        int beyondSkipped = head.size() - (dialect.skip() == null ? 0 : dialect.skip());
        if (beyondSkipped >= HEAD_ROWS || (held > HEAD_CELLS && beyondSkipped > 10)) {
            settle();
        }
    }

    private Layout settle() {
        Layout found = Layout.of(head, dialect, mark);
        layout = found;
        found.names().forEach(name -> columns.add(new ColumnSink(dialect.missing())));
        List<RawRow> data = head.subList(found.firstData(), head.size());
        mark.learn(data);
        data.forEach(row -> append(row, found));
        head.clear();
        return found;
    }

    private void append(RawRow row, Layout known) {
        if ((row.size() < known.cells() && separator != SHEET) || row.width() > columns.size()) {
            throw new BadInputException((separator == SHEET ? "row " : "line ") + row.line + " has " + row.size()
                    + (row.size() == 1 ? " cell" : " cells") + ", but the table has " + columns.size()
                    + " columns. Correct it, or use --delimiter, --skip or --skip-footer");
        }
        for (int j = 0; j < columns.size(); j++) {
            columns.get(j).add(row, j, mark);
        }
        rows++;
        held += columns.size() + row.start(row.size()) / 16;
        if (held > HEAD_CELLS) {
            held = 0;
            Limits.checkHeap(rows, columns.stream().mapToLong(ColumnSink::bytes).sum());
        }
    }

    Table finish(List<String> moreWarnings) {
        Layout known = layout == null ? settle() : layout;
        if (rows == 0) {
            throw new BadInputException("the file has a header but no rows");
        }
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            String name = known.names().get(j);
            if (!name.isEmpty() || !columns.get(j).isEmpty()) {
                variables.add(columns.get(j).build(name.isEmpty() && !variables.isEmpty() ? "V" + (j + 1) : name));
            }
        }
        if (dialect.footer() == null) {
            refuseTotals(variables);
        }
        return Table.of(variables)
                .withWarnings(Stream.concat(moreWarnings.stream(), known.warnings().stream())
                        .toList());
    }

    /** A last row that holds the sums of the others would be fitted as one more observation. */
    private void refuseTotals(List<Variable> variables) {
        int last = (int) rows - 1;
        int evidence = 0;
        for (Variable variable : variables) {
            double sum = 0;
            int terms = 0;
            for (int i = 0; i < last; i++) {
                double value = variable.numbers().get(i);
                sum += Double.isNaN(value) ? 0 : value;
                terms += Double.isNaN(value) || value == 0 ? 0 : 1;
            }
            boolean label =
                    variable.text(last).toLowerCase(Locale.ROOT).matches("(grand )?totals?:?|sum:?|summe|gesamt");
            evidence += label
                            || (terms >= 4
                                    && sum != 0
                                    && Math.abs(sum - variable.numbers().get(last)) <= 1e-6 * Math.abs(sum))
                    ? 1
                    : 0;
        }
        if (evidence >= Math.max(2, variables.size() / 3)) {
            throw new BadInputException(
                    "the last row holds the totals of the others; leave it out with --skip-footer 1, or keep it with --skip-footer 0");
        }
    }
}
