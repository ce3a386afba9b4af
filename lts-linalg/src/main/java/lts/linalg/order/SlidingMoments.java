package lts.linalg.order;

import java.util.Arrays;

/**
 * The moments of a window that moves only forwards over an array, in amortised constant time. Running sums would be
 * ruined for good by one huge value passing through; this keeps suffix moments up to an anchor and running moments after
 * it, and only ever adds.
 */
public final class SlidingMoments {
    private final double[] values;
    private final double[] suffixMean;
    private final double[] suffixSquares;

    /** A value of the window, from which the others differ without rounding however far from 0 they lie. */
    private double origin;

    private int anchor;
    private int end;
    private Moments after = Moments.NONE;

    public SlidingMoments(double[] values) {
        this.values = values;
        this.suffixMean = new double[values.length];
        this.suffixSquares = new double[values.length];
    }

    /** Returns the moments of the values from {@code from} up to but not including {@code to}. Neither may go back. */
    public Moments of(int from, int to) {
        if (from >= to) {
            return Moments.NONE;
        }
        if (from >= anchor) {
            origin = values[to - 1];
            Moments suffix = Moments.NONE;
            for (int i = to - 1; i >= from; i--) {
                suffix = suffix.plus(new Moments(1, values[i] - origin, 0));
                suffixMean[i] = suffix.mean();
                suffixSquares[i] = suffix.squares();
            }
            anchor = to;
            end = to;
            after = Moments.NONE;
        }
        for (; end < to; end++) {
            after = after.plus(new Moments(1, values[end] - origin, 0));
        }
        Moments both = new Moments(anchor - from, suffixMean[from], suffixSquares[from]).plus(after);
        return new Moments(both.count(), origin + both.mean(), both.squares());
    }

    /** Solves least trimmed squares in one dimension: the h neighbours of least variance. Sorts the values. */
    public static Moments tightest(double[] values, int h) {
        Arrays.sort(values);
        SlidingMoments window = new SlidingMoments(values);
        Moments best = window.of(0, h);
        for (int i = 1; i + h <= values.length; i++) {
            Moments next = window.of(i, i + h);
            if (next.squares() < best.squares() || Double.isNaN(best.squares())) {
                best = next;
            }
        }
        return best;
    }
}
