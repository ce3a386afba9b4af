package lts.model.errors;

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

    /** Clean rows lie within this many error scales: it takes in 99.5% of a normal sample, and few outliers at 5. */
    private static final double BAND = 2.8;

    /** The band widens by this over the degrees of freedom, since LTS often fits half of a small sample far too well. */
    private static final double WIDENING = 20;

    /** Each widening of the band is a pass over the data. More would let it creep along a heavy tail. */
    private static final int MOST_PASSES = 5;

    /** A pass that adds less than this share of the rows moves the scale by under 1%, and is the last. */
    private static final double SETTLED = 0.002;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The final residuals, wherever they are kept. */
    public interface Residuals {
        Window within(double limit);
    }

    /**
     * Estimates the variance. Where nothing is trimmed, or nothing is left over, it is that of least squares.
     *
     * @param accepted the rows within the cutoff of the final scale, or all if h = n
     */
    public static ReweightedVariance of(
            long n, int p, long h, double rawScale, double scale, Window accepted, Residuals residuals) {
        if (h == n || accepted.count() <= p || accepted.squares() == 0) {
            double sigma = accepted.count() > p ? Math.sqrt(accepted.squares() / (accepted.count() - p)) : Double.NaN;
            return new ReweightedVariance(sigma, sigma, Math.max(0, accepted.count() - p), Double.NaN);
        }
        Window clean = accepted;
        double limit = Consistency.CUTOFF * scale;
        for (int pass = 0; pass < MOST_PASSES && clean.count() < n; pass++) {
            double wider = band(clean, p) * errorScale(clean, p, limit);
            if (!(wider > limit)) {
                break;
            }
            limit = wider;
            long before = clean.count();
            clean = residuals.within(limit);
            if (clean.count() - before <= SETTLED * before) {
                break;
            }
        }
        double errorScale = errorScale(clean, p, limit);
        double cleanRows = Math.min((double) n, clean.count() / share(reach(clean, p, limit)));
        double variance = asymptotic(h / cleanRows, Consistency.CUTOFF * rawScale / errorScale);
        return new ReweightedVariance(
                errorScale,
                errorScale * Math.sqrt(variance * accepted.count() / cleanRows) * (1 + SMALL_SAMPLE * p / n),
                clean.count() - p,
                limit);
    }

    /**
     * Returns the variance as a multiple of that of least squares, for normal errors.
     *
     * @param kept the share of the errors that the raw fit keeps
     * @param cutoff that of the reweighting, in standard deviations
     */
    static double asymptotic(double kept, double cutoff) {
        double raw = kept < 1 ? squares(NORMAL.inverseSurvivalProbability((1 - kept) / 2)) : 1;
        double own = squares(cutoff);
        double share = share(cutoff);
        double shift = share - own;
        return (own + 2 * shift * Math.min(1, own / raw) + shift * shift / raw) / (share * share);
    }

    private static double band(Window clean, int p) {
        return BAND + WIDENING / (clean.count() - p);
    }

    /** Returns how many error scales a window spans. Many outliers inflate the cutoff, which then reaches beyond the band. */
    private static double reach(Window clean, int p, double limit) {
        return Math.max(band(clean, p), limit / Math.sqrt(clean.squares() / (clean.count() - p)));
    }

    private static double errorScale(Window clean, int p, double limit) {
        double reach = reach(clean, p, limit);
        return Math.sqrt(clean.squares() / (clean.count() - p) * share(reach) / squares(reach));
    }

    /** Returns P(c). */
    private static double share(double c) {
        return NORMAL.probability(-c, c);
    }

    /** Returns T(c). */
    private static double squares(double c) {
        return share(c) - 2 * c * NORMAL.density(c);
    }
}
