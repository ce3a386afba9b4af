package lts.model.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A summary's table of a few of the data's rows. Each begins with its number, and any label, or else with its index. */
public final class RowTable {
    private final @Nullable Table table;
    private final int[] rows;
    private final List<List<String>> cells = new ArrayList<>();
    private final int keys;
    private final StringBuilder alignment = new StringBuilder();

    public RowTable(@Nullable Table table, int[] rows) {
        this.table = table;
        this.rows = rows;
        IntStream.rangeClosed(0, rows.length).forEach(line -> cells.add(new ArrayList<>()));
        with(
                "row",
                'r',
                row -> table != null && table.hasIndex() ? table.rowName(row) : Integer.toString(sourceRow(row) + 1));
        Optional.ofNullable(table)
                .filter(named -> !named.hasIndex())
                .flatMap(Table::labels)
                .ifPresent(labels -> with(
                        labels.name().isEmpty() ? "label" : labels.name(),
                        'l',
                        row -> Words.shortened(labels.text(row))));
        keys = alignment.length();
    }

    private int sourceRow(int row) {
        return table == null ? row : table.sourceRow(row);
    }

    /** Adds a column, aligned by {@code l} or {@code r}. */
    public RowTable with(String heading, char side, IntFunction<String> cell) {
        alignment.append(side);
        cells.get(0).add(heading);
        for (int i = 0; i < rows.length; i++) {
            cells.get(i + 1).add(cell.apply(rows[i]));
        }
        return this;
    }

    /** Returns the table's rows that are listed, in their order here. */
    public int[] rows() {
        return rows.clone();
    }

    /** Returns the number of leading columns that name a row. */
    public int keys() {
        return keys;
    }

    public String alignment() {
        return alignment.toString();
    }

    /** Returns the headings, and then the cells of each row. */
    public List<List<String>> cells() {
        return cells;
    }

    public void write(SummaryWriter out) {
        out.table(alignment.toString(), cells);
    }
}
