package lts.search.residuals;

/**
 * The s that solves &Sigma;&rho;(r/s) = target. It is 0 if no more than that many residuals differ from 0.
 *
 * @param target the breakdown point times n, or times n &minus; p
 */
public record MScale(Rho rho, double target) {
    /** Makes a median absolute residual consistent at the normal. */
    private static final double MAD = 1.4826;

    /** Scales between this and its inverse have squares that a double holds. */
    private static final double SMALLEST = 1e-150;

    /** A standardised median below this is the rounding of residuals that are 0, and no guess at the scale. */
    private static final double ROUNDING = 1e-14;

    /** Newton's error is the square of its step, so after a step this short the scale has full precision. */
    private static final double LAST_STEP = 1e-8;

    /** A bracket this narrow holds only a few doubles. */
    private static final double CLOSED_BRACKET = 1e-15;

    /** Ten doubling strides span all scales, and sixty bisections close a bracket; this is only a guard. */
    private static final int MOST_STEPS = 200;

    /** The share by which a sum over many rows may be off, so that a test of it errs towards doing the work. */
    public static final double SUM_ERROR = 1e-10;

    /** Returns how many residuals must be 0 for the scale to be. */
    public long zerosNeeded(long rows) {
        return rows - (long) target;
    }

    /** Returns a first guess, which is 0 only if the scale is. */
    public double guess(ResidualSums residuals) {
        double median = residuals.kth(residuals.rows() / 2 + 1);
        return Math.min(
                1 / SMALLEST, MAD * (median > ROUNDING ? median : residuals.kth(zerosNeeded(residuals.rows()))));
    }

    /** Takes one step of the fixed-point iteration. */
    public double step(ResidualSums residuals, double scale) {
        return scale == 0 ? 0 : scale * Math.sqrt(residuals.sums(scale, rho.value())[0] / target);
    }

    /** Returns true if the scale is above a value, by one pass: the test of Salibian-Barrera and Yohai, equation 2.3. */
    public boolean isAbove(ResidualSums residuals, double value) {
        return value > SMALLEST
                && value < 1 / SMALLEST
                && residuals.sums(value, rho.value())[0] > target * (1 + SUM_ERROR);
    }

    /** Solves by Newton's method in ln s, inside a bracket. Where the sum is flat, strides double until they bracket. */
    public double solve(ResidualSums residuals, double guess) {
        double scale = guess > SMALLEST && guess < 1 / SMALLEST ? guess : guess(residuals);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double stride = 1;
        for (int steps = 0; steps < MOST_STEPS && scale > SMALLEST && scale < 1 / SMALLEST; steps++) {
            double[] sums = residuals.sums(scale, rho.value(), rho.moment());
            double excess = sums[0] - target;
            double step = excess / Math.max(0, sums[1]);
            if (Math.abs(step) < LAST_STEP) {
                return scale * (1 + step);
            }
            low = excess > 0 ? scale : low;
            high = excess > 0 ? high : scale;
            if (!(Math.abs(step) < stride)) {
                step = excess > 0 ? stride : -stride;
                stride *= 2;
            }
            scale *= StrictMath.exp(step);
            if (!(scale > low && scale < high)) {
                scale = Math.sqrt(low) * Math.sqrt(high);
            }
            if (high < low * (1 + CLOSED_BRACKET)) {
                return high;
            }
        }
        return scale <= SMALLEST || Double.isNaN(scale)
                ? (Double.isNaN(guess(residuals)) ? 1 / SMALLEST : 0)
                : Math.min(scale, 1 / SMALLEST);
    }
}
