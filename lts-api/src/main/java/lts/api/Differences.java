package lts.api;

/** Numerical derivatives of a {@link CurveModel}. A parameter's size only hints at its scale, so the step is checked. */
final class Differences {
    /** The cube root of a double's precision balances the errors of rounding and of curvature. */
    private static final double STEP = 6e-6;

    /** A step is too long if the slopes on its two sides differ by more than this share. */
    private static final double BENT = 1e-3;

    /** It is then shortened by this factor, at most so often: enough for a width of seconds at an epoch time. */
    private static final double SHORTER = 0.01;

    private static final int MOST_SHORTENINGS = 4;

    /** Assumed error of a formula's value, in units in the last place. */
    private static final double ULPS = 100;

    /** Minimum ratio of a difference to that error, below which it has too few digits. */
    private static final double FAINT = 1e4;

    private Differences() {}

    /** Returns the derivative in parameter j, given the value; NaN if the model is undefined on both sides. */
    static double derivative(CurveModel model, int row, double[] parameters, int j, double value) {
        double noise = ULPS * Math.ulp(value);
        double step = STEP * (parameters[j] == 0 ? 1 : Math.abs(parameters[j]));
        for (int tries = 0; ; tries++, step *= SHORTER) {
            double up = moved(model, row, parameters, j, step) - value;
            double down = value - moved(model, row, parameters, j, -step);
            double width = (parameters[j] + step) - (parameters[j] - step);
            if (!Double.isFinite(up + down)) {
                return 2 * (Double.isFinite(up) ? up : down) / width;
            }
            double slope = (up + down) / width;
            if (tries == 0 && step < STEP && Math.abs(up) + Math.abs(down) < FAINT * noise) {
                // The parameter may merely be near 0. A longer step stands if the short one does not contradict it.
                double longer =
                        (moved(model, row, parameters, j, STEP) - moved(model, row, parameters, j, -STEP)) / (2 * STEP);
                return Math.abs(longer - slope) * width <= noise ? longer : slope;
            }
            if (tries == MOST_SHORTENINGS || Math.abs(up - down) <= BENT * Math.abs(up + down) + FAINT * noise) {
                return slope;
            }
        }
    }

    private static double moved(CurveModel model, int row, double[] parameters, int j, double step) {
        double[] moved = parameters.clone();
        moved[j] += step;
        return model.value(row, moved);
    }
}
