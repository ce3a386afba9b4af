package lts.search.residuals;

import java.util.List;
import java.util.Optional;
import lts.api.Notice;
import lts.api.Settings;
import lts.linalg.data.Frame;

/** One estimator's work on rows that it sees only as {@link Residuals}, and that may therefore be on a cluster. */
public interface Refiner {
    /** A solver whose estimator can be refined in this way. Spark looks for it among the installed solvers. */
    interface Source {
        /**
         * Returns the refiner.
         *
         * @param tolerance the relative gain still to be had at which steps that converge slowly may stop
         */
        Refiner refiner(Settings settings, long h, int mostSteps, double tolerance);
    }

    /**
     * A candidate after refinement, in standardised units.
     *
     * @param size the residuals' size by which an exact fit is recognised: the M-scale, or the root mean square of the h best
     */
    record Refined(double[] point, double cost, double size, boolean converged) {}

    /** The final estimate in standardised units, except for the covariance, which is empty if there is none. */
    record Finished(double[] point, double scale, double[][] covariance) {}

    Refined refine(Residuals residuals, double[] start);

    /** Returns the estimator's own final estimate from a fit that is not exact; nothing if reweighting is to follow. */
    default Optional<Finished> finish(Residuals residuals, Refined best, Frame frame, List<Notice> warnings) {
        return Optional.empty();
    }

    /** Converts a cost to the objective, given the unit of the residuals. */
    double objective(double cost, double unit);
}
