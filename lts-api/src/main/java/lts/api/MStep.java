package lts.api;

/**
 * The last stage of an MM-type estimate: the least &Sigma;&rho;(r/s) at a fixed scale s. Tests of nested models and the
 * selection of terms run it again on fewer columns. Immutable.
 */
public interface MStep {
    /** Returns s, in the response's units. */
    double scale();

    /** Returns &rho;(u) for any u, scaled to a maximum of 1. */
    double rho(double u);

    /** Returns &psi;(u), the derivative of that &rho;. */
    double psi(double u);

    /** Returns &psi;&prime;(u). */
    double psiPrime(double u);

    /**
     * Descends from a start to a local minimum of &Sigma;&rho;(r/s) on any problem with the same response. Of the settings
     * only the threads and the limits count.
     *
     * @return the minimum, with that sum as its objective; its certificate is {@code step-stable} if the steps converged
     */
    Solution minimise(Problem problem, double[] start, Settings settings);
}
