package lts.scale.family;

/**
 * The generalised Gauss weight of Koller and Stahel (2011): 1 up to a corner, and exp(&minus;(u &minus;
 * corner)<sup>1.5</sup>/2a) beyond. The member given here is the 95% efficient one.
 *
 * <p>Its &rho; is not elementary. In v = &radic;(u &minus; corner) it is smooth, so it is tabulated there, and interpolated
 * by cubics that have the true slopes.
 */
public final class Ggw extends BuiltInFamily {
    private static final double FOR_EFFICIENCY = 1;
    private static final Adaptive ADAPTIVE = new Adaptive(0.94741036, 0.08424648, 0.8590698);
    private static final double CORNER = 1.063;
    private static final double A = 1.387;

    public Ggw() {
        super("ggw", "the generalised Gauss weight", SOLVED, FOR_EFFICIENCY, ADAPTIVE);
    }

    @Override
    public double rho(double u) {
        return u <= CORNER ? u * u / 2 : Table.at(Math.sqrt(u - CORNER));
    }

    @Override
    public double psi(double u) {
        return u <= CORNER ? u : u * weight(Math.sqrt(u - CORNER));
    }

    @Override
    public double psiPrime(double u) {
        double v = Math.sqrt(Math.max(0, u - CORNER));
        return weight(v) * (1 - 1.5 * u * v / (2 * A));
    }

    private static double weight(double v) {
        return StrictMath.exp(-v * v * v / (2 * A));
    }

    /** Filled on first use, as every run loads this family and few choose it. */
    private static final class Table {
        /** Beyond this v, the rest of the integral is below the last bit of &rho;. */
        private static final double END = 5;

        /** Enough for an error below 1e-12. */
        private static final int CELLS = 4096;

        private static final double WIDTH = END / CELLS;
        private static final double[] VALUES = new double[CELLS + 1];
        private static final double[] SLOPES = new double[CELLS + 1];

        static {
            VALUES[0] = CORNER * CORNER / 2;
            for (int k = 1; k <= CELLS; k++) {
                SLOPES[k] = slope(k);
                VALUES[k] = VALUES[k - 1] + (SLOPES[k - 1] + 4 * slope(k - 0.5) + SLOPES[k]) / 6;
            }
        }

        /** Returns the rise of &rho; for each cell's width, at a distance from the corner in cells. */
        private static double slope(double cells) {
            double v = cells * WIDTH;
            return (CORNER + v * v) * weight(v) * 2 * v * WIDTH;
        }

        static double at(double v) {
            if (!(v < END)) {
                return VALUES[CELLS];
            }
            int k = Math.min(CELLS - 1, (int) (v / WIDTH));
            double t = v / WIDTH - k;
            double rise = VALUES[k + 1] - VALUES[k];
            double cube = SLOPES[k] + SLOPES[k + 1] - 2 * rise;
            return VALUES[k] + t * (SLOPES[k] + t * (rise - SLOPES[k] - cube + t * cube));
        }
    }
}
