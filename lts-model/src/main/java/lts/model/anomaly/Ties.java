package lts.model.anomaly;

import java.util.Arrays;
import lts.model.design.Observations;

/** Responses that many rows share, as counts, rounded readings and a ceiling do. A fit through them has small residuals, but not errors. */
public final class Ties {
    /** A value is common from this share of the rows. Fewer cannot fill a stretch, to which the variance could shrink. */
    private static final double COMMON = 0.1;

    private Ties() {}

    /**
     * Returns for each of some rows the mean size of the error that its response may hide. That is 0 unless the response is
     * common; then it is a quarter of the step to the next value, or NaN if it is the least or the greatest.
     */
    public static double[] hidden(Observations data, int[] rows) {
        double[] values =
                Arrays.stream(rows).mapToDouble(data.workingResponse()::get).toArray();
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] sizes = new double[rows.length];
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to < sorted.length && sorted[to] == sorted[from]) {
                continue;
            }
            if (to - from >= Math.max(Covariate.LEAST_LEVEL, COMMON * rows.length) && to - from < rows.length) {
                double value = sorted[from];
                double step = from == 0 || to == sorted.length
                        ? Double.NaN
                        : Math.min(value - sorted[from - 1], sorted[to] - value);
                Arrays.setAll(sizes, k -> values[k] == value ? step / 4 * data.rootWeight(rows[k]) : sizes[k]);
            }
            from = to;
        }
        return sizes;
    }
}
