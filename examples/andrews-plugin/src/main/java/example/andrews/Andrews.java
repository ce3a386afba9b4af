package example.andrews;

import lts.api.RhoFamily;

/** The sine function of Andrews: &psi; is one arch of a sine wave, and 0 beyond. */
public final class Andrews implements RhoFamily {
    @Override
    public String id() {
        return "andrews";
    }

    @Override
    public String description() {
        return "Andrews's sine wave";
    }

    @Override
    public double rho(double u) {
        return u < Math.PI ? 1 - StrictMath.cos(u) : 2;
    }

    @Override
    public double psi(double u) {
        return u < Math.PI ? StrictMath.sin(u) : 0;
    }

    @Override
    public double psiPrime(double u) {
        return u < Math.PI ? StrictMath.cos(u) : 0;
    }
}
