package lts.linalg.factor;

import java.util.Arrays;

/** A least-squares fit kept as (X&prime;X)<sup>&minus;1</sup> and updated by Sherman and Morrison's formula. */
public final class InverseFit implements UpdatableFit {
    private final int p;
    private final double[] inverse;
    private final double[] coefficients;
    private final double[] direction;
    private double rss;

    /** Starts from the Gram matrix of [X y] and the factorisation of its X, which stays as it is. X must have full rank. */
    public InverseFit(int p, double[] gram, Cholesky cholesky) {
        this.p = p;
        this.coefficients = new double[p];
        this.direction = new double[p];
        Arrays.setAll(coefficients, j -> gram[j * (p + 1) + p]);
        cholesky.solve(coefficients);
        this.inverse = cholesky.inverse();
        rss = gram[p * (p + 1) + p];
        for (int j = 0; j < p; j++) {
            rss -= coefficients[j] * gram[j * (p + 1) + p];
        }
    }

    @Override
    public void insert(double[] row) {
        update(row, 1);
    }

    @Override
    public boolean delete(double[] row) {
        return update(row, -1);
    }

    private boolean update(double[] row, double sign) {
        solve(row, direction);
        double denominator = 1;
        double residual = row[p];
        for (int j = 0; j < p; j++) {
            denominator += sign * row[j] * direction[j];
            residual -= row[j] * coefficients[j];
        }
        if (!(denominator > Qr.SOLE_SUPPORT)) {
            return false;
        }
        double share = sign / denominator;
        rss += share * residual * residual;
        for (int j = 0; j < p; j++) {
            coefficients[j] += share * residual * direction[j];
            for (int k = 0; k < p; k++) {
                inverse[j * p + k] -= share * direction[j] * direction[k];
            }
        }
        return true;
    }

    @Override
    public void coefficients(double[] out) {
        System.arraycopy(coefficients, 0, out, 0, p);
    }

    @Override
    public void solve(double[] x, double[] out) {
        // The inverse is symmetric, and by rows no sum waits for another.
        Arrays.fill(out, 0, p, 0);
        for (int j = 0; j < p; j++) {
            double share = x[j];
            for (int k = 0; k < p; k++) {
                out[k] += share * inverse[j * p + k];
            }
        }
    }

    @Override
    public double rss() {
        return Math.max(0, rss);
    }
}
