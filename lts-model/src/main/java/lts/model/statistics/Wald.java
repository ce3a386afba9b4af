package lts.model.statistics;

import lts.linalg.factor.Cholesky;

/** The Wald statistic d&prime;V<sup>&minus;1</sup>d, which is NaN if V is unknown or singular. */
public final class Wald {
    private Wald() {}

    /** Tests that the coefficients from one index up to another are 0. */
    public static double ofRange(double[] coefficients, double[][] covariance, int from, int to) {
        int q = to - from;
        double[] departures = new double[q];
        double[] block = new double[q * q];
        for (int j = 0; j < q; j++) {
            departures[j] = coefficients[from + j];
            System.arraycopy(covariance[from + j], from, block, j * q, q);
        }
        return of(departures, block);
    }

    /** Tests that each of some linear combinations of a vector is 0. */
    public static double ofContrasts(double[] vector, double[][] covariance, double[][] contrasts) {
        int q = contrasts.length;
        double[] departures = new double[q];
        double[] block = new double[q * q];
        double[] product = new double[vector.length];
        for (int j = 0; j < q; j++) {
            departures[j] = dot(contrasts[j], vector);
            for (int k = 0; k < product.length; k++) {
                product[k] = dot(contrasts[j], covariance[k]);
            }
            for (int k = 0; k < q; k++) {
                block[j * q + k] = dot(contrasts[k], product);
            }
        }
        return of(departures, block);
    }

    /** A coefficient that a contrast leaves out may have an unknown variance. */
    private static double dot(double[] contrast, double[] values) {
        double sum = 0;
        for (int j = 0; j < contrast.length; j++) {
            sum += contrast[j] == 0 ? 0 : contrast[j] * values[j];
        }
        return sum;
    }

    private static double of(double[] departures, double[] covariance) {
        int q = departures.length;
        Cholesky factor = new Cholesky(q);
        if (!factor.factor(covariance, q)) {
            return Double.NaN;
        }
        double[] solved = departures.clone();
        factor.solve(solved);
        return Math.max(0, dot(departures, solved));
    }
}
