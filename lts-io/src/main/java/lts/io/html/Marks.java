package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.Fit;
import lts.model.table.Table;
import lts.model.text.Words;
import lts.model.text.Worst;

/** Plots the rows of a result by its verdict: anomalies, others that the fit set aside, and regular ones. */
final class Marks {
    /** From so many rows on, points would cover each other, and the rows are drawn as a shade. */
    private static final int MOST_POINTS = 3000;
    /** Over a shade, more anomalies than this would hide it. */
    private static final int MOST_ANOMALIES = 400;

    private static final double[] NONE = {};

    private final Table table;
    private final int[] used;
    private final int[] anomalies;
    private final int[] outliers;
    private final int[] worst;

    /** All rows ascend. The anomalies that are largest by a measure are named. */
    Marks(Table table, int[] used, int[] anomalies, int[] outliers, double[] measure) {
        this.table = table;
        this.used = used;
        this.anomalies = anomalies;
        this.outliers = outliers;
        this.worst = Worst.of(anomalies, measure);
    }

    static Marks of(Fit fit) {
        double[] residuals = fit.residuals();
        int[] used = IntStream.range(0, residuals.length)
                .filter(row -> !Double.isNaN(residuals[row]))
                .toArray();
        return new Marks(
                fit.table(),
                used,
                fit.anomalies().rows(),
                FitPlots.setsAside(fit) ? fit.outliers() : new int[0],
                Findings.sizes(fit));
    }

    /** Returns the rows that were fitted. */
    int[] used() {
        return used;
    }

    boolean isAnomaly(int row) {
        return Arrays.binarySearch(anomalies, row) >= 0;
    }

    /** Plots all the rows that have both values, with some lines and bands. */
    Plot plot(String title, String note, Along x, Along y, List<Series> lines) {
        return plot(title, note, x, y, lines, used);
    }

    Plot plot(String title, String note, Along x, Along y, List<Series> lines, int[] some) {
        int[] rows = Arrays.stream(some)
                .filter(row -> !Double.isNaN(x.at(row)) && !Double.isNaN(y.at(row)))
                .toArray();
        boolean shaded = rows.length > MOST_POINTS;
        int[] drawn = rows;
        String rest = "";
        if (shaded) {
            int[] wrong = Arrays.stream(rows).filter(this::isAnomaly).toArray();
            drawn = IntStream.concat(
                            Arrays.stream(Plot.sample(wrong, MOST_ANOMALIES)),
                            Arrays.stream(worst).filter(row -> Arrays.binarySearch(wrong, row) >= 0))
                    .sorted()
                    .distinct()
                    .toArray();
            rest = " The shade is darkest where most rows lie."
                    + (drawn.length < wrong.length
                            ? " Of the " + Words.grouped(wrong.length)
                                    + " anomalies, the worst and a sample are marked."
                            : "");
        }
        List<Series> series = points(drawn, x::at, y::at);
        series.addAll(lines);
        return new Plot(
                title,
                (note + rest).strip(),
                x.axis(),
                y.axis(),
                series,
                NONE,
                NONE,
                shaded ? Shade.of(rows, x::at, y::at) : null);
    }

    /** Returns a series for each verdict that some rows have. */
    List<Series> points(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        List<Series> series = new ArrayList<>();
        for (String verdict : List.of("regular", "set aside by the fit", "anomaly")) {
            int[] own = Arrays.stream(rows)
                    .filter(row -> verdict(row).equals(verdict))
                    .toArray();
            if (own.length > 0) {
                series.add(Series.points(verdict, table, own, worst, x, y));
            }
        }
        return series;
    }

    private String verdict(int row) {
        return isAnomaly(row)
                ? "anomaly"
                : Arrays.binarySearch(outliers, row) >= 0 ? "set aside by the fit" : "regular";
    }
}
