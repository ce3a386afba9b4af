package lts.scale.search;

import java.util.Arrays;
import lts.linalg.kernel.Kernels;
import lts.scale.rho.Score;
import lts.scale.steps.Reweigher;
import lts.search.residuals.LocalResiduals;

/**
 * Flores's inexact iteration (section 2): a few steps of Paige and Saunders's LSQR on the weighted problem, from no change.
 * A step costs O(np) in place of O(np&sup2;), and any number of them lowers the weighted sum of squares.
 */
final class Lsqr implements Reweigher.Direction {
    /** A vector shorter than this has no inverse length in doubles, and ends the bidiagonalisation. */
    private static final double VANISHING = 1e-300;

    private final LocalResiduals residuals;
    private final Kernels kernels;
    private final int steps;
    private final int n;
    private final int p;
    private final double[] u;
    private final double[] column;

    Lsqr(LocalResiduals residuals, int steps) {
        this.residuals = residuals;
        this.kernels = residuals.sweep().kernels();
        this.steps = steps;
        this.n = residuals.sweep().data().rows();
        this.p = residuals.sweep().data().columns() - 1;
        this.u = residuals.sweep().newColumn();
        this.column = residuals.sweep().newColumn();
    }

    @Override
    public double[] find(double scale, Score score) {
        residuals.weigh(scale, score.weights());
        double[] roots = residuals.weights();
        for (int i = 0; i < n; i++) {
            roots[i] = Math.sqrt(Math.abs(roots[i]));
            u[i] = roots[i] * residuals.values()[i];
        }
        double[] change = new double[p];
        double[] v = new double[p];
        double remainder = normalise(u, n);
        double alpha = nextRight(v, 0);
        double diagonal = alpha;
        double[] direction = v.clone();
        for (int step = 0; step < Math.min(steps, 2 * p) && alpha > 0 && remainder > 0; step++) {
            residuals.sweep().times(v, column);
            kernels.multiply(roots, 0, column, 0, n);
            kernels.addScaled(-alpha, u, 0, column, 0, n);
            System.arraycopy(column, 0, u, 0, n);
            double beta = normalise(u, n);
            alpha = nextRight(v, beta);
            double length = Math.hypot(diagonal, beta);
            double cos = diagonal / length;
            double sin = beta / length;
            for (int j = 0; j < p; j++) {
                change[j] += cos * remainder / length * direction[j];
                direction[j] = v[j] - sin * alpha / length * direction[j];
            }
            diagonal = -cos * alpha;
            remainder *= sin;
        }
        return change;
    }

    /** Replaces v by the next right vector of the bidiagonalisation, and returns the length that it had. */
    private double nextRight(double[] v, double beta) {
        System.arraycopy(u, 0, column, 0, n);
        kernels.multiply(residuals.weights(), 0, column, 0, n);
        double[] product = new double[p];
        residuals.sweep().transposeTimes(column, product);
        Arrays.setAll(v, j -> product[j] - beta * v[j]);
        return normalise(v, p);
    }

    private double normalise(double[] vector, int size) {
        double length = Math.sqrt(kernels.dot(vector, 0, vector, 0, size));
        kernels.standardise(vector, 0, size, 0, length > VANISHING ? 1 / length : 0, 1);
        return length > VANISHING ? length : 0;
    }
}
