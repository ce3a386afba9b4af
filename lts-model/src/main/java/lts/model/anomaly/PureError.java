package lts.model.anomaly;

import java.util.Arrays;

/**
 * Estimates of ln &sigma; in each row from the differences between its residual and its neighbours'. Neighbours differ by
 * noise alone, wherever the fit lies, so a noisy level shows its variance and a cluster of outliers does not.
 *
 * @param residuals those of the sample; NaN for the rows that say nothing
 * @param floors the least distance that rounding may hide in each row
 * @param trusted the rows that serve where there are no replicates
 */
record PureError(double[] residuals, double[] floors, boolean[] trusted) {
    private static final int NEIGHBOURS = 4;

    /** Minimum number of rows with one value for them to be each other's only neighbours. */
    private static final int REPLICATES = 3;

    /** For 2, 3 and 4 neighbours, the median logarithm of the low median distance between standard normal errors, by simulation. */
    private static final double[] UNDER_NORMAL = {-0.60, -0.06, -0.34};

    /** Returns the estimate for each row of the sample, or NaN. */
    double[] along(Covariate along) {
        int[] order = along.order();
        double[] logs = new double[order.length];
        Arrays.fill(logs, Double.NaN);
        int[] singles = new int[order.length];
        int[] group = new int[order.length];
        int count = 0;
        for (int from = 0, to; from < order.length; from = to) {
            to = along.endOfTies(from);
            int size = 0;
            for (int rank = from; rank < to; rank++) {
                int k = order[rank];
                if (!Double.isNaN(residuals[k]) && to - from >= REPLICATES) {
                    group[size++] = k;
                } else if (!Double.isNaN(residuals[k]) && trusted[k]) {
                    singles[count++] = k;
                }
            }
            if (size > 0) {
                chain(group, size, logs);
            }
        }
        chain(singles, count, logs);
        return logs;
    }

    private void chain(int[] rows, int count, double[] logs) {
        int neighbours = Math.min(NEIGHBOURS, count - 1);
        for (int place = 0; place < count && count >= REPLICATES; place++) {
            int first = Math.max(0, Math.min(place - NEIGHBOURS / 2, count - 1 - neighbours));
            double least = Double.POSITIVE_INFINITY;
            double second = least;
            for (int other = first; other <= first + neighbours; other++) {
                double distance = other == place
                        ? Double.POSITIVE_INFINITY
                        : Math.abs(residuals[rows[other]] - residuals[rows[place]]);
                second = Math.min(second, Math.max(least, distance));
                least = Math.min(least, distance);
            }
            double median = Math.max(floors[rows[place]], neighbours == 2 ? least : second);
            logs[rows[place]] = median > 0 ? Math.log(median) - UNDER_NORMAL[neighbours - 2] : Double.NaN;
        }
    }
}
