package lts.api.glm;

import java.util.BitSet;
import lts.api.Settings;
import lts.api.SolverInfo;

/** The service that fits generalised linear models. Implementations are stateless and safe to share between threads. */
public interface GlmSolver {
    SolverInfo info();

    /**
     * Finds the anomalies, and fits the other rows.
     *
     * @param far the rows that lie far out in the regressors; the others are the core
     * @param rate the false discovery rate
     */
    GlmFit solve(GlmProblem problem, BitSet far, double rate, Settings settings);

    /** Fits the rows of weight 1 at a given dispersion, by maximum likelihood or, if they are separated, by Firth's method. */
    Ordinary ordinary(GlmProblem problem, double[] weights, double dispersion, Settings settings);

    /** Such a fit's coefficients, and the infimum of the deviance. */
    record Ordinary(double[] coefficients, double deviance) {}
}
