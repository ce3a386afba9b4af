package lts.model.compare;

import java.util.Arrays;
import java.util.List;
import lts.api.MStep;
import lts.api.Problem;
import lts.api.Settings;
import lts.model.statistics.LeastSquares;

/**
 * A model's M-estimate at the scale of a larger model, by which the deviance test and RFPE compare the two.
 *
 * @param loss &Sigma;&rho;(u), with &rho; rising to 1 and u the residuals over that scale
 * @param dispersion the mean of &psi;(u)&sup2; over the mean of &psi;&prime;(u); NaN unless the second is positive
 * @param weights each row's &psi;(u)/u, as a share of that at 0
 */
public record FixedScale(double[] coefficients, double loss, double dispersion, double[] weights) {
    /** Measures some coefficients. */
    public static FixedScale at(MStep step, Problem problem, double[] coefficients) {
        double[] weights = problem.residuals(coefficients);
        double steepest = step.psiPrime(0);
        double loss = 0;
        double squares = 0;
        double slopes = 0;
        for (int i = 0; i < weights.length; i++) {
            double u = weights[i] / step.scale();
            double psi = Double.isFinite(u) ? step.psi(u) : 0;
            loss += Double.isFinite(u) ? step.rho(u) : 1;
            squares += psi * psi;
            slopes += Double.isFinite(u) ? step.psiPrime(u) : 0;
            weights[i] = u == 0 ? 1 : psi == 0 ? 0 : psi / u / steepest;
        }
        return new FixedScale(coefficients, loss, slopes > 0 ? squares / slopes : Double.NaN, weights);
    }

    /** Runs the M-step from each start, and returns the lowest minimum. */
    public static FixedScale from(MStep step, Problem problem, List<double[]> starts, Settings settings) {
        FixedScale best = at(
                step, problem, step.minimise(problem, starts.get(0), settings).coefficients());
        for (double[] start : starts.subList(1, starts.size())) {
            FixedScale next =
                    at(step, problem, step.minimise(problem, start, settings).coefficients());
            best = next.loss < best.loss ? next : best;
        }
        return best;
    }

    /** Returns a start for other columns on the same rows: their least-squares fit under these weights. */
    public double[] startFor(Problem problem, int threads) {
        LeastSquares rows = new LeastSquares(problem, threads);
        return rows.weighted(Arrays.copyOf(weights, rows.newColumn().length));
    }

    /** Returns the robust final prediction error of Maronna, Martin, Yohai and Salibian-Barrera (2019), chapter 5. */
    public double predictionError() {
        return (loss + coefficients.length * dispersion) / weights.length;
    }
}
