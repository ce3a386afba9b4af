package lts.spark.cluster;

import java.io.Serializable;
import lts.linalg.kernel.Kernels;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The test of a row against least squares on the rows that were no anomalies: t = r/(s&radic;(&sigma;&sup2; + l)), with &sigma; its spread and l its leverage. A
 * model cannot tell the rows of its fit from new ones, so it tests all as new. Arrays have any intercept first.
 *
 * @param roots vectors whose products with a row have l as the sum of their squares
 * @param scale s; 0 for an exact fit, and NaN if too few rows are left for a test
 * @param threshold the largest p-value of an anomaly
 */
public record RowTest(
        double[] coefficients,
        double[][] roots,
        double scale,
        double degreesOfFreedom,
        double threshold,
        RowSpread spread)
        implements Serializable {
    /** Returns the test of rows that lie exactly on a fit or off it, or with the scale NaN one that tests nothing. */
    static RowTest without(double[] coefficients, double scale) {
        return new RowTest(coefficients, new double[0][], scale, 0, 0, RowSpread.EQUAL);
    }

    /** Returns the p-value of a row of [X y], times the root of its weight; or NaN. In an exact fit so much is mere rounding. */
    public double pValue(double[] row, double rounding) {
        Kernels kernels = Kernels.scalar();
        int p = coefficients.length;
        double size = Math.abs(row[p] - kernels.dot(coefficients, 0, row, 0, p));
        if (!(scale > 0)) {
            return scale == 0 ? (size <= rounding ? 1 : 0) : Double.NaN;
        }
        double squares = Math.pow(spread.at(row), 2);
        for (double[] root : roots) {
            squares += Math.pow(kernels.dot(root, 0, row, 0, p), 2);
        }
        double t = size / scale / Math.sqrt(squares);
        return t < Double.POSITIVE_INFINITY
                ? 2 * TDistribution.of(degreesOfFreedom).survivalProbability(t)
                : 0;
    }
}
