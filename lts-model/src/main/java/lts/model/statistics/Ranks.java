package lts.model.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Orders and medians of a few thousand values. */
public final class Ranks {
    /** The median of |Z|, for a standard normal Z. */
    public static final double NORMAL_MAD = 0.6745;

    private Ranks() {}

    /** Returns some indices in the order of their values. Equal ones keep their order. */
    public static int[] ascending(int[] indices, IntToDoubleFunction value) {
        double[] values = new double[indices.length];
        Arrays.setAll(values, k -> value.applyAsDouble(indices[k]));
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // A search finds the same place for equal values, so that place and the position sort as one number.
        long[] packed = new long[indices.length];
        Arrays.setAll(packed, k -> (long) Arrays.binarySearch(sorted, values[k]) << Integer.SIZE | k);
        Arrays.sort(packed);
        int[] order = new int[indices.length];
        Arrays.setAll(order, k -> indices[(int) packed[k]]);
        return order;
    }

    /** Returns the median of the values that are not NaN, or NaN if there are none. */
    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        return count == 0 ? Double.NaN : sorted[count / 2] / 2 + sorted[(count - 1) / 2] / 2;
    }
}
