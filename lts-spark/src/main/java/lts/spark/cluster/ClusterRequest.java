package lts.spark.cluster;

import java.util.OptionalDouble;
import lts.api.Settings;
import lts.api.Solver;

/**
 * What is to be fitted.
 *
 * @param intercept whether the model has one
 * @param weighted whether the rows carry prior weights, so that the intercept's column is not constant
 * @param candidates the most fits from the sample to refine
 * @param tolerance the relative gain below which C-steps stop
 * @param falseDiscoveryRate that of the anomalies; empty if the rows are not to be tested
 */
public record ClusterRequest(
        Solver solver,
        Settings settings,
        boolean intercept,
        boolean weighted,
        double alpha,
        int sampleSize,
        int candidates,
        int mostSteps,
        double tolerance,
        OptionalDouble falseDiscoveryRate) {
    String estimator() {
        return solver.info().estimator();
    }
}
