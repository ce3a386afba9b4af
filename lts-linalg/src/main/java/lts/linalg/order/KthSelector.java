package lts.linalg.order;

import java.util.Arrays;
import lts.linalg.kernel.Kernels;

/**
 * Finds the values of smallest magnitude in expected linear time, without sorting. NaN counts as the largest magnitude.
 * The results never depend on earlier calls, although the time does. An instance belongs to one thread.
 *
 * <p>SIMD kernels count so fast that it pays to search for a separating limit by interpolation. What that leaves
 * undecided, and a short column on scalar kernels, goes to a quickselect without branches on the magnitudes' bits.
 */
public final class KthSelector {

    /** Smooth data needs a few counts. More than this means ties or clumps, which quickselect handles better. */
    private static final int MOST_COUNTS = 12;

    /** Fewer values are only a few vectors, and quickselect is done before the counts would be. */
    private static final int FEWEST_COUNTED = 33;

    /** From here on even scalar counts pay: they run on all the threads, and spare two copies of the column. */
    private static final int FEWEST_SCALAR = 1 << 16;

    /**
     * Counting ends with {@value} + n/{@value #ROWS_FOR_EACH_LEFT} values undecided: another count would cost more than
     * it saves.
     */
    private static final int FEW_LEFT = 8;

    /** Until the limit is bracketed, a guess overshoots by this share, doubled with each pass, so as to land on its other side. */
    private static final double OVERSHOOT = 0.02;

    /** A count of nearly none or of all says little of the distance, so the next guess moves by these factors. */
    private static final double MOST_GROWTH = 16;

    private static final double BLIND_SHRINKAGE = 8;

    private static final int ROWS_FOR_EACH_LEFT = 64;

    /** The two passes that a selection repeats, as in {@link Kernels}; a long column may spread them over threads. */
    public interface Passes {
        int count(double[] values, int n, double limit);

        double trim(double[] values, int n, double limit, double[] weights);
    }

    private record Direct(Kernels kernels) implements Passes {
        @Override
        public int count(double[] values, int n, double limit) {
            return kernels.count(values, 0, n, limit);
        }

        @Override
        public double trim(double[] values, int n, double limit, double[] weights) {
            return kernels.trim(values, 0, n, limit, weights);
        }
    }

    private final Passes scan;
    private final Kernels kernels;
    private long[] keys = new long[0];
    private long[] spare = new long[0];
    private double limit = 1;
    private boolean tied;

    public KthSelector(Kernels kernels) {
        this(kernels, new Direct(kernels));
    }

    /** Selects by the given passes, which run on kernels of the given form. */
    public KthSelector(Kernels kernels, Passes scan) {
        this.scan = scan;
        this.kernels = kernels;
    }

