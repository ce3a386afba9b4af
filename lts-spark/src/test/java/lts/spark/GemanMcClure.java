package lts.spark;

import lts.api.RhoFamily;

/** A plugin's rho family. It is not serialisable, so the executors must find it for themselves. */
public final class GemanMcClure implements RhoFamily {
    @Override
    public String id() {
        return "geman-mcclure";
    }

    @Override
    public String description() {
        return "a rational function";
    }

    @Override
    public double rho(double u) {
        return u * u / (1 + u * u);
    }

    @Override
    public double psi(double u) {
        return 2 * u / Math.pow(1 + u * u, 2);
    }

    @Override
    public double psiPrime(double u) {
        return (2 - 6 * u * u) / Math.pow(1 + u * u, 3);
    }
}
