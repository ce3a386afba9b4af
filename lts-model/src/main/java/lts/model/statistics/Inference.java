package lts.model.statistics;

import java.util.Arrays;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Solution;
import lts.model.design.Design;

/**
 * What is known of the final coefficients' precision. Entries that cannot be had are NaN.
 *
 * @param degreesOfFreedom those of the t statistics
 */
public record Inference(double[][] covariance, int degreesOfFreedom, double rSquared, double adjustedRSquared) {
    /** Takes an estimator's own inference or, as summary.lts does, that of least squares on the accepted rows. */
    public static Inference of(Design design, LeastSquares rows, Solution solution, Reweighting fit) {
        Problem problem = rows.problem();
        int p = problem.p();
        int constant = design.formula.intercept() ? 1 : 0;
        Estimate own = solution.estimate().orElse(null);
        if (own != null) {
            return of(own.covariance().orElse(unknown(p)), problem.n(), constant, rSquared(design, own, fit));
        }
        double[] used = fit.accepted;
        if (problem.h() == problem.n()) {
            used = rows.newColumn();
            Arrays.fill(used, 1);
        }
        int count = 0;
        double rss = 0;
        double fitted = 0;
        double mass = 0;
        for (int i = 0; i < problem.n(); i++) {
            if (used[i] > 0) {
                count++;
                rss += fit.scale == 0 ? 0 : fit.residuals[i] * fit.residuals[i];
                fitted += design.rootWeight(i) * (problem.get(i, p) - fit.residuals[i]);
                mass += design.rootWeight(i) * design.rootWeight(i);
            }
        }
        double explained = 0;
        for (int i = 0; p > constant && i < problem.n(); i++) {
            double deviation = problem.get(i, p) - fit.residuals[i] - constant * design.rootWeight(i) * fitted / mass;
            explained += used[i] > 0 ? deviation * deviation : 0;
        }
        double[][] covariance = count > p ? rows.covariance(used, Math.sqrt(rss / (count - p))) : unknown(p);
        return of(covariance, count, constant, explained / (explained + rss));
    }

    private static double rSquared(Design design, Estimate own, Reweighting fit) {
        double[] weights = own.rowWeights();
        if (weights.length != design.problem.n()) {
            return Double.NaN;
        }
        double mass = 0;
        double mean = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= design.rootWeight(i) * design.rootWeight(i);
            mass += weights[i];
            mean += design.formula.intercept() ? weights[i] * design.response.get(i) : 0;
        }
        double total = 0;
        double error = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                total += weights[i] * Math.pow(design.response.get(i) - mean / mass, 2);
                error += fit.scale == 0 ? 0 : weights[i] * Math.pow(fit.residuals[i] / design.rootWeight(i), 2);
            }
        }
        double explained = design.regressors.isEmpty() ? 0 : total - error;
        return explained / (explained + own.rSquaredCorrection() * error);
    }

    private static Inference of(double[][] covariance, int count, int constant, double rSquared) {
        int freedom = Math.max(0, count - covariance.length);
        double adjusted = freedom == 0 ? Double.NaN : 1 - (1 - rSquared) * (count - constant) / freedom;
        return new Inference(covariance, freedom, rSquared, adjusted);
    }

    private static double[][] unknown(int p) {
        double[][] matrix = new double[p][p];
        for (double[] row : matrix) {
            Arrays.fill(row, Double.NaN);
        }
        return matrix;
    }

    public double[] standardErrors() {
        double[] errors = new double[covariance.length];
        for (int j = 0; j < errors.length; j++) {
            errors[j] = Math.sqrt(covariance[j][j]);
        }
        return errors;
    }
}
