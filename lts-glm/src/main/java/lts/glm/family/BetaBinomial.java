package lts.glm.family;

import lts.api.ResponseFamily;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Successes whose chance varies from row to row, by the beta law with the parameters &mu;/a and (1 &minus; &mu;)/a. */
final class BetaBinomial implements ResponseFamily {
    /** With more successes and more failures than this, a beta law of the same two moments stands in for the sum of a tail. */
    private static final int MOST_TERMS = 1000;

    /** A tail that is found as 1 less the other has few digits left below this. */
    private static final double CANCELLED = 1e-6;

    private final Binomial binomial = new Binomial();

    @Override
    public String id() {
        return "beta-binomial";
    }

    @Override
    public String description() {
        return "Successes that vary more than independent trials do";
    }

    @Override
    public Support support() {
        return Support.SUCCESSES;
    }

    @Override
    public Dispersion dispersion() {
        return Dispersion.LIKELIHOOD;
    }

    @Override
    public double variance(double mean, double trials, double dispersion) {
        return binomial.variance(mean, trials, 0) * (1 + (trials - 1) * dispersion / (1 + dispersion));
    }

    @Override
    public double logDensity(double y, double mean, double trials, double dispersion) {
        return binomial.logDensity(y, mean, trials, 0)
                + Factorials.logRising(dispersion / mean, y)
                + Factorials.logRising(dispersion / (1 - mean), trials - y)
                - Factorials.logRising(dispersion, trials);
    }

    @Override
    public double tail(double y, double mean, double trials, double dispersion, boolean upper) {
        if (dispersion == 0 || trials == 1) {
            return binomial.tail(y, mean, trials, 0, upper);
        }
        return upper ? atMost(trials - y, 1 - mean, trials, dispersion) : atMost(y, mean, trials, dispersion);
    }

    private double atMost(double y, double mean, double trials, double dispersion) {
        if (y >= trials) {
            return 1;
        }
        if (y <= MOST_TERMS) {
            return Math.min(1, downFrom(y, mean, trials, dispersion));
        }
        if (trials - y <= MOST_TERMS) {
            double rest = 1 - downFrom(trials - y - 1, 1 - mean, trials, dispersion);
            return rest > CANCELLED ? rest : downFrom(y, mean, trials, dispersion);
        }
        double size = mean * (1 - mean) * trials * trials / variance(mean, trials, dispersion) - 1;
        return RegularizedBeta.value((y + 0.5) / trials, mean * size, (1 - mean) * size);
    }

    /** Adds the probabilities from y downwards, each found from the last. */
    private double downFrom(double y, double mean, double trials, double a) {
        double logTerm = logDensity(y, mean, trials, a);
        double sum = Math.exp(logTerm);
        for (double k = y; k > Math.max(0, y - MOST_TERMS); k--) {
            logTerm += Math.log(k / (trials - k + 1) * (1 - mean + (trials - k) * a) / (mean + (k - 1) * a));
            sum += Math.exp(logTerm);
        }
        return sum;
    }
}
