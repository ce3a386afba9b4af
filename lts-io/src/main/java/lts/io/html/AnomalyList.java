package lts.io.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.table.Variable;
import lts.model.text.Words;
import lts.model.text.Worst;
import lts.model.verdict.RowTable;
import lts.model.verdict.Verdict;

/** The table of a result's anomalies, with the values that place each in the data, such as its dose. */
record AnomalyList(Grid grid, int total) {
    /** About fifteen printed pages. */
    static final int MOST_ROWS = 1000;

    /** The values of more columns would bury the verdict on each row. */
    private static final int MOST_COLUMNS = 4;

    /** Lists the worst anomalies, the worst first, with their values in some columns if those are few. */
    static AnomalyList of(Verdict verdict, List<Variable> columns, int most) {
        RowTable worst = verdict.worst(most);
        int[] rows = worst.rows();
        List<List<String>> cells = worst.cells();
        int keys = worst.keys();
        List<Variable> shown = columns.size() > MOST_COLUMNS ? List.of() : columns;
        List<List<String>> all = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            int line = i;
            List<String> row = new ArrayList<>(cells.get(i));
            row.addAll(
                    keys,
                    shown.stream()
                            .map(column -> line == 0 ? column.name() : cell(column, rows[line - 1]))
                            .toList());
            all.add(row);
        }
        String alignment = new StringBuilder(worst.alignment())
                .insert(keys, "r".repeat(shown.size()))
                .toString();
        return new AnomalyList(new Grid(alignment, all, keys), verdict.count());
    }

    private static String cell(Variable column, int row) {
        double value = column.numbers().get(row);
        return column.hasText(row) || column.isMissing(row)
                ? Words.shortened(column.text(row))
                : Findings.asGiven(value, value, column.isDate());
    }

    /** Lists the anomalies group by group. If they are too many, the groups that have most are cut short. */
    static AnomalyList of(GroupedFit groups) {
        int[] counts = groups.fits().values().stream()
                .mapToInt(fit -> fit.anomalies().rows().length)
                .toArray();
        int share = IntStream.iterate(MOST_ROWS, most -> most > 1, most -> most - 1)
                .filter(most ->
                        IntStream.of(counts).map(count -> Math.min(count, most)).sum() <= MOST_ROWS)
                .findFirst()
                .orElse(1);
        // Groups differ only in the last column, the class, which those without robust distances lack.
        Grid widest = new Grid("r", List.of(List.of()), 0);
        List<List<String>> rows = new ArrayList<>();
        for (Map.Entry<String, Fit> group : groups.fits().entrySet()) {
            Fit fit = group.getValue();
            if (fit.anomalies().rows().length > 0 && rows.size() < MOST_ROWS) {
                Grid own = of(Verdict.in(fit::summarise), fit.diagnostics().columnsRead(), share).grid;
                widest = own.rows().get(0).size() > widest.rows().get(0).size() ? own : widest;
                own.rows().stream().skip(1).forEach(row -> rows.add(after(Words.shortened(group.getKey()), row)));
            }
        }
        List<String> headings = after(groups.column(), widest.rows().get(0));
        rows.replaceAll(row -> Stream.concat(
                        row.stream(), Collections.nCopies(headings.size() - row.size(), "").stream())
                .toList());
        rows.add(0, headings);
        return new AnomalyList(
                new Grid("l" + widest.alignment(), rows, 1 + widest.keys()),
                IntStream.of(counts).sum());
    }

    private static List<String> after(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    /** Returns the first few rows, and the others folded away. */
    String html() {
        int first = Math.min(Worst.MOST, grid.size());
        return grid.html(0, first)
                + (first == grid.size()
                        ? ""
                        : "<details class=\"more\">\n"
                                + Markup.element(
                                        "summary",
                                        (grid.size() == total ? "The other " : "The next ")
                                                + Words.grouped(grid.size() - first))
                                + grid.html(first, grid.size()) + "</details>\n")
                + omission();
    }

    /** Returns a paragraph on the anomalies that are not listed, if there are any. */
    String omission() {
        return grid.size() == total
                ? ""
                : Markup.element(
                        "p",
                        "Of the " + Words.grouped(total) + " anomalies, the worst " + Words.grouped(grid.size())
                                + " are listed. The table of rows and the JSON have them all.");
    }
}
