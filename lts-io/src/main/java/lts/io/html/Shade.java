package lts.io.html;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import lts.model.text.Members;

/**
 * All the rows of a large table, counted in the cells of a grid. A sample of points would hide how many lie in the bulk.
 *
 * @param xs the ends of the grid across; rows beyond them count in the outermost cells
 * @param counts row by row of the grid, from the bottom
 */
record Shade(double[] xs, double[] ys, int[] counts) {
    /** Cells of about four pixels. */
    private static final int ACROSS = 110;

    private static final int UP = 62;
    /** The ends are taken from so many rows. */
    private static final int SAMPLE = 20_000;
    /** As in the page's script, the bulk gets at least one part in so many of an axis. */
    private static final double REACH = 100;

    static Shade of(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        double[] xs = ends(rows, x);
        double[] ys = ends(rows, y);
        int[] counts = new int[ACROSS * UP];
        for (int row : rows) {
            counts[cell(y.applyAsDouble(row), ys, UP) * ACROSS + cell(x.applyAsDouble(row), xs, ACROSS)]++;
        }
        return new Shade(xs, ys, counts);
    }

    private static int cell(double value, double[] ends, int cells) {
        return (int) Math.max(0, Math.min(cells - 1, (value - ends[0]) / (ends[1] - ends[0]) * cells));
    }

    /** Returns the range of the values, or less of it if a few far ones would squeeze the rest. */
    private static double[] ends(int[] rows, IntToDoubleFunction value) {
        double[] sorted = Series.finite(Arrays.stream(Plot.sample(rows, SAMPLE))
                .mapToDouble(value)
                .sorted()
                .toArray());
        DoubleUnaryOperator at = share -> sorted[(int) (share * (sorted.length - 1))];
        double middle = at.applyAsDouble(0.5);
        double room = (at.applyAsDouble(0.995) - at.applyAsDouble(0.005)) / 2;
        double reach = REACH
                * DoubleStream.of(middle - at.applyAsDouble(0.1), at.applyAsDouble(0.9) - middle)
                        .filter(side -> side > 0)
                        .min()
                        .orElse(Double.MAX_VALUE);
        java.util.DoubleSummaryStatistics all =
                Arrays.stream(rows).mapToDouble(value).summaryStatistics();
        double[] ends = Series.finite(new double[] {
            Math.max(all.getMin(), room > 0 ? Math.max(middle - reach, at.applyAsDouble(0.005) - room) : all.getMin()),
            Math.min(all.getMax(), room > 0 ? Math.min(middle + reach, at.applyAsDouble(0.995) + room) : all.getMax())
        });
        return ends[0] < ends[1] ? ends : new double[] {middle - 1 - Math.ulp(middle), middle + 1 + Math.ulp(middle)};
    }

    Members fields() {
        return new Members()
                .with("xs", xs)
                .with("ys", ys)
                .with("across", ACROSS)
                .with("counts", Arrays.stream(counts).boxed());
    }
}
