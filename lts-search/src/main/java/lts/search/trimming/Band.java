package lts.search.trimming;

import lts.api.Run;
import lts.linalg.data.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Near convergence, only rows whose residuals are close to the h-th change side. The rows well inside are summed into one
 * Gram matrix, those well outside are ignored, and C-steps run on the few between. Every subset on the way is a true
 * h-subset, so the result costs no more on all the rows than it does here.
 *
 * @param inner the smaller problem; its response is the residuals, so its coefficients are a change to the fit
 */
record Band(Concentration inner) {
    /** Returns the band about the h-th residual, or null if ties make it too large to help. Overwrites the weights. */
    static @Nullable Band around(Concentration outer, double threshold, double width, Run run) {
        Sweep sweep = outer.sweep;
        int n = outer.rows();
        double[] residuals = outer.residuals;
        double low = threshold * (1 - width);
        double high = threshold * (1 + width);
        int inside = sweep.count(residuals, n, low);
        int size = sweep.count(residuals, n, high) - inside;
        if (inside >= outer.h || inside + size < outer.h || size > n / 2) {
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
        int columns = sweep.data().columns();
        double[] fixed = new double[columns * columns];
        sweep.gram(outer.weights, residuals, fixed);
        if (outer.fixed.length > 0) {
            addShifted(outer.fixed, outer.point, fixed);
        }
        Sweep band = new Sweep(
                sweep.data().sample(rows, residuals, sweep.kernels(), sweep.workers()),
                sweep.kernels(),
                sweep.workers());
        return new Band(new Concentration(band, outer.h - inside, fixed, run));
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

    /** Converges inside the band, and returns the given fit as changed by that. */
    double[] converge(double[] point, double width) {
        inner.moveTo(new double[point.length]);
        inner.converge(width);
        double[] moved = point.clone();
        for (int j = 0; j < point.length; j++) {
            moved[j] += inner.point[j];
        }
        return moved;
    }
}
