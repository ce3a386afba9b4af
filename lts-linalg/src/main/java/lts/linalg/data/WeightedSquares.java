package lts.linalg.data;

import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;

/**
 * The least weighted sum of squared residuals as a function of the weights (Critchley et al., equation 5.2). It is concave,
 * and its derivative in a row's weight is that row's squared residual. Thread-safe.
 */
public final class WeightedSquares {
    private final Dataset data;
    private final Kernels kernels;
    private final double unit;
    private final Workspaces<Workspace> workspaces;

    private final class Workspace {
        final Sweep sweep = new Sweep(data, kernels.fork(), Workers.ALONE);
        final double[] weights = sweep.newColumn();
        final double[] residuals = sweep.newColumn();
        final double[] gram = new double[data.columns() * data.columns()];
        final Cholesky cholesky = new Cholesky(data.columns() - 1);
    }

    /** Takes standardised rows, and the unit of their response. */
    public WeightedSquares(Dataset data, double unit, Kernels kernels) {
        this.data = data;
        this.unit = unit;
        this.kernels = kernels;
        this.workspaces = new Workspaces<>(Workspace::new);
    }

    public int rows() {
        return data.rows();
    }

    /** Returns the fewest rows that leave a residual. */
    public int elementalSize() {
        return data.columns();
    }

    public WeightedSquares restrictTo(int[] rows) {
        return new WeightedSquares(data.sample(rows, null, kernels.fork()), unit, kernels);
    }

    /** Returns the value and writes the gradient. */
    public double evaluate(double[] weights, double[] gradient) {
        return workspaces.with(work -> {
            double[] coefficients = new double[data.columns() - 1];
            System.arraycopy(weights, 0, work.weights, 0, rows());
            work.sweep.gram(work.weights, null, work.gram);
            work.cholesky.fit(work.gram, coefficients);
            work.sweep.residuals(coefficients, work.residuals);
            Kernels own = work.sweep.kernels();
            own.standardise(work.residuals, 0, rows(), 0, unit, Frame.SQUARABLE);
            own.multiply(work.residuals, 0, work.residuals, 0, rows());
            System.arraycopy(work.residuals, 0, gradient, 0, rows());
            return own.dot(weights, 0, gradient, 0, rows());
        });
    }
}
