package lts.scale.family;

/** The function whose weight is a Gaussian: smooth everywhere, and never quite 0. */
public final class Welsh extends BuiltInFamily {
    private static final double FOR_BREAKDOWN = 0.5773502;
    private static final double FOR_EFFICIENCY = 2.11;
    private static final Adaptive ADAPTIVE = new Adaptive(0.94732953, 0.07569506, 0.8165683);

    public Welsh() {
        super("welsh", "a Gaussian weight", FOR_BREAKDOWN, FOR_EFFICIENCY, ADAPTIVE);
    }

    @Override
    public double rho(double u) {
        return 1 - weight(u);
    }

    @Override
    public double psi(double u) {
        return u * weight(u);
    }

    @Override
    public double psiPrime(double u) {
        return (1 - u * u) * weight(u);
    }

    private static double weight(double u) {
        return StrictMath.exp(-u * u / 2);
    }
}
