package lts.linalg.data;

import lts.linalg.kernel.Kernels;
import lts.linalg.order.Selection;

/** Tells the residuals of one fit from rounding errors, relative to the numbers that went into them. */
public final class Rounding {
    /** Allows for a file written with 15 significant digits, and for the arithmetic of a fit. */
    private static final double NOISE = 1e-14;

    private static final int SAMPLE = 127;

    private final Source source;
    private final double[] coefficients;
    private final double typical;

    /** Takes [X y] and coefficients in their original units. */
    public Rounding(Source source, Frame frame, double[] coefficients) {
        this.source = source;
        this.coefficients = coefficients;
        int size = Math.min(source.rows(), SAMPLE);
        double[] sample = new double[size];
        for (int i = 0; i < size; i++) {
            sample[i] = inRow((int) ((long) i * source.rows() / size));
        }
        // The lower quartile, as nearly half the rows may be huge outliers.
        double quartile = new Selection(Kernels.scalar()).kth(sample, size, (size + 3) / 4);
        typical = Math.max(quartile, NOISE * frame.unit(coefficients.length));
    }

    private double inRow(int row) {
        double size = Math.abs(source.cell().get(row, coefficients.length));
        for (int j = 0; j < coefficients.length; j++) {
            size += Math.abs(coefficients[j] * source.cell().get(row, j));
        }
        return NOISE * size;
    }

    /** Returns the size of the rounding errors in a typical residual. */
    public double typical() {
        return typical;
    }

    /** Tells whether a row's residual is no more than rounding. */
    public boolean isZero(int row, double residual) {
        return Math.abs(residual) <= typical
                || (Double.isFinite(residual) && Math.abs(residual) <= typical + inRow(row));
    }

    /** Tells whether at least {@code needed} residuals are no more than rounding. */
    public boolean isExactFit(double[] residuals, int needed, Kernels kernels) {
        if (kernels.count(residuals, source.rows(), 1e6 * typical) < needed) {
            return false;
        }
        int zeros = 0;
        for (int i = 0; i < source.rows() && zeros < needed; i++) {
            zeros += isZero(i, residuals[i]) ? 1 : 0;
        }
        return zeros >= needed;
    }
}
