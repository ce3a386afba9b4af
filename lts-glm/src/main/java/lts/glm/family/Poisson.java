package lts.glm.family;

import java.util.List;
import lts.api.ResponseFamily;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Counts whose variance is their mean. Real counts nearly always vary more, so the rows are tested as negative binomial. */
public final class Poisson implements ResponseFamily {
    @Override
    public String id() {
        return "poisson";
    }

    @Override
    public String description() {
        return "Counts whose variance is their mean";
    }

    @Override
    public Support support() {
        return Support.COUNTS;
    }

    @Override
    public Dispersion dispersion() {
        return Dispersion.NONE;
    }

    @Override
    public double variance(double mean, double trials, double dispersion) {
        return mean;
    }

    @Override
    public double logDensity(double y, double mean, double trials, double dispersion) {
        return Factorials.logPower(mean, y) - mean - Factorials.log(y);
    }

    @Override
    public double tail(double y, double mean, double trials, double dispersion, boolean upper) {
        return upper ? (y == 0 ? 1 : RegularizedGamma.P.value(y, mean)) : RegularizedGamma.Q.value(y + 1, mean);
    }

    @Override
    public List<ResponseFamily> laws() {
        return new NegativeBinomial().laws();
    }
}
