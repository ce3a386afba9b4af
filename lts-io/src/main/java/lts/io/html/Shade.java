package lts.io.html;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import lts.model.text.Members;

/**
 * The rows of a large table, counted in the cells of a grid. A sample of points would hide how many lie in the bulk.
 *
 * @param xs the ends of the grid across; rows beyond the grid are in no cell
 * @param counts row by row of the grid, from the bottom
 */
record Shade(AxisLimits xs, AxisLimits ys, int[] counts) {
    /** Cells of about four pixels. */
    private static final int ACROSS = 110;

    private static final int UP = 62;
    /** The number of rows from which the ends are taken. */
    private static final int SAMPLE = 20_000;
    /** The grid holds all but this share of the rows at each end, and at most half their range more. */
    private static final double TAIL = 0.005;

    static Shade of(int[] rows, IntPredicate isOutlier, IntToDoubleFunction x, IntToDoubleFunction y) {
        Shade shade = new Shade(ends(rows, isOutlier, x), ends(rows, isOutlier, y), new int[ACROSS * UP]);
        for (int row : rows) {
            double across = x.applyAsDouble(row);
            double up = y.applyAsDouble(row);
            if (shade.covers(across, up)) {
                shade.counts[cell(up, shade.ys, UP) * ACROSS + cell(across, shade.xs, ACROSS)]++;
            }
        }
        return shade;
    }

    boolean covers(double x, double y) {
        return xs.holds(x) && ys.holds(y);
    }

    private static int cell(double value, AxisLimits ends, int cells) {
        return (int) Math.min(cells - 1, (value - ends.low()) / (ends.high() - ends.low()) * cells);
    }

    /** Returns the range of the values, or less of it if a few far ones would squeeze the rest. */
    private static AxisLimits ends(int[] rows, IntPredicate isOutlier, IntToDoubleFunction value) {
        int[] sample = Plot.sample(rows, SAMPLE);
        AxisLimits near = AxisLimits.of(
                Arrays.stream(sample).filter(isOutlier.negate()).mapToDouble(value),
                Arrays.stream(sample).filter(isOutlier).mapToDouble(value));
        double[] sorted = Arrays.stream(sample)
                .mapToDouble(value)
                .filter(near::holds)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return new AxisLimits(-1, 1);
        }
        int tail = (int) (TAIL * sorted.length);
        double from = sorted[tail];
        double to = sorted[sorted.length - 1 - tail];
        AxisLimits widest = from < to ? new AxisLimits(from - (to - from) / 2, to + (to - from) / 2) : near;
        DoubleSummaryStatistics inside =
                Arrays.stream(rows).mapToDouble(value).filter(widest::holds).summaryStatistics();
        return inside.getMin() < inside.getMax()
                ? new AxisLimits(inside.getMin(), inside.getMax())
                : new AxisLimits(from - 1 - Math.ulp(from), from + 1 + Math.ulp(from));
    }

    Members fields() {
        return new Members()
                .with("across", ACROSS)
                .with("counts", Arrays.stream(counts).boxed());
    }
}
