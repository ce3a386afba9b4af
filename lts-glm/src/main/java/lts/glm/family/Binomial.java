package lts.glm.family;

import java.util.List;
import lts.api.ResponseFamily;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Successes in independent trials. Rows of several trials are tested as {@link BetaBinomial}. */
public final class Binomial implements ResponseFamily {
    @Override
    public String id() {
        return "binomial";
    }

    @Override
    public String description() {
        return "Yes or no, or successes in a number of trials";
    }

    @Override
    public Support support() {
        return Support.SUCCESSES;
    }

    @Override
    public Dispersion dispersion() {
        return Dispersion.NONE;
    }

    @Override
    public double variance(double mean, double trials, double dispersion) {
        return trials * mean * (1 - mean);
    }

    @Override
    public double logDensity(double y, double mean, double trials, double dispersion) {
        return Factorials.log(trials)
                - Factorials.log(y)
                - Factorials.log(trials - y)
                + Factorials.logPower(mean, y)
                + Factorials.logPower(1 - mean, trials - y);
    }

    @Override
    public double tail(double y, double mean, double trials, double dispersion, boolean upper) {
        double successes = upper ? y : trials - y;
        double chance = upper ? mean : 1 - mean;
        return successes == 0
                ? 1
                : trials == 1 ? chance : RegularizedBeta.value(chance, successes, trials - successes + 1);
    }

    @Override
    public List<ResponseFamily> laws() {
        return List.of(new BetaBinomial());
    }
}
