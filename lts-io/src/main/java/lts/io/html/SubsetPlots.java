package lts.io.html;

import java.util.Arrays;
import java.util.List;
import lts.model.subset.Deletions;
import lts.model.table.Table;
import lts.model.text.Worst;

/** The plot of an outlier search. */
final class SubsetPlots {
    private SubsetPlots() {}

    static List<Plot> of(Deletions result) {
        int[] rows = result.deleted();
        double[] values = result.deltas();
        double[] deltas = new double[Arrays.stream(rows).max().orElse(0) + 1];
        Arrays.fill(deltas, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            deltas[rows[i]] = values[i];
        }
        int[] drawn = Plot.choose(deltas);
        Table table = result.table().orElse(null);
        return List.of(new Plot(
                "Effect of putting each deleted row back",
                "Outliers stand apart at the top." + Plot.thinned(drawn.length, rows.length),
                Plot.Axis.of("row"),
                Plot.Axis.of("δ"),
                List.of(Series.points(
                        "deleted",
                        table,
                        drawn,
                        Worst.of(rows, deltas),
                        row -> (table == null ? row : table.sourceRow(row)) + 1,
                        row -> deltas[row])),
                new double[1],
                new double[0]));
    }
}