    /**
     * Writes weight 1 for the h values of smallest magnitude, the earlier of equal ones first, and 0 for the others.
     *
     * @return the sum of the kept squares
     */
    public double trim(double[] values, int n, int h, double[] weights) {
        search(values, n, h, true);
        if (Double.isFinite(limit) && !tied) {
            return scan.trim(values, n, limit, weights);
        }
        double sum = 0;
        if (limit > 0 || Double.isNaN(limit)) {
            sum = scan.trim(values, n, Double.isNaN(limit) ? Double.POSITIVE_INFINITY : Math.nextDown(limit), weights);
        } else {
            Arrays.fill(weights, 0, n, 0);
        }
        int missing = h - (n - scan.count(weights, n, 0));
        sum += missing * limit * limit;
        for (int i = 0; missing > 0; i++) {
            if (Double.compare(Math.abs(values[i]), limit) == 0) {
                weights[i] = 1;
                missing--;
            }
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** Returns the k-th smallest magnitude, for k from 1 to n. */
    public double kth(double[] values, int n, int k) {
        search(values, n, k, false);
        return limit;
    }

    /** Returns the k-th smallest of any values, for k from 1 to n, and leaves them in another order. */
    public double kthSigned(double[] values, int n, int k) {
        int negative = 0;
        for (int i = 0; i < n; i++) {
            double value = values[i];
            values[i] = values[negative];
            values[negative] = value;
            negative += value < 0 ? 1 : 0;
        }
        if (k <= negative) {
            return -kth(values, negative, negative - k + 1);
        }
        return kth(Arrays.copyOfRange(values, negative, n), n - negative, k - negative);
    }

    /** Leaves in {@code limit} the k-th magnitude or, if allowed, any value that separates it from the next. */
    private void search(double[] values, int n, int k, boolean anySeparator) {
        double low = -1;
        double high = Double.NaN;
        int below = 0;
        int upTo = n;
        double guess = limit > 0 && limit < Double.MAX_VALUE ? limit : 1;
        boolean simd = kernels.lanes() > 2;
        int passes = n >= (simd ? FEWEST_COUNTED : FEWEST_SCALAR) && k < n ? MOST_COUNTS : 0;
        for (int pass = 0; pass < passes && guess > low && !(guess >= high) && guess < Double.MAX_VALUE; pass++) {
            int count = scan.count(values, n, guess);
            if (count == k && anySeparator) {
                limit = guess;
                tied = false;
                return;
            }
            if (count < k) {
                low = guess;
                below = count;
            } else {
                high = guess;
                upTo = count;
            }
            if (!(anySeparator && simd) && upTo - below <= FEW_LEFT + n / ROWS_FOR_EACH_LEFT) {
                break;
            }
            guess = nextGuess(low, below, high, upTo, k, n, pass);
        }
        limit = quickselect(gather(values, n, low, high, upTo - below), k - below);
    }

    private static double nextGuess(double low, int below, double high, int upTo, int k, int n, int pass) {
        double overshoot = 1 + OVERSHOOT * (1 << pass);
        if (Double.isNaN(high)) {
            return low * Math.min(MOST_GROWTH, (k + 1.0) / (below + 0.5) * overshoot);
        }
        if (low < 0) {
            return upTo == n ? high / BLIND_SHRINKAGE : high * k / (upTo + 0.5) / overshoot;
        }
        double share = (k - below + 0.25) / (upTo - below + 0.5);
        // Plain interpolation creeps when one end is far away; every third guess is drawn towards the middle.
        return low + (high - low) * (pass % 3 == 2 && pass > 2 ? 0.25 + share / 2 : share);
    }

    /** Collects the bits of the magnitudes in (low, high]; a negative low and a NaN high stand for no limit. */
    private int gather(double[] values, int n, double low, double high, int size) {
        if (keys.length <= size) {
            keys = new long[Math.min(n, 2 * size) + 1];
            spare = new long[keys.length];
        }
        long from = low < 0 ? -1 : Double.doubleToRawLongBits(low);
        long to = Double.isNaN(high) ? Long.MAX_VALUE : Double.doubleToRawLongBits(high);
        long[] into = keys;
        int count = 0;
        for (int i = 0; i < n; i++) {
            long key = Double.doubleToRawLongBits(values[i]) & Long.MAX_VALUE;
            into[count] = key;
            count += (int) (((from - key) & ~(to - key)) >>> 63);
        }
        return count;
    }

    private double quickselect(int size, int rank) {
        long[] from = keys;
        long[] into = spare;
        int start = 0;
        int count = size;
        int k = rank;
        for (int round = 0; ; round++) {
            long pivot = pivot(from, start, count, round);
            int less = 0;
            int top = count - 1;
            for (int i = start; i < start + count; i++) {
                long key = from[i];
                into[less] = key;
                into[top] = key;
                less += (int) ((key - pivot) >>> 63);
                top -= (int) ((pivot - key) >>> 63);
            }
            if (k > less && k <= top + 1) {
                tied = k <= top;
                return Double.longBitsToDouble(pivot);
            }
            start = k <= less ? 0 : top + 1;
            count = k <= less ? less : count - start;
            k -= start;
            long[] swap = from;
            from = into;
            into = swap;
        }
    }

    /** Returns the median of three keys, one at a place that varies so that no order of the input is always slow. */
    private static long pivot(long[] keys, int start, int count, int round) {
        long a = keys[start + (count >> 2)];
        long b = keys[start + (int) (((((round + 1) * 0x9E3779B9L) & 0xFFFFFFFFL) * count) >>> 32)];
        long c = keys[start + count - 1 - (count >> 2)];
        long swap = (b - a) & ((b - a) >> 63);
        long least = a + swap;
        long most = b - swap;
        long capped = most + ((c - most) & ((c - most) >> 63));
        return capped - ((capped - least) & ((capped - least) >> 63));
    }
}
