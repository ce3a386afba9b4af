package lts.heuristics.exchange;

import lts.linalg.data.Frame;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.InverseFit;
import lts.linalg.factor.Qr;
import lts.linalg.factor.UpdatableFit;
import lts.linalg.kernel.Kernels;
import lts.search.regression.Regression;

/**
 * Least squares on a subset, with every row's residual e and leverage d = x&prime;(X&prime;X)<sup>&minus;1</sup>x, kept up
 * to date as rows join and leave (Jen&ccaron; 2.4). It belongs to one thread.
 */
public final class SubsetFit {
    /** How the fit is kept. */
    public enum Factorization {
        /** As the triangular factor, updated by Givens rotations. */
        QR,
        /** As the inverse of X&prime;X, updated by Sherman and Morrison's formula. */
        INVERSE
    }

    /** Rounding errors that grow by less than this stay below the relative 1e-9 that a certificate allows. */
    private static final double MOST_LOSS = 1e7;

    /** An update that divides or multiplies by less than this has cost three digits. */
    private static final double DRIFT = 1e-3;

    final Sweep sweep;
    final int p;
    final double[] weights;
    final double[] residuals;
    final double[] leverages;
    private final Factorization form;
    private final Cholesky cholesky;
    private final double[] gram;
    private final double[] effect;
    private final double[] row;
    private final double[] direction;
    private UpdatableFit fit;
    private double rss;
    private boolean drifted;

    SubsetFit(Sweep sweep, Factorization form) {
        this.sweep = sweep;
        this.form = form;
        this.p = sweep.data().columns() - 1;
        this.weights = sweep.newColumn();
        this.residuals = sweep.newColumn();
        this.leverages = sweep.newColumn();
        this.effect = sweep.newColumn();
        this.cholesky = new Cholesky(p);
        this.gram = new double[(p + 1) * (p + 1)];
        this.row = new double[p + 1];
        this.direction = new double[p];
        this.fit = new Qr(p, sweep.kernels());
    }

    int rows() {
        return sweep.data().rows();
    }

    double rss() {
        return rss;
    }

    /** Returns true if an update was so lopsided that it may have cost many digits. */
    boolean hasDrifted() {
        return drifted;
    }

    /** Computes everything afresh for the rows that have weight. Returns true if their X has full rank. */
    boolean refit() {
        double[] whitener;
        if (form == Factorization.QR) {
            Qr factor = sweep.factor(weights, null);
            if (!factor.hasFullRank()) {
                return false;
            }
            fit = factor;
            whitener = factor.whitener(p);
        } else {
            sweep.gram(weights, null, gram);
            if (!cholesky.factor(gram, p + 1)) {
                return false;
            }
            fit = new InverseFit(p, gram, cholesky);
            whitener = new double[p * p];
            cholesky.whitener(whitener);
        }
        sweep.residuals(coefficients(), residuals);
        sweep.squaredNorms(whitener, p, leverages);
        drifted = false;
        sumSquares();
        return Double.isFinite(rss);
    }

    private void sumSquares() {
        System.arraycopy(residuals, 0, effect, 0, rows());
        sweep.kernels().multiply(weights, 0, effect, 0, rows());
        rss = sweep.kernels().dot(effect, 0, effect, 0, rows());
    }

    double[] coefficients() {
        double[] coefficients = new double[p];
        fit.coefficients(coefficients);
        return coefficients;
    }

    /** Returns (X&prime;X)<sup>&minus;1</sup>x for a row, in an array that the next call overwrites. */
    double[] direction(int index) {
        sweep.data().row(index, row);
        fit.solve(row, direction);
        return direction;
    }

    /** Moves a row to the other side. Returns false, and changes nothing, if X would lose its rank. */
    boolean flip(int index) {
        double sign = weights[index] == 0 ? 1 : -1;
        double denominator = 1 + sign * leverages[index];
        sweep.times(direction(index), effect);
        if (sign > 0) {
            fit.insert(row);
        } else if (!fit.delete(row)) {
            return false;
        }
        weights[index] += sign;
        Kernels kernels = sweep.kernels();
        kernels.addScaled(-sign * residuals[index] / denominator, effect, 0, residuals, 0, rows());
        kernels.multiply(effect, 0, effect, 0, rows());
        kernels.addScaled(-sign / denominator, effect, 0, leverages, 0, rows());
        double before = rss;
        sumSquares();
        drifted |= !(denominator > DRIFT && denominator < 1 / DRIFT && rss > DRIFT * before);
        return true;
    }

    /** Returns what a trimmed row would add to the sum of squares, or what a kept one would take from it. */
    double effectOf(int index) {
        double denominator = 1 + (1 - 2 * weights[index]) * leverages[index];
        return denominator > Qr.SOLE_SUPPORT ? residuals[index] * residuals[index] / denominator : 0;
    }

    /**
     * Returns true if the exchange formulas hold to nine digits for a fresh fit. They lose digits with the condition and as a
     * kept row's leverage nears 1, which is harmless only if X truly loses its rank without that row.
     */
    boolean formulasHold(Regression regression, int[] subset) {
        double condition = regression.condition(sweep.factor(weights, null), subset);
        int[] regular = new int[subset.length];
        int count = 0;
        for (int index : subset) {
            regular[count] = index;
            count += condition < MOST_LOSS * (1 - leverages[index]) ? 1 : 0;
        }
        return condition < MOST_LOSS
                && sweep.count(leverages, rows(), Frame.CLIP) == rows()
                && regression.rank(regular, count).dependent().cardinality() == subset.length - count;
    }
}
