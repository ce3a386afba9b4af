package lts.linalg.data;

import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/**
 * Tells the residuals of one fit from rounding errors. Only the rows that the fit keeps have a say, so outliers of any
 * size and in any place change nothing.
 */
public final class Rounding {
    /** The share of a residual's terms that allows for a file with 15 significant digits, and for a fit's arithmetic. */
    private static final double NOISE = 1e-14;

    /**
     * Relative rounding error far from the origin, where all other digits may be a measurement: two units in the last
     * place.
     */
    private static final double LAST_PLACES = 2 * Math.ulp(1.0);

    /** The origin is near if the terms are at most this many times what they are when measured from a central row. */
    private static final double NEAR = 100;

    /** The terms of a steep fit are vast, so rounding never excuses more than this share of y's own variation. */
    private static final double MOST_OF_SPREAD = 1e-6;

    /** Number of rows sampled. All lie in the lowest quarter of the kept ones with probability below 1e-18. */
    private static final int SAMPLE = 31;

    private final Source source;
    private final double[] coefficients;
    private final double[] residuals;
    private final int kept;
    private final Kernels kernels;
    private int central;
    private double typical = Double.NaN;

    /** Takes [X y], coefficients and their residuals in the original units, and the number of rows that the fit keeps. */
    public Rounding(Source source, double[] coefficients, double[] residuals, int kept, Kernels kernels) {
        this.source = source;
        this.coefficients = coefficients;
        this.residuals = residuals;
        this.kept = kept;
        this.kernels = kernels;
    }

    private double response(int row) {
        return source.cell().get(row, coefficients.length);
    }

    private double terms(int row) {
        double size = Math.abs(response(row));
        for (int j = 0; j < coefficients.length; j++) {
            size += Math.abs(coefficients[j] * source.cell().get(row, j));
        }
        return size;
    }

    private double inRow(int row) {
        double y = response(row);
        double change = Math.abs(y - response(central));
        double centred = change;
        for (int j = 0; j < coefficients.length; j++) {
            centred += Math.abs(
                    coefficients[j] * (source.cell().get(row, j) - source.cell().get(central, j)));
        }
        double terms = terms(row);
        double noise = Math.min(NOISE * terms, LAST_PLACES * terms + NEAR * NOISE * centred);
        return Math.min(noise, NOISE * Math.abs(y) + MOST_OF_SPREAD * change);
    }

    /** Returns the rounding error of a typical kept residual. It reads all the kept rows. */
    public double typical() {
        if (Double.isNaN(typical)) {
            int n = source.rows();
            KthSelector selection = new KthSelector(kernels);
            double[] weights = new double[n];
            selection.trim(residuals, n, kept, weights);
            double[] values = new double[kept];
            for (int i = 0, found = 0; found < kept; i++) {
                values[found] = response(i);
                found += (int) weights[i];
            }
            double middle = selection.kthSigned(values, kept, (kept + 1) / 2);
            while (weights[central] == 0 || response(central) != middle) {
                central++;
            }
            int count = 0;
            for (int i = 0; i < n; i++) {
                if (weights[i] > 0 && response(i) != 0) {
                    values[count++] = inRow(i);
                }
            }
            // The lower quartile, as a fit can also pass through some huge rows.
            typical = count > 0 ? selection.kth(values, count, (count + 3) / 4) : NOISE * leastResponse();
        }
        return typical;
    }

    /** Where the kept responses are all 0, only the others give a unit. */
    private double leastResponse() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < source.rows(); i++) {
            least = response(i) == 0 ? least : Math.min(least, Math.abs(response(i)));
        }
        return Double.isFinite(least) ? least : 1;
    }

    /** Returns true if a row's residual is no more than rounding. */
    public boolean isZero(int row) {
        double size = Math.abs(residuals[row]);
        return size <= typical() || (Double.isFinite(size) && size <= typical() + inRow(row));
    }

    /** Returns true if as many residuals as the fit keeps are no more than rounding. */
    public boolean isExactFit() {
        if (!mayBeExact()) {
            return false;
        }
        int zeros = 0;
        for (int i = 0; i < source.rows() && zeros < kept; i++) {
            zeros += isZero(i) ? 1 : 0;
        }
        return zeros >= kept;
    }

    /** Spares ordinary fits the reading of all rows: a quarter of an exact fit's residuals are within twice the typical. */
    private boolean mayBeExact() {
        int n = source.rows();
        double largest = 0;
        for (int row : Sampling.fixed(n, (int) Math.min(n, (long) SAMPLE * n / kept))) {
            largest = Math.max(largest, response(row) == 0 ? Double.MAX_VALUE : NOISE * terms(row));
        }
        return kernels.count(residuals, n, Math.min(Double.MAX_VALUE, 2 * largest)) >= kept / 4;
    }
}
