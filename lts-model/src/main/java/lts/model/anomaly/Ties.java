package lts.model.anomaly;

import java.util.Arrays;
import lts.model.design.Observations;

/** Responses that many rows share, as counts and rounded readings do. A fit through them has residuals of 0, but not errors. */
final class Ties {
    /** A value of fewer rows than this share cannot fill a stretch, to which the spread could shrink. */
    private static final double COMMON = 0.1;

    /** Nor is it a tie that matters below so many rows. */
    private static final int FEWEST_ROWS = 5;

    private Ties() {}

    /**
     * Returns for each of some rows the mean size of the error that rounding may hide in it. That is a quarter of the step to
     * the next value if its response is a common one, and otherwise 0.
     */
    static double[] hidden(Observations data, int[] rows) {
        double[] values =
                Arrays.stream(rows).mapToDouble(data.workingResponse()::get).toArray();
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] sizes = new double[rows.length];
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to < sorted.length && sorted[to] == sorted[from]) {
                continue;
            }
            if (to - from >= Math.max(FEWEST_ROWS, COMMON * rows.length) && to - from < rows.length) {
                double value = sorted[from];
                double step = Math.min(
                        from > 0 ? value - sorted[from - 1] : Double.MAX_VALUE,
                        to < sorted.length ? sorted[to] - value : Double.MAX_VALUE);
                Arrays.setAll(sizes, k -> values[k] == value ? step / 4 * data.rootWeight(rows[k]) : sizes[k]);
            }
            from = to;
        }
        return sizes;
    }
}
