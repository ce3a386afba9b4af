package lts.spark.cluster;

import java.util.List;
import lts.linalg.data.Frame;

/** One estimator's work on all the rows. */
interface Refiner {
    /**
     * A candidate after refinement, in standardised units.
     *
     * @param size the residuals' size by which an exact fit is recognised: the M-scale, or the root mean square of the h best
     */
    record Refined(double[] point, double cost, double size, boolean converged) {}

    /** The final estimate in standardised units, except for the covariance, which is empty if there is none. */
    record Finished(double[] point, double scale, double[][] covariance) {}

    Refined refine(ClusterResiduals residuals, double[] start);

    /** Finishes the best candidate, which is no exact fit. */
    Finished finish(ClusterResiduals residuals, Refined best, Frame frame, List<String> warnings);

    /** Converts a cost to the objective, given the unit of the residuals. */
    double objective(double cost, double unit);
}
