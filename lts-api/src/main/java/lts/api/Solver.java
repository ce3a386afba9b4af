package lts.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The service that computes a robust regression. Publish an implementation with {@code provides lts.api.Solver with},
 * or in {@code META-INF/services}. Implementations are stateless and safe to share between threads.
 */
public interface Solver {
    /** Describes this solver. */
    SolverInfo info();

    /**
     * Solves a problem. At a time limit or a cancellation it returns the best so far, with a certificate that is true.
     *
     * @throws BadInputException if a parameter is wrong, or the problem is out of this solver's reach
     */
    Solution solve(Problem problem, Settings settings);

    /**
     * Solves a problem without an intercept as if it also had the dummies of some factors, but without forming them. The
     * coefficients are the problem's own, and the solution's estimate has the levels' {@linkplain Estimate#effects effects}.
     *
     * @throws BadInputException if this solver cannot absorb factors, as by default
     */
    default Solution solveAbsorbing(Problem problem, Factors factors, Settings settings) {
        throw new BadInputException("solver '" + info().id() + "' cannot absorb factors; use the estimator mm or smdm");
    }

    /**
     * Spends a small, fixed amount of work on proving the warm start optimal, or on finding and proving a better fit.
     * {@link Solvers#defaultFor} calls this after its heuristic.
     *
     * @return a solution with an optimal certificate, or nothing if the work did not suffice
     */
    default Optional<Solution> tryToProve(Problem problem, Settings settings) {
        return Optional.empty();
    }

    /**
     * Computes the estimator's objective at any coefficients, if this solver can. A model uses it to check what another
     * solver of the same estimator reports.
     */
    default OptionalDouble objective(Problem problem, Settings settings, double[] coefficients) {
        return OptionalDouble.empty();
    }
}
