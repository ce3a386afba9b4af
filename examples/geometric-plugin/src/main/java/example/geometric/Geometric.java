package example.geometric;

import lts.api.ResponseFamily;

/** The number of failures before the first success, each with the chance q = mean/(1 + mean). */
public final class Geometric implements ResponseFamily {
    @Override
    public String id() {
        return "geometric";
    }

    @Override
    public String description() {
        return "Counts of failures before the first success";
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
        return mean * (1 + mean);
    }

    @Override
    public double logDensity(double y, double mean, double trials, double dispersion) {
        return logAtLeast(y, mean) - Math.log1p(mean);
    }

    @Override
    public double tail(double y, double mean, double trials, double dispersion, boolean upper) {
        return upper ? Math.exp(logAtLeast(y, mean)) : -Math.expm1(logAtLeast(y + 1, mean));
    }

    /** Returns y ln q. */
    private static double logAtLeast(double y, double mean) {
        return y == 0 ? 0 : -y * Math.log1p(1 / mean);
    }
}
