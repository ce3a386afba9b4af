package lts.glm.family;

import java.util.List;
import lts.api.ResponseFamily;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Counts of variance &mu;(1 + a&mu;), often called NB2. Its second law, NB1, has the variance &mu;(1 + a). */
public final class NegativeBinomial implements ResponseFamily {
    /** Where a&mu; is below this, the tails are Poisson's to six digits, and the incomplete beta function is not. */
    private static final double NEARLY_POISSON = 1e-8;

    private final Poisson poisson = new Poisson();
    private final boolean linear;

    public NegativeBinomial() {
        this(false);
    }

    private NegativeBinomial(boolean linear) {
        this.linear = linear;
    }

    @Override
    public String id() {
        return linear ? "negative-binomial-1" : "negative-binomial";
    }

    @Override
    public String description() {
        return "Counts that vary more than Poisson's do";
    }

    @Override
    public Support support() {
        return Support.COUNTS;
    }

    @Override
    public Dispersion dispersion() {
        return Dispersion.LIKELIHOOD;
    }

    /** Returns the variance over the mean, less 1. */
    private double excess(double mean, double dispersion) {
        return linear ? dispersion : dispersion * mean;
    }

    @Override
    public double variance(double mean, double trials, double dispersion) {
        return mean * (1 + excess(mean, dispersion));
    }

    @Override
    public double logDensity(double y, double mean, double trials, double dispersion) {
        double excess = excess(mean, dispersion);
        if (excess == 0 || mean == 0) {
            return poisson.logDensity(y, mean, trials, 0);
        }
        return Factorials.logRising(excess / mean, y)
                + Factorials.logPower(mean, y)
                - Factorials.log(y)
                - (y + mean / excess) * Math.log1p(excess);
    }

    @Override
    public double tail(double y, double mean, double trials, double dispersion, boolean upper) {
        double excess = excess(mean, dispersion);
        if (excess < NEARLY_POISSON && mean >= excess) {
            return poisson.tail(y, mean, trials, 0, upper);
        }
        double size = mean / excess;
        if (y == 0) {
            return upper ? 1 : Math.exp(-size * Math.log1p(excess));
        }
        return upper
                ? RegularizedBeta.value(excess / (1 + excess), y, size)
                : RegularizedBeta.value(1 / (1 + excess), size, y + 1);
    }

    @Override
    public List<ResponseFamily> laws() {
        return List.of(new NegativeBinomial(false), new NegativeBinomial(true));
    }
}
