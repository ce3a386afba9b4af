package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.model.Fit;
import lts.model.table.Table;
import lts.model.text.Words;
import lts.model.text.Worst;

/** Plots the rows of a result by its verdict: anomalies, others that the fit set aside, and regular ones. */
final class Marks {
    /** Beyond this number of rows, points would cover each other, and the rows are drawn as a shade. */
    static final int MOST_POINTS = 3000;
    /** The most anomalies, and the most rows beyond its ends, that are marked on a shade. More would hide it. */
    private static final int MOST_MARKED = 400;

    private static final String REGULAR = "regular";
    private static final String SET_ASIDE = "set aside by the fit";
    private static final String ANOMALY = "anomaly";

    private static final double[] NONE = {};

    private final Table table;
    private final int[] used;
    private final int[] anomalies;
    private final int[] outliers;
    private final int[] worst;

    /** Names the series of a regular row. */
    private final IntFunction<String> regular;

    /** All rows ascend. The anomalies that are largest by a measure are named. */
    Marks(Table table, int[] used, int[] anomalies, int[] outliers, double[] measure) {
        this.table = table;
        this.used = used;
        this.anomalies = anomalies;
        this.outliers = outliers;
        this.worst = Worst.of(anomalies, measure);
        this.regular = row -> REGULAR;
    }

    private Marks(Marks other, IntFunction<String> regular) {
        this.table = other.table;
        this.used = other.used;
        this.anomalies = other.anomalies;
        this.outliers = other.outliers;
        this.worst = other.worst;
        this.regular = regular;
    }

    /** Returns these marks with the regular rows in several series. Each takes the colour of the line of its name. */
    Marks splitBy(IntFunction<String> name) {
        return new Marks(this, name);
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
                sizes(fit));
    }

    /** Returns the measure by which a fit's anomalies are ranked. Off an exact fit, all deviations are infinite. */
    static double[] sizes(Fit fit) {
        double[] deviations = fit.anomalies().deviations();
        return Arrays.stream(fit.anomalies().rows()).allMatch(row -> Double.isFinite(deviations[row]))
                ? deviations
                : fit.residuals();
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
        Shade shade =
                rows.length > MOST_POINTS ? Shade.of(rows, row -> !verdict(row).equals(REGULAR), x::at, y::at) : null;
        int[] drawn = rows;
        String rest = "";
        if (shade != null) {
            int[] wrong = Arrays.stream(rows).filter(this::isAnomaly).toArray();
            int[] beyond = Arrays.stream(rows)
                    .filter(row -> !shade.covers(x.at(row), y.at(row)))
                    .toArray();
            drawn = Stream.of(
                            Plot.sample(wrong, MOST_MARKED),
                            Plot.sample(beyond, MOST_MARKED),
                            Arrays.stream(worst)
                                    .filter(row -> Arrays.binarySearch(wrong, row) >= 0)
                                    .toArray(),
                            extremes(beyond, x),
                            extremes(beyond, y))
                    .flatMapToInt(Arrays::stream)
                    .sorted()
                    .distinct()
                    .toArray();
            rest = " The shade is darkest where most rows lie."
                    + (wrong.length > MOST_MARKED
                            ? " Of the " + Words.grouped(wrong.length)
                                    + " anomalies, the worst and a sample are marked."
                            : "")
                    + (beyond.length == 0
                            ? ""
                            : " Beyond the shade, " + (beyond.length > MOST_MARKED ? "a sample of " : "")
                                    + Words.grouped(beyond.length) + (beyond.length == 1 ? " row is" : " rows are")
                                    + " marked.");
        }
        List<Series> series = points(drawn, x::at, y::at);
        series.addAll(lines);
        return new Plot(title, (note + rest).strip(), x.axis(), y.axis(), series, NONE, NONE, shade);
    }

    /** Returns the lowest and the highest of some rows. */
    private static int[] extremes(int[] rows, Along along) {
        return Stream.of(
                        Comparator.<Integer>comparingDouble(along::at),
                        Comparator.<Integer>comparingDouble(along::at).reversed())
                .flatMap(order -> Arrays.stream(rows).boxed().min(order).stream())
                .mapToInt(row -> row)
                .toArray();
    }

    /** Returns true for the points of anomalies, and of other rows that the fit set aside. */
    static boolean isOutlying(Series series) {
        return series.name().equals(ANOMALY) || series.name().equals(SET_ASIDE);
    }

    /** Returns a series for each verdict that some rows have. */
    List<Series> points(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        List<Series> series = new ArrayList<>();
        IntFunction<String> name = row -> verdict(row).equals(REGULAR) ? regular.apply(row) : verdict(row);
        List<String> names = Stream.concat(Arrays.stream(rows).mapToObj(regular), Stream.of(SET_ASIDE, ANOMALY))
                .distinct()
                .toList();
        for (String verdict : names) {
            int[] own = Arrays.stream(rows)
                    .filter(row -> name.apply(row).equals(verdict))
                    .toArray();
            if (own.length > 0) {
                series.add(Series.points(verdict, table, own, worst, x, y));
            }
        }
        return series;
    }

    private String verdict(int row) {
        return isAnomaly(row) ? ANOMALY : Arrays.binarySearch(outliers, row) >= 0 ? SET_ASIDE : REGULAR;
    }
}
