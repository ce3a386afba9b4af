package lts.model.errors;

import lts.model.statistics.CleanRows;
import lts.model.statistics.Consistency;
import lts.model.statistics.Window;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The variance of reweighted LTS, for normal errors beside outliers that lie well away from them.
 *
 * <p>With P(c) = P(|Z| &le; c), T(c) = E[Z&sup2;; |Z| &le; c] and &xi; = 2c&phi;(c) = P(c) &minus; T(c), raw LTS that keeps
 * the errors up to q has the influence xz[|z| &le; q]/T(q). Least squares on the residuals up to c then has the influence
 * (xz[|z| &le; c] + &xi;&middot;raw)/P(c): the window moves with the raw fit, which is what the naive errors leave out.
 * Outliers change q and c, so both are estimated, from the clean rows. docs/inference.md has the steps.
 *
 * @param errorScale the standard deviation of the clean rows' errors
 * @param sigma what gives the covariance as &sigma;&sup2;(X&prime;X)<sup>&minus;1</sup>, over the rows that are not outliers
 * @param cleanLimit the largest residual of a clean row; NaN if the variance is that of least squares
 */
public record ReweightedVariance(double errorScale, double sigma, long degreesOfFreedom, double cleanLimit) {
    /** Errors grow by this times p/n, for what the large-sample formula misses. {@code ./bench coverage calibrate} finds it. */
    public static final double SMALL_SAMPLE = 0.5;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /**
     * Estimates the variance. Where nothing is trimmed, or nothing is left over, it is that of least squares.
     *
     * @param accepted the rows within the cutoff of the final scale, or all if h = n
     */
    public static ReweightedVariance of(
            long n, int p, long h, double rawScale, double scale, Window accepted, CleanRows.Residuals residuals) {
        if (h == n || accepted.count() <= p || accepted.squares() == 0) {
            double sigma = accepted.count() > p ? Math.sqrt(accepted.squares() / (accepted.count() - p)) : Double.NaN;
            return new ReweightedVariance(sigma, sigma, Math.max(0, accepted.count() - p), Double.NaN);
        }
        CleanRows clean = new CleanRows(accepted, Consistency.CUTOFF * scale, p).widened(n, residuals);
        double errorScale = clean.errorScale();
        double cleanRows = Math.min((double) n, clean.window().count() / Consistency.share(clean.reach()));
        double variance = asymptotic(h / cleanRows, Consistency.CUTOFF * rawScale / errorScale);
        return new ReweightedVariance(
                errorScale,
                errorScale * Math.sqrt(variance * accepted.count() / cleanRows) * (1 + SMALL_SAMPLE * p / n),
                clean.degreesOfFreedom(),
                clean.limit());
    }

    /**
     * Returns the variance as a multiple of that of least squares, for normal errors.
     *
     * @param kept the share of the errors that the raw fit keeps
     * @param cutoff that of the reweighting, in standard deviations
     */
    static double asymptotic(double kept, double cutoff) {
        double raw = kept < 1 ? Consistency.squares(NORMAL.inverseSurvivalProbability((1 - kept) / 2)) : 1;
        double own = Consistency.squares(cutoff);
        double share = Consistency.share(cutoff);
        double shift = share - own;
        return (own + 2 * shift * Math.min(1, own / raw) + shift * shift / raw) / (share * share);
    }
}
