package lts.spark.cluster;

import java.util.Arrays;
import java.util.function.Function;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.search.residuals.LocalResiduals;

/**
 * The k-th smallest |residual|, exactly. The bits of a magnitude rise with it, so each pass counts the rows in equal ranges
 * of bits and narrows the search to one range, until that holds one value or few enough to collect.
 *
 * @param below how many magnitudes are smaller
 * @param ties how many are equal
 */
record OrderStatistic(double value, long below, long ties) {

    /** Each pass settles twelve bits, for a histogram of 33 kB from each partition. */
    private static final int BUCKETS = 4096;

    /** Number of values, 400 kB, that reach the driver sooner than another pass would end. */
    private static final int FEW = 50_000;

    /** From one C-step to the next, the answer seldom moves by more than this share. */
    private static final double HINT_REACH = 0.05;

    /** A positive hint, such as the last fit's value, usually spares a pass or two. */
    static OrderStatistic find(Function<Query, double[]> ask, double[] point, long rows, long k, double hint) {
        boolean hinted = hint > 0 && Double.isFinite(hint);
        long low = hinted && rows > FEW ? key(hint * (1 - HINT_REACH)) : 0;
        long high = hinted && rows > FEW ? key(hint * (1 + HINT_REACH)) : Long.MAX_VALUE;
        long below = 0;
        long inside = rows;
        while (inside > FEW) {
            long from = low;
            long width = (high - low) / BUCKETS + 1;
            double[] counts =
                    ask.apply(new Query(point, residuals -> histogram(residuals, from, width), Query.Merge.SUM));
            int bucket = 0;
            for (below = 0; below + counts[bucket] < k; bucket++) {
                below += (long) counts[bucket];
            }
            inside = (long) counts[bucket];
            low = bucket == 0 ? 0 : from + (bucket - 1) * width;
            high = bucket == 0 ? from - 1 : bucket == BUCKETS + 1 ? Long.MAX_VALUE : low + (width - 1);
            if (low == high) {
                return new OrderStatistic(Double.longBitsToDouble(low), below, inside);
            }
        }
        long from = low;
        long to = high;
        double[] values =
                ask.apply(new Query(point, residuals -> between(residuals, from, to), Query.Merge.CONCATENATE));
        double value = new KthSelector(Kernels.scalar()).kth(values, values.length, (int) (k - below));
        return new OrderStatistic(
                value,
                below + Arrays.stream(values).filter(other -> other < value).count(),
                Arrays.stream(values).filter(other -> other == value).count());
    }

    private static long key(double value) {
        return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    }

    /** The first and the last count are for what lies below and above the buckets. */
    private static double[] histogram(LocalResiduals residuals, long from, long width) {
        double[] counts = new double[BUCKETS + 2];
        double[] values = residuals.values();
        for (int i = 0; i < residuals.rows(); i++) {
            long offset = key(values[i]) - from;
            counts[offset < 0 ? 0 : (int) Math.min(BUCKETS, offset / width) + 1]++;
        }
        return counts;
    }

    private static double[] between(LocalResiduals residuals, long from, long to) {
        return Arrays.stream(residuals.values(), 0, (int) residuals.rows())
                .filter(value -> Long.compareUnsigned(key(value) - from, to - from) <= 0)
                .map(Math::abs)
                .toArray();
    }
}
