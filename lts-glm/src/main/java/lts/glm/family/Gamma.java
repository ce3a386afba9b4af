package lts.glm.family;

import java.util.List;
import lts.api.ResponseFamily;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Amounts of variance a&mu;&sup2;. Their rows may instead be tested as lognormal, which has the longer upper tail. */
public final class Gamma implements ResponseFamily {
    private final boolean lognormal;

    public Gamma() {
        this(false);
    }

    private Gamma(boolean lognormal) {
        this.lognormal = lognormal;
    }

    @Override
    public String id() {
        return lognormal ? "lognormal" : "gamma";
    }

    @Override
    public String description() {
        return "Amounts above 0 whose standard deviation is in proportion to their mean";
    }

    @Override
    public Support support() {
        return Support.AMOUNTS;
    }

    @Override
    public Dispersion dispersion() {
        return Dispersion.PEARSON;
    }

    @Override
    public double variance(double mean, double trials, double dispersion) {
        return dispersion * mean * mean;
    }

    private static double normalScore(double y, double mean, double logVariance) {
        return (Math.log(y / mean) + logVariance / 2) / Math.sqrt(logVariance);
    }

    @Override
    public double logDensity(double y, double mean, double trials, double dispersion) {
        if (lognormal) {
            double logVariance = Math.log1p(dispersion);
            double score = normalScore(y, mean, logVariance);
            return -(score * score + Math.log(2 * Math.PI * logVariance)) / 2 - Math.log(y);
        }
        double scaled = y / mean / dispersion;
        return Math.log(scaled) / dispersion - scaled - LogGamma.value(1 / dispersion) - Math.log(y);
    }

    @Override
    public double tail(double y, double mean, double trials, double dispersion, boolean upper) {
        if (lognormal) {
            return Erfc.value((upper ? 1 : -1) * normalScore(y, mean, Math.log1p(dispersion)) / Math.sqrt(2)) / 2;
        }
        double scaled = y / mean / dispersion;
        return upper
                ? RegularizedGamma.Q.value(1 / dispersion, scaled)
                : RegularizedGamma.P.value(1 / dispersion, scaled);
    }

    @Override
    public List<ResponseFamily> laws() {
        return List.of(new Gamma(false), new Gamma(true));
    }
}
