package lts.search.trimming;

import lts.linalg.data.Dataset;
import lts.linalg.data.Sweep;
import lts.search.regression.DenseRows;
import org.jspecify.annotations.Nullable;

/**
 * Near convergence, only rows whose residuals are close to the h-th change side. The rows well inside are summed into one
 * Gram matrix, those well outside are ignored, and C-steps run on the few between. Every subset on the way is a true
 * h-subset, so the result costs no more on all the rows than it does here.
 */
final class Band {
    private Band() {}

    /**
     * Returns the steps on the band about the h-th residual, or null if ties make it too large to help. The band's response
     * is the residuals, so its coefficients are a change to the fit. Overwrites the outer weights.
     *
     * @param point the fit whose cost the outer steps found last
     */
    static @Nullable TrimmedSteps around(TrimmedSteps outer, double[] point, double width) {
        DenseRows all = outer.view;
        Sweep sweep = all.sweep;
        int n = all.n();
        double[] residuals = outer.residuals;
        double threshold = all.kth(residuals, all.h());
        double low = threshold * (1 - width);
        double high = threshold * (1 + width);
        int inside = sweep.count(residuals, n, low);
        int size = sweep.count(residuals, n, high) - inside;
        if (inside >= all.h() || inside + size < all.h() || size > n / 2) {
            return null;
        }
        int[] rows = new int[size];
        long from = Double.doubleToRawLongBits(low);
        long to = Double.doubleToRawLongBits(high);
        for (int i = 0, found = 0; found < size; i++) {
            long key = Double.doubleToRawLongBits(residuals[i]) & Long.MAX_VALUE;
            rows[found] = i;
            found += (int) (((from - key) & ~(to - key)) >>> 63);
        }
        sweep.trim(residuals, n, low, outer.weights);
        double[] fixed = new double[(all.p() + 1) * (all.p() + 1)];
        sweep.gram(outer.weights, residuals, fixed);
        if (outer.fixed.length > 0) {
            addShifted(outer.fixed, point, fixed);
        }
        Dataset band = sweep.data().sample(rows, residuals, sweep.kernels(), sweep.workers());
        return new TrimmedSteps(new DenseRows(all.regression, band, all.h() - inside, sweep.workers()), fixed);
    }

    /** Adds the Gram matrix of [X y] as it is when y is replaced by y &minus; X&beta;. */
    private static void addShifted(double[] gram, double[] point, double[] total) {
        int p = point.length;
        double squares = gram[p * (p + 1) + p];
        for (int j = 0; j < p; j++) {
            double cross = gram[j * (p + 1) + p];
            for (int k = 0; k < p; k++) {
                cross -= gram[Math.min(j, k) * (p + 1) + Math.max(j, k)] * point[k];
                total[j * (p + 1) + k] += gram[j * (p + 1) + k];
            }
            total[j * (p + 1) + p] += cross;
            squares -= point[j] * (gram[j * (p + 1) + p] + cross);
        }
        total[p * (p + 1) + p] += squares;
    }
}
