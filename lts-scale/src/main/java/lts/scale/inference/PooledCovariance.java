package lts.scale.inference;

import java.util.Optional;
import lts.linalg.factor.Cholesky;
import lts.scale.rho.Score;
import lts.search.residuals.LocalResiduals;
import lts.search.residuals.PsiMoments;

/**
 * The covariance of Koller and Stahel (2011), a multiple of (X&prime;WX)<sup>&minus;1</sup>. Unlike the sandwich it assumes
 * that the errors have equal variance, and needs no true S start. It is in standardised units, and stored by rows.
 */
public final class PooledCovariance {
    private PooledCovariance() {}

    /**
     * Returns the covariance after a D step: &sigma;&sup2; mean w &Sigma;&tau;&sup2;&psi;&sup2;/&Sigma;&tau;&sup2; over
     * (mean &psi;&prime;)&sup2;.
     */
    public static Optional<double[]> adapted(LocalResiduals residuals, Score score, AdaptiveScale adapted) {
        double[] values = residuals.values();
        double[] taus = adapted.taus();
        double squares = 0;
        double expected = 0;
        double slope = 0;
        for (int i = 0; i < taus.length; i++) {
            double z = values[i] / (taus[i] * adapted.scale());
            double psi = taus[i] * score.psi(z);
            squares += psi * psi;
            expected += taus[i] * taus[i];
            slope += score.curvature(z) / taus.length;
        }
        return of(residuals, score, adapted.scale(), squares / expected, slope);
    }

    /** Returns the covariance of a plain M-step, with Huber's correction for the number of coefficients, absorbed ones included. */
    public static Optional<double[]> corrected(LocalResiduals residuals, Score score, double scale, int coefficients) {
        PsiMoments moments =
                PsiMoments.corrected(score.second(), residuals.values(), (int) residuals.rows(), scale, coefficients);
        return of(residuals, score, scale, moments.variance(), moments.slope());
    }

    private static Optional<double[]> of(
            LocalResiduals residuals, Score score, double scale, double variance, double slope) {
        int p = residuals.sweep().data().columns() - 1;
        double meanWeight = residuals.sums(scale, score.second().weight())[0] / residuals.rows();
        Cholesky gram = new Cholesky(p);
        if (!gram.factor(residuals.gram(scale, score.weights()), p + 1) || !(slope > 0)) {
            return Optional.empty();
        }
        double[] covariance = gram.inverse();
        for (int k = 0; k < covariance.length; k++) {
            covariance[k] *= scale * scale * meanWeight * variance / (slope * slope);
        }
        return Optional.of(covariance);
    }
}
