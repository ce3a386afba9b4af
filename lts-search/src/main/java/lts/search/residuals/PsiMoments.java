package lts.search.residuals;

/**
 * The moments of &psi; in an M-estimate's covariance, which is proportional to variance/slope&sup2;.
 *
 * @param variance the estimate of E&psi;&sup2;
 * @param slope the mean of &psi;&prime;
 */
public record PsiMoments(double variance, double slope) {
    /**
     * Returns the moments at the first n residuals. The variance is K&sup2;&Sigma;&psi;&sup2;/(n &minus; p), with Huber's
     * correction K = 1 + p var &psi;&prime;/(n (mean &psi;&prime;)&sup2;).
     */
    public static PsiMoments corrected(Rho rho, double[] residuals, int n, double scale, int p) {
        double squares = 0;
        double slope = 0;
        double slopeSquares = 0;
        for (int i = 0; i < n; i++) {
            double u = residuals[i] / scale;
            double weight = rho.weight().at(u);
            double psi = weight == 0 ? 0 : u * weight;
            double curvature = rho.curvature().at(u);
            squares += psi * psi;
            slope += curvature;
            slopeSquares += curvature * curvature;
        }
        double correction = 1 + (double) p / n * (n * slopeSquares / (slope * slope) - 1);
        return new PsiMoments(squares / (n - p) * correction * correction, slope / n);
    }
}
