package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import lts.linalg.kernel.Kernels;
import lts.model.statistics.FalseDiscoveries;

/**
 * The rule of Benjamini and Hochberg on studentised residuals. Student's tails are heavier than the normal's, so only the
 * rows that a normal test rejects can need a p-value, and those that a bound rejects need none.
 *
 * @param t each row's statistic; NaN for one that cannot be tested
 */
record Rejection(TestedRows tested, double[] t, IntToDoubleFunction degreesOfFreedom, IntToDoubleFunction pValue) {
    /** Below this, 2x/(2 + x) is ln(1 + x) to five digits, and like that never above it. */
    private static final double SMALL = 0.01;

    /**
     * Returns the rows that fail. Once a far row does, the far rows are also a family of their own: outliers are then common
     * among them, and each that passed would tilt the fit towards the next.
     */
    BitSet rows() {
        BitSet far = tested.far().rows();
        int testable = 0;
        for (int row = far.nextSetBit(0); row >= 0; row = far.nextSetBit(row + 1)) {
            testable += Math.abs(t[row]) > 0 ? 1 : 0;
        }
        return among(beyond(OutlierRounds.leastReach(tested.rate())), new BitSet(), testable);
    }

    /** Does the same, given the rows that may fail, those that are known to, and the number of far rows that have a t. */
    BitSet among(int[] suspects, BitSet known, int farRows) {
        BitSet rejected = (BitSet) known.clone();
        reject(suspects, tested.design().n(), rejected);
        BitSet far = tested.far().rows();
        if (rejected.intersects(far)) {
            double least = OutlierRounds.leastReach(tested.rate());
            int[] open = new int[suspects.length];
            int count = 0;
            for (int row : suspects) {
                open[count] = row;
                count += Math.abs(t[row]) > least && far.get(row) && !rejected.get(row) ? 1 : 0;
            }
            BitSet both = (BitSet) far.clone();
            both.and(rejected);
            rejectByPValues(Arrays.copyOf(open, count), both.cardinality(), farRows, rejected);
        }
        rejected.or(tested.excluded());
        return rejected;
    }

    private int[] beyond(double least) {
        int n = tested.design().n();
        int[] rows = new int[n - Kernels.scalar().count(t, n, least)];
        int count = 0;
        for (int i = 0; count < rows.length && i < n; i++) {
            if (Math.abs(t[i]) > least) {
                rows[count++] = i;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    private void reject(int[] suspects, int n, BitSet rejected) {
        double[] sizes = new double[suspects.length];
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = Double.isNaN(t[suspects[k]]) ? 0 : t[suspects[k]];
        }
        int known = rejected.cardinality();
        double possible = cutoff(sizes, known, n);
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = Math.abs(sizes[k]) > possible ? leastScore(suspects[k]) : 0;
        }
        double certain = cutoff(sizes, known, n);
        int[] open = new int[suspects.length];
        int count = 0;
        for (int k = 0; k < sizes.length; k++) {
            if (sizes[k] > certain) {
                rejected.set(suspects[k]);
            } else if (Math.abs(t[suspects[k]]) > possible) {
                open[count++] = suspects[k];
            }
        }
        rejectByPValues(Arrays.copyOf(open, count), rejected.cardinality(), n, rejected);
    }

    private double cutoff(double[] scores, int known, int n) {
        Kernels kernels = Kernels.scalar();
        return FalseDiscoveries.normalCutoff(
                size -> known + scores.length - kernels.count(scores, scores.length, size), n, tested.rate());
    }

    /** Returns the lower bound of Wallace (1959) on the normal score of a row's t. */
    private double leastScore(int row) {
        double freedom = degreesOfFreedom.applyAsDouble(row);
        double x = t[row] * t[row] / freedom;
        return Math.sqrt(Math.max(0, freedom - 0.5) * (x < SMALL ? 2 * x / (2 + x) : Math.log1p(x)));
    }

    /** Applies the rule to a family of which some rows are known to fail, and some are open. */
    private void rejectByPValues(int[] open, int known, int size, BitSet rejected) {
        double[] pValues = new double[open.length];
        Arrays.setAll(pValues, k -> pValue.applyAsDouble(open[k]));
        double threshold = FalseDiscoveries.threshold(pValues, known, size, tested.rate());
        for (int k = 0; k < open.length; k++) {
            if (pValues[k] <= threshold) {
                rejected.set(open[k]);
            }
        }
    }
}
