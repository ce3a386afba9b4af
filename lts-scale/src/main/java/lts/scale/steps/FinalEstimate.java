package lts.scale.steps;

import lts.linalg.data.Frame;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Semidefinite;
import lts.scale.rho.Score;
import lts.search.residuals.Residuals;
import lts.search.residuals.Rho;

/**
 * What follows the search, in standardised units: the M-step if there is one, and the covariance.
 *
 * @param score the equation that the final coefficients solve, at residuals over the M-scale
 * @param covariance stored by rows; empty if the estimate did not converge or its equation is singular
 */
public record FinalEstimate(double[] point, Score score, double[] covariance, boolean converged) {
    /** Takes the search's answer, whether it converged, and its M-scale, which must be positive. */
    public static FinalEstimate of(
            Estimator estimator, Residuals residuals, double[] raw, boolean rawConverged, double scale, int mostSteps) {
        Objective.Global searched = estimator.objective(residuals.rows(), raw.length);
        double[] point = raw;
        boolean converged = rawConverged;
        residuals.moveTo(raw);
        Score score = searched.score(residuals, scale);
        if (estimator.kind() == Estimator.Kind.MM) {
            FinalEstimate step = mStep(estimator.second(), residuals, raw, scale, mostSteps);
            converged = step.converged() && rawConverged;
            point = step.point();
            score = Score.of(estimator.second());
        }
        double[] covariance = !converged
                ? new double[0]
                : Sandwich.covariance(residuals, point, raw, score, estimator, scale)
                        .orElse(new double[0]);
        return new FinalEstimate(point, score, covariance, converged);
    }

    /** Runs an M-step at a fixed scale, and finds no covariance. */
    public static FinalEstimate mStep(Rho rho, Residuals residuals, double[] start, double scale, int mostSteps) {
        Reweigher step = new Reweigher(new Objective.M(rho, scale), residuals, start.length, null);
        step.moveTo(start);
        boolean converged = step.converge(mostSteps, true, () -> false);
        step.finish();
        return new FinalEstimate(step.point(), Score.of(rho), new double[0], converged);
    }

    /** Returns the covariance in the original columns, without negative eigenvalues. */
    public double[][] covarianceIn(Frame frame) {
        double[][] original = frame.covarianceToOriginal(covariance);
        return new Cholesky(point.length).factor(covariance, point.length) ? original : Semidefinite.mend(original);
    }
}
