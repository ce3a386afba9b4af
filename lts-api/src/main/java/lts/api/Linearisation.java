package lts.api;

import java.util.Optional;

/**
 * How an estimate's coefficients answer, to first order, when rows are counted more or less often. Every row keeps its
 * fitted robustness weight, so an outlier stays harmless however often it is counted. A model makes bootstrap and clustered
 * errors of this. Safe to share between threads.
 */
public interface Linearisation {
    /**
     * Returns the change of the coefficients if row i had frequency {@code frequencies[i]}, or nothing if the rows that then have
     * weight do not determine them.
     */
    Optional<double[]> change(double[] frequencies);

    /**
     * Returns for each cluster the derivative of the coefficients in the frequency of its rows.
     *
     * @param clusters each row's cluster, from 0 to {@code count - 1}
     */
    double[][] influences(int[] clusters, int count);
}
