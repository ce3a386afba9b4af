package lts.model.statistics;

import java.util.Arrays;
import java.util.function.DoubleToLongFunction;
import lts.api.BadInputException;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The rule of Benjamini and Hochberg (1995): reject the j least of n p-values, for the greatest j with P(j) &le; Qj/n. */
public final class FalseDiscoveries {
    /** The default Q. So about one clean sample in a hundred has any anomaly. */
    public static final double USUAL_RATE = 0.01;

    private FalseDiscoveries() {}

    /** Returns a rate that a user set, if it is one. */
    public static double checked(double rate) {
        if (!(rate > 0 && rate <= 0.5)) {
            throw new BadInputException("a false discovery rate must be above 0 and at most 0.5, not " + rate);
        }
        return rate;
    }

    /**
     * Returns the largest p-value that is rejected, or &minus;1 if none is.
     *
     * @param least all of the n p-values that could be rejected, and any others; NaN counts as 1
     */
    public static double threshold(double[] least, long n, double rate) {
        return threshold(least, 0, n, rate);
    }

    /** Does the same where a number of further p-values are known to be rejected. */
    public static double threshold(double[] least, long known, long n, double rate) {
        double[] sorted = least.clone();
        Arrays.sort(sorted);
        for (int j = sorted.length; j > 0; j--) {
            if (sorted[j - 1] <= rate * (known + j) / n) {
                return sorted[j - 1];
            }
        }
        return -1;
    }

    /** Returns the size from which standard normal deviations are rejected, given how many are at least any size. */
    public static double normalCutoff(DoubleToLongFunction beyond, long n, double rate) {
        long count = n;
        while (true) {
            double cutoff = NormalDistribution.of(0, 1).inverseSurvivalProbability(rate * count / n / 2);
            long next = Math.max(1, beyond.applyAsLong(cutoff));
            if (next >= count) {
                return cutoff;
            }
            count = next;
        }
    }
}
