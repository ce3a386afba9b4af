package lts.curves;

/** Tukey's &rho;(r) = 1 &minus; (1 &minus; (r/c)&sup2;)&sup3;, which is 1 beyond c and where r is undefined. */
record Bisquare(double c) {
    /** A Newton step in the logarithm of a scale is no longer than this, as the sum is flat far from the root. */
    private static final double LONGEST_STEP = 3;

    /** Newton's error is the square of its step, so after a step this short the scale has full precision. */
    private static final double LAST_STEP = 1e-8;

    /** So many of the longest steps span all doubles, and leave enough to close a bracket. */
    private static final int MOST_STEPS = 600;

    private double inside(double r) {
        double u = r / c;
        return Math.abs(u) < 1 ? 1 - u * u : 0;
    }

    /** Returns &psi;(r)/r, scaled to 1 at 0. */
    double weight(double r) {
        return inside(r) * inside(r);
    }

    /** Returns the derivative of r times its weight. */
    double slope(double r) {
        return inside(r) * (5 * inside(r) - 4);
    }

    /** Returns &Sigma;&rho;(r). */
    double sum(double[] residuals) {
        double sum = 0;
        for (double r : residuals) {
            double inside = inside(r);
            sum += 1 - inside * inside * inside;
        }
        return sum;
    }

    /** Returns the function for which &Sigma;&rho;(r) meets a target, from this one as a guess. There must be one. */
    Bisquare solve(double[] residuals, double target) {
        Bisquare rho = this;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double excess = rho.sum(residuals) - target;
            double fall = Double.MIN_NORMAL;
            for (double r : residuals) {
                fall += 6 * (1 - rho.inside(r)) * rho.weight(r);
            }
            double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, excess / fall));
            double next = rho.c * Math.exp(step);
            if (Math.abs(step) < LAST_STEP) {
                return new Bisquare(next);
            }
            low = excess > 0 ? rho.c : low;
            high = excess > 0 ? high : rho.c;
            rho = new Bisquare(next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high));
        }
        return rho;
    }
}
