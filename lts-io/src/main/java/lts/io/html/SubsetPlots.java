package lts.io.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.text.Worst;

/** The plots of an MCD and of an outlier search. */
public final class SubsetPlots {
    private SubsetPlots() {}

    public static List<Plot> of(McdFit fit) {
        double[] distances = fit.distances();
        int[] drawn = Plot.choose(distances);
        if (drawn.length == 0) {
            return List.of();
        }
        int[] worst = Worst.of(fit.outliers(), distances);
        List<Series> series = Stream.of(false, true)
                .map(far -> Series.points(
                        far ? "outlier" : "regular",
                        fit.table(),
                        Arrays.stream(drawn)
                                .filter(row -> (distances[row] >= fit.cutoff()) == far)
                                .toArray(),
                        worst,
                        row -> fit.table().sourceRow(row) + 1,
                        row -> distances[row]))
                .toList();
        return List.of(new Plot(
                "Robust distances",
                "Rows above the line are outliers." + Plot.thinned(drawn.length, fit.n()),
                Plot.Axis.of("row"),
                Plot.Axis.of("robust distance"),
                series,
                new double[] {fit.cutoff()},
                new double[0]));
    }

    public static List<Plot> of(Deletions result) {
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
