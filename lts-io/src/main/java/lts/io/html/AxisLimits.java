package lts.io.html;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The range of values that an axis must show. Values that a wide gap parts from the bulk, such as a code of -999, stay outside,
 * so that they do not flatten the rest; the page draws them at the edge, and says so.
 */
record AxisLimits(double low, double high) {
    /** The widest gap before an outlier that is bridged, in ranges of the values inside. The bulk keeps a quarter of the axis. */
    private static final double OUTLIER_GAP = 3;

    /** That before a regular row. The last step of a tenfold dilution is nine ranges. */
    private static final double REGULAR_GAP = 10;

    /** That before a cluster, whose shape is worth seeing. */
    private static final double CLUSTER_GAP = 20;

    /** A cluster has at least this share of the rows, and three, as distinct values. A code has only one value. */
    private static final double CLUSTER_SHARE = 0.1;

    private static final int FEWEST_IN_CLUSTER = 3;

    /** However a heavy tail is strung out, the range is at most this multiple of the bulk's. */
    private static final double REACH = 40;

    /** The bulk is the regular rows less this share at each end, since a row that is far in x may well be regular. */
    private static final double TAIL = 0.05;

    /** With fewer regular rows, the range of the inner ones may be tiny by chance, and all are the bulk. */
    private static final int FEWEST_TO_TRIM = 10;

    /** Returns the limits for one coordinate of the points of some plots. */
    static AxisLimits of(List<Plot> plots, Function<Series, double[]> coordinate) {
        List<Series> points = plots.stream()
                .flatMap(plot -> plot.series().stream())
                .filter(series -> !series.names().isEmpty())
                .toList();
        return of(
                points.stream()
                        .filter(series -> !Marks.isOutlying(series))
                        .flatMapToDouble(series -> Arrays.stream(coordinate.apply(series))),
                points.stream()
                        .filter(Marks::isOutlying)
                        .flatMapToDouble(series -> Arrays.stream(coordinate.apply(series))));
    }

    /** Returns the limits for the values of regular rows and of outliers; they are NaN if no value is finite. */
    static AxisLimits of(DoubleStream regular, DoubleStream outliers) {
        double[] sound = sorted(regular);
        double[] others = sorted(outliers);
        double[] bulk = sound.length > 0 ? sound : others;
        if (bulk.length == 0) {
            return new AxisLimits(Double.NaN, Double.NaN);
        }
        double[] values = Arrays.stream(sorted(DoubleStream.concat(Arrays.stream(sound), Arrays.stream(others))))
                .distinct()
                .toArray();
        int trimmed = bulk.length < FEWEST_TO_TRIM ? 0 : (int) Math.ceil(TAIL * bulk.length);
        int from = Arrays.binarySearch(values, bulk[trimmed]);
        int to = Arrays.binarySearch(values, bulk[bulk.length - 1 - trimmed]);
        if (from == to) {
            // A bulk without a range, as in an exact fit, cannot be flattened.
            return new AxisLimits(values[0], values[values.length - 1]);
        }
        double widest = REACH * (values[to] - values[from]);
        double cluster = Math.max(FEWEST_IN_CLUSTER, CLUSTER_SHARE * (sound.length + others.length));
        while (true) {
            double range = values[to] - values[from];
            double below = from > 0 ? values[from] - values[from - 1] : Double.NaN;
            double above = to + 1 < values.length ? values[to + 1] - values[to] : Double.NaN;
            boolean down = range + below <= widest && bridges(below, range, from >= cluster, sound, values[from - 1]);
            boolean up = range + above <= widest
                    && bridges(above, range, values.length - 1 - to >= cluster, sound, values[to + 1]);
            if (down && !(up && above < below)) {
                from--;
            } else if (up) {
                to++;
            } else {
                return new AxisLimits(values[from], values[to]);
            }
        }
    }

    private static boolean bridges(double gap, double range, boolean toCluster, double[] regular, double next) {
        double ratio = toCluster ? CLUSTER_GAP : Arrays.binarySearch(regular, next) >= 0 ? REGULAR_GAP : OUTLIER_GAP;
        return gap <= ratio * range;
    }

    /** Adding 0 turns -0 into 0, which a search would tell apart. */
    private static double[] sorted(DoubleStream values) {
        return Series.finite(values.filter(Double::isFinite)
                .map(value -> value + 0.0)
                .sorted()
                .toArray());
    }

    boolean holds(double value) {
        return value >= low && value <= high;
    }

    List<Double> ends() {
        return List.of(low, high);
    }
}
