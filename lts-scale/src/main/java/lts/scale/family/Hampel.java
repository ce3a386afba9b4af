package lts.scale.family;

/** Hampel's &psi; of three straight parts: it rises, stays level, and falls to 0 with the slope &minus;1/3. */
public final class Hampel extends BuiltInFamily {
    private static final double FOR_BREAKDOWN = 0.2119163;
    private static final double FOR_EFFICIENCY = 0.9016085;
    private static final Adaptive ADAPTIVE = new Adaptive(0.94739770, 0.04103958, 0.8504151);
    private static final double LEVEL_FROM = 1.5;
    private static final double FALLS_FROM = 3.5;
    private static final double REACH = 8;
    private static final double DESCENT = LEVEL_FROM / (REACH - FALLS_FROM);
    private static final double HEIGHT = LEVEL_FROM * (FALLS_FROM + REACH - LEVEL_FROM) / 2;

    public Hampel() {
        super("hampel", "Hampel's three-part redescending function", FOR_BREAKDOWN, FOR_EFFICIENCY, ADAPTIVE);
    }

    @Override
    public double rho(double u) {
        if (u <= LEVEL_FROM) {
            return u * u / 2;
        }
        double left = Math.max(0, REACH - u);
        return u <= FALLS_FROM ? LEVEL_FROM * (u - LEVEL_FROM / 2) : HEIGHT - DESCENT * left * left / 2;
    }

    @Override
    public double psi(double u) {
        return u <= FALLS_FROM ? Math.min(u, LEVEL_FROM) : DESCENT * Math.max(0, REACH - u);
    }

    @Override
    public double psiPrime(double u) {
        return u <= LEVEL_FROM ? 1 : u > FALLS_FROM && u < REACH ? -DESCENT : 0;
    }
}
