package lts.model.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.linalg.factor.Qr;
import lts.model.design.Design;
import lts.model.statistics.ReweightedVariance.Window;

/**
 * What is known of the final coefficients' precision. Entries that cannot be had are NaN.
 *
 * @param degreesOfFreedom those of the t statistics
 * @param errorScale the standard deviation of a new row's error, if it is no outlier
 */
public record Inference(
        double[][] covariance,
        int degreesOfFreedom,
        double errorScale,
        double rSquared,
        double adjustedRSquared,
        List<String> warnings) {
    /**
     * Takes an estimator's own inference, or else that of reweighted LTS.
     *
     * @param naive whether to treat the accepted rows as given, as summary.lts does
     * @param bootstrap whether to resample, under the settings' seed, threads and limits
     */
    public static Inference of(
            Design design,
            LeastSquares rows,
            Solution solution,
            Reweighting fit,
            boolean naive,
            boolean bootstrap,
            Settings settings) {
        if (design.problem.isPenalised()) {
            return ofPenalised(design, fit);
        }
        Estimate own = solution.estimate().orElse(null);
        boolean resampled = bootstrap || design.clusters != null;
        if (own == null && resampled) {
            throw ResampledErrors.refusal(bootstrap);
        }
        if (own == null) {
            return ofReweighting(design, rows, fit, naive);
        }
        int n = rows.problem().n();
        int p = rows.problem().p();
        double rSquared = rSquared(design, own, fit);
        List<String> warnings = new ArrayList<>();
        ResampledErrors errors =
                new ResampledErrors(own.covariance().orElse(unknown(p)), Math.max(0, design.freedom()));
        errors = resampled ? errors.replaced(design, own, bootstrap, settings, warnings) : errors;
        Inference inference = new Inference(
                errors.covariance(),
                errors.degreesOfFreedom(),
                fit.scale,
                rSquared,
                adjusted(rSquared, design, n),
                warnings);
        if (naive) {
            inference.warnings.add("naive errors are for reweighted LTS; this estimator's own errors are given");
        }
        double[] given = own.rowWeights();
        double[] weights =
                fit.scale > 0 && given.length == n ? Arrays.copyOf(given, fit.accepted.length) : fit.accepted;
        new Support(design, rows, inference.covariance, inference.warnings)
                .check(
                        weights,
                        rows.factor(weights),
                        fit.scale == 0,
                        own.isCovariancePooled() && !resampled ? 0 : fit.scale);
        return inference;
    }

    /** A penalty leaves no covariance. The R&sup2; is that of the accepted rows, and only selected columns use up freedom. */
    private static Inference ofPenalised(Design design, Reweighting fit) {
        int[] rows = IntStream.range(0, design.problem.n())
                .filter(i -> fit.accepted[i] > 0)
                .toArray();
        int constant = design.formula.intercept() ? 1 : 0;
        double mean = constant
                * Arrays.stream(rows)
                        .mapToDouble(design.response::get)
                        .average()
                        .orElse(0);
        double total = 0;
        double error = 0;
        for (int i : rows) {
            total += Math.pow(design.response.get(i) - mean, 2);
            error += fit.residuals[i] * fit.residuals[i];
        }
        int freedom = Math.max(0, rows.length - fit.size());
        double adjusted = freedom == 0 ? Double.NaN : 1 - error / total * (rows.length - constant) / freedom;
        return new Inference(new double[0][], freedom, fit.scale, 1 - error / total, adjusted, new ArrayList<>());
    }

    private static Inference ofReweighting(Design design, LeastSquares rows, Reweighting fit, boolean naive) {
        Problem problem = rows.problem();
        int p = problem.p();
        int constant = design.formula.intercept() ? 1 : 0;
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
        double sigma = count > p ? Math.sqrt(rss / (count - p)) : Double.NaN;
        ReweightedVariance variance = naive || problem.h() == problem.n() || !(sigma > 0)
                ? new ReweightedVariance(sigma, sigma, Math.max(0, count - p))
                : ReweightedVariance.of(
                        problem.n(), p, problem.h(), fit.rawScale, fit.scale, new Window(count, rss), fit);
        Qr factor = rows.factor(used);
        double[][] covariance = count > p ? rows.covariance(factor, variance.sigma()) : unknown(p);
        double rSquared = explained / (explained + rss);
        Inference inference = new Inference(
                covariance,
                (int) variance.degreesOfFreedom(),
                variance.errorScale(),
                rSquared,
                adjusted(rSquared, design, count),
                new ArrayList<>());
        new Support(design, rows, covariance, inference.warnings).check(used, factor, fit.scale == 0, 0);
        return inference;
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
            mean += design.hasConstant() ? weights[i] * design.response.get(i) : 0;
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

    private static double adjusted(double rSquared, Design design, int count) {
        int freedom = design.freedom() - (design.problem.n() - count);
        return freedom <= 0 ? Double.NaN : 1 - (1 - rSquared) * (count - (design.hasConstant() ? 1 : 0)) / freedom;
    }

    static double[][] unknown(int p) {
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
