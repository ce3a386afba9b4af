package lts.scale.inference;

import java.util.Arrays;
import lts.linalg.factor.Cholesky;
import lts.scale.rho.Adaptation;
import lts.scale.rho.Score;
import lts.search.residuals.LocalResiduals;

/**
 * The D step of SMDM (Koller and Stahel 2011): the &sigma; that solves &Sigma;&tau;&sup2;w(z)(z&sup2; &minus; &kappa;) = 0 for
 * z = r/&tau;&sigma;. Dividing by &tau; undoes the shrinking of residuals by their leverage, which biases the S scale when
 * there are few rows for each coefficient.
 *
 * @param taus each row's &tau;
 */
public record AdaptiveScale(double scale, double[] taus, boolean converged) {
    /** The relative change of &sigma; at which it has converged: well below what the coefficients feel. */
    private static final double CONVERGED = 1e-9;

    /** Returns each row's wx&prime;(X&prime;WX)<sup>&minus;1</sup>x at the present residuals, and leaves the weights filled. */
    public static double[] leverages(LocalResiduals residuals, Score score, double scale) {
        int p = residuals.sweep().data().columns() - 1;
        Cholesky gram = new Cholesky(p);
        gram.factor(residuals.gram(scale, score.weights()), p + 1);
        double[] lower = new double[p * p];
        gram.whitener(lower);
        double[] leverages = residuals.sweep().newColumn();
        residuals.sweep().squaredNorms(lower, p, leverages);
        double[] weights = residuals.weights();
        Arrays.setAll(leverages, i -> weights[i] > 0 ? weights[i] * leverages[i] : 0);
        return leverages;
    }

    /**
     * Iterates from the weights of the M-step, which keeps to the robust one of the equation's roots.
     *
     * @param start the scale of that M-step, which stays if the equation has no positive root
     */
    public static AdaptiveScale of(
            LocalResiduals residuals,
            double[] leverages,
            Score score,
            Adaptation constants,
            double start,
            int mostSteps) {
        int n = (int) residuals.rows();
        double[] taus = new double[n];
        double[] evened = new double[n];
        double[] values = residuals.values();
        for (int i = 0; i < n; i++) {
            taus[i] = constants.tau().applyAsDouble(Math.max(0, Math.min(1, leverages[i])));
            evened[i] = values[i] / taus[i];
        }
        double[] weights = new double[n];
        double scale = start;
        for (int step = 0; step < mostSteps; step++) {
            Arrays.fill(weights, 0);
            residuals
                    .sweep()
                    .kernels()
                    .curves()
                    .add(score.second().weight(), step == 0 ? values : evened, n, scale, weights);
            double next = Math.sqrt(ratio(values, taus, weights) / constants.kappa());
            if (!(next > CONVERGED * start && Double.isFinite(next))) {
                return new AdaptiveScale(start, taus, false);
            }
            if (step > 0 && Math.abs(next - scale) < CONVERGED * scale) {
                return new AdaptiveScale(next, taus, true);
            }
            scale = next;
        }
        return new AdaptiveScale(scale, taus, false);
    }

    private static double ratio(double[] residuals, double[] taus, double[] weights) {
        double squares = 0;
        double expected = 0;
        for (int i = 0; i < weights.length; i++) {
            squares += weights[i] > 0 ? weights[i] * residuals[i] * residuals[i] : 0;
            expected += weights[i] * taus[i] * taus[i];
        }
        return squares / expected;
    }
}
