package lts.model.statistics;

import java.util.Arrays;
import java.util.List;
import lts.api.Problem;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Rounding;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.PseudoInverse;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/** Least squares on chosen rows of a problem, by orthogonal factorisation in a robust frame. For one thread. */
public final class LeastSquares {
    private final Problem problem;
    private final Source source;
    private final Frame frame;
    private final Sweep standardised;
    private final Sweep original;

    public LeastSquares(Problem problem, int threads) {
        this.problem = problem;
        this.source = new Source(problem.n(), problem.p() + 1, problem::get, problem::copy);
        Kernels kernels = Kernels.forSize(source.cells());
        this.frame = new Frame(source, problem.hasIntercept(), kernels);
        this.standardised = new Sweep(Dataset.view(source, frame), kernels, new Workers(threads));
        this.original = new Sweep(Dataset.view(source, null), kernels, new Workers(threads));
    }

    Problem problem() {
        return problem;
    }

    Kernels kernels() {
        return original.kernels();
    }

    /** Returns the passes over single columns, on this object's threads. */
    Sweep sweep() {
        return original;
    }

    /** Returns an array with room for a value for each row. */
    double[] newColumn() {
        return original.newColumn();
    }

    void residuals(double[] coefficients, double[] out) {
        original.residuals(coefficients, out);
    }

    Rounding rounding(double[] coefficients, double[] residuals, int kept) {
        return new Rounding(source, coefficients, residuals, kept, kernels());
    }

    /** Returns the ordinary fit to all the rows. */
    public double[] ordinary() {
        double[] all = newColumn();
        Arrays.fill(all, 1);
        return frame.toOriginal(standardised.factor(all, null).leastSquares());
    }

    /**
     * Fits the rows of weight 1, as the least change to earlier coefficients, so that those that the rows leave open stay
     * as they were. Overwrites the earlier coefficients' residuals.
     */
    double[] refit(double[] earlier, double[] residuals, double[] weights) {
        for (int i = 0; i < problem.n(); i++) {
            residuals[i] = Double.isNaN(residuals[i]) ? 0 : residuals[i];
        }
        kernels().standardise(residuals, 0, problem.n(), 0, 1 / frame.unit(problem.p()), Frame.CLIP);
        double[] fit =
                frame.changeToOriginal(standardised.factor(weights, residuals).leastSquares());
        kernels().addScaled(1, earlier, 0, fit, 0, fit.length);
        return fit;
    }

    /** Returns &sigma;&sup2;(X&prime;X)<sup>&minus;1</sup> on the rows of weight 1, with NaN for what they leave open. */
    double[][] covariance(double[] weights, double sigma) {
        int p = problem.p();
        Qr factor = standardised.factor(weights, null);
        PseudoInverse singular = factor.hasFullRank() ? null : PseudoInverse.of(factor, p);
        double[] inverse = singular == null ? factor.inverseGram() : singular.inverseGram();
        for (int i = 0; i < inverse.length; i++) {
            inverse[i] *= Math.pow(sigma / frame.unit(p), 2);
        }
        double[][] covariance = frame.covarianceToOriginal(inverse);
        for (double[] direction : singular == null ? List.<double[]>of() : singular.nullSpace()) {
            double[] change = frame.changeToOriginal(direction);
            for (int j = 0; j < p; j++) {
                if (Math.abs(change[j]) * frame.unit(j)
                        > 1e-6 * frame.unit(p) * Math.sqrt(kernels().dot(direction, 0, direction, 0, p))) {
                    for (int k = 0; k < p; k++) {
                        covariance[j][k] = Double.NaN;
                        covariance[k][j] = Double.NaN;
                    }
                }
            }
        }
        return covariance;
    }
}
