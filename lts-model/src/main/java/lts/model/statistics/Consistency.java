package lts.model.statistics;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Makes the variance of the central part of a normal sample estimate that of the whole. */
public final class Consistency {
    /** The normal quantile of 0.9875, beyond which a standardised residual marks an outlier. */
    public static final double CUTOFF = 2.241402727604947;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private Consistency() {}

    /** Returns P(c) = P(|Z| &le; c), for a standard normal Z. */
    public static double share(double c) {
        return NORMAL.probability(-c, c);
    }

    /** Returns T(c) = E[Z&sup2;; |Z| &le; c]. */
    public static double squares(double c) {
        return Double.isInfinite(c) ? 1 : share(c) - 2 * c * NORMAL.density(c);
    }

    /** Returns a/F<sub>d+2</sub>(F<sub>d</sub><sup>&minus;1</sup>(a)) for the central share a in d dimensions. */
    public static double factor(int dimension, double share) {
        return share >= 1
                ? 1
                : share / ChiSquaredDistribution.of(dimension + 2).cumulativeProbability(quantile(dimension, share));
    }

    /** Returns a quantile of the chi-squared distribution. */
    public static double quantile(int dimension, double probability) {
        // The general case searches for a root, which would show in the time of a small fit.
        return dimension == 1
                ? Math.pow(NORMAL.inverseCumulativeProbability((1 - probability) / 2), 2)
                : ChiSquaredDistribution.of(dimension).inverseCumulativeProbability(probability);
    }
}
