package lts.scale.family;

/**
 * The "linear, quadratic, quadratic" &psi; of Koller and Stahel (2011). Its slope is 1 up to u = 1, falls evenly to
 * &minus;1/2 over the bend, and rises evenly to 0 over the tail. It descends slowly, which keeps tests at their level.
 */
public final class Lqq extends BuiltInFamily {
    private static final double FOR_BREAKDOWN = 0.2676971;
    private static final double FOR_EFFICIENCY = 0.9822707;
    private static final Adaptive ADAPTIVE = new Adaptive(0.94736359, 0.08594805, 0.8618074);

    /** The length of the bend, and how far the slope drops over it: the authors' b/c and s. */
    private static final double BEND = 1.5;

    private static final double DROP = 1.5;
    private static final double STEEPEST = 1 + BEND;

    /** The length over which &psi; then comes down to 0: their a/c. */
    private static final double TAIL = (2 * STEEPEST - BEND * DROP) / (DROP - 1);

    private static final double REACH = STEEPEST + TAIL;
    private static final double BENDING = DROP / BEND;
    private static final double RECOVERY = (DROP - 1) / TAIL;
    private static final double HEIGHT = (DROP * (3 + 2 * BEND) + STEEPEST * STEEPEST) / (6 * (DROP - 1));

    public Lqq() {
        super("lqq", "Koller and Stahel's slowly redescending function", FOR_BREAKDOWN, FOR_EFFICIENCY, ADAPTIVE);
    }

    @Override
    public double rho(double u) {
        double bent = Math.max(0, u - 1);
        double left = Math.max(0, REACH - u);
        return u <= STEEPEST
                ? u * u / 2 - BENDING / 6 * bent * bent * bent
                : HEIGHT - RECOVERY / 6 * left * left * left;
    }

    @Override
    public double psi(double u) {
        double bent = Math.max(0, u - 1);
        double left = Math.max(0, REACH - u);
        return u <= STEEPEST ? u - BENDING / 2 * bent * bent : RECOVERY / 2 * left * left;
    }

    @Override
    public double psiPrime(double u) {
        return u <= STEEPEST ? 1 - BENDING * Math.max(0, u - 1) : -RECOVERY * Math.max(0, REACH - u);
    }
}
