package lts.model.statistics;

import java.util.function.IntToDoubleFunction;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/** Orders and medians of a few thousand values. */
public final class Ranks {
    /** The median of |Z|, for a standard normal Z. */
    public static final double NORMAL_MAD = 0.6745;

    /** Below this number of values insertion is faster than a radix sort. */
    private static final int FEW = 80;

    private Ranks() {}

    /** Returns some indices in the order of their values, with NaN last. Equal ones keep their order. */
    public static int[] ascending(int[] indices, IntToDoubleFunction value) {
        long[] keys = new long[indices.length];
        for (int k = 0; k < keys.length; k++) {
            long bits = Double.doubleToLongBits(value.applyAsDouble(indices[k]));
            keys[k] = bits ^ (bits >> 63 | Long.MIN_VALUE);
        }
        int[] order = indices.clone();
        if (keys.length < FEW) {
            insertionSort(keys, order);
        } else {
            long[] spareKeys = new long[keys.length];
            int[] spareOrder = new int[keys.length];
            for (int shift = 0; shift < Long.SIZE; shift += 2 * Byte.SIZE) {
                sortByByte(shift, keys, order, spareKeys, spareOrder);
                sortByByte(shift + Byte.SIZE, spareKeys, spareOrder, keys, order);
            }
        }
        return order;
    }

    private static void insertionSort(long[] keys, int[] order) {
        for (int k = 1; k < keys.length; k++) {
            long key = keys[k];
            int index = order[k];
            int place = k;
            for (; place > 0 && keys[place - 1] + Long.MIN_VALUE > key + Long.MIN_VALUE; place--) {
                keys[place] = keys[place - 1];
                order[place] = order[place - 1];
            }
            keys[place] = key;
            order[place] = index;
        }
    }

    private static void sortByByte(int shift, long[] keys, int[] order, long[] sortedKeys, int[] sortedOrder) {
        int[] places = new int[(1 << Byte.SIZE) + 1];
        for (long key : keys) {
            places[((int) (key >>> shift) & 0xFF) + 1]++;
        }
        for (int digit = 1; digit < places.length; digit++) {
            places[digit] += places[digit - 1];
        }
        for (int k = 0; k < keys.length; k++) {
            int place = places[(int) (keys[k] >>> shift) & 0xFF]++;
            sortedKeys[place] = keys[k];
            sortedOrder[place] = order[k];
        }
    }

    /** Returns the median of the values that are not NaN, or NaN if there are none. */
    public static double median(double[] values) {
        double[] known = new double[values.length];
        int count = 0;
        for (double value : values) {
            known[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        if (count == 0) {
            return Double.NaN;
        }
        double high = new KthSelector(Kernels.scalar()).kthSigned(known, count, count / 2 + 1);
        double low = Double.NEGATIVE_INFINITY;
        int below = 0;
        for (double value : values) {
            if (value < high) {
                below++;
                low = value > low ? value : low;
            }
        }
        return below > (count - 1) / 2 ? high / 2 + low / 2 : high;
    }
}
