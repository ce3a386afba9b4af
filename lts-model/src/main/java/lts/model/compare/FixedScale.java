package lts.model.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.Estimate;
import lts.api.MStep;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.glm.GlmFit;
import lts.api.glm.GlmSolver;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.LeastSquares;

/**
 * A model's M-estimate at the scale of a larger model, by which the deviance test and RFPE compare the two.
 *
 * @param loss &Sigma;&rho;(u), with &rho; rising to 1 and u the residuals over that scale
 * @param dispersion the mean of &psi;(u)&sup2; over the mean of &psi;&prime;(u); NaN unless the second is positive
 * @param weights each row's &psi;(u)/u, as a share of that at 0
 */
public record FixedScale(double[] coefficients, double loss, double dispersion, double[] weights) {
    /** Measures a fit, and refits smaller models, by one loss at that fit's scale. */
    interface Loss {
        /** Returns the measure of the fit itself. */
        FixedScale own();

        /** Refits a design on the same rows, from the starts for its problem. */
        FixedScale least(Design design, Function<Problem, List<double[]>> starts, Settings settings);
    }

    /** Returns the loss that a fit minimises last, if that can be done again on other columns. */
    static Optional<Loss> lossOf(Finished fit) {
        Optional<GlmFit> glm = fit.design().kind().likelihood();
        if (glm.isPresent()) {
            return Optional.of(new Deviance(fit, glm.get()));
        }
        if (fit.isAuto()) {
            return fit.design().kind().whyNoNestedFits().isPresent()
                    ? Optional.empty()
                    : Optional.of(new Squares(
                            fit, Arrays.copyOf(fit.weights(), fit.design().n())));
        }
        return fit.solved().solution().estimate().flatMap(Estimate::mStep).map(step -> new Bounded(fit, step));
    }

    private record Bounded(Finished fit, MStep step) implements Loss {
        @Override
        public FixedScale own() {
            return at(step, fit.rows().problem(), fit.coefficients());
        }

        @Override
        public FixedScale least(Design design, Function<Problem, List<double[]>> starts, Settings settings) {
            Problem problem = design.problem();
            return starts.apply(problem).stream()
                    .map(start -> at(
                            step,
                            problem,
                            step.minimise(problem, start, settings).coefficients()))
                    .min(Comparator.comparingDouble(FixedScale::loss))
                    .orElseThrow();
        }
    }

    /** Half the deviance, which makes the deviance test the likelihood ratio, and RFPE the AIC over 2n, up to a constant. */
    private record Deviance(Finished fit, GlmFit glm) implements Loss {
        @Override
        public FixedScale own() {
            return least(
                    fit.design(), problem -> List.of(), fit.design().request().settings());
        }

        /** Pearson's dispersion scales the deviance of an over-dispersed model, as in a quasi-likelihood. */
        @Override
        public FixedScale least(Design design, Function<Problem, List<double[]>> starts, Settings settings) {
            double[] weights = Arrays.copyOf(glm.weights(), design.n());
            GlmSolver.Ordinary least = glm.solver().ordinary(design.glmProblem(), weights, glm.dispersion(), settings);
            double dispersion =
                    glm.findings().overdispersed() ? glm.findings().pearsonRatio() : fit.scale() * fit.scale();
            return new FixedScale(least.coefficients(), least.deviance() / dispersion / 2, 1, weights);
        }
    }

    /** Half the weighted sum of squares, which makes the deviance test the F test, and RFPE half of Mallows's C<sub>p</sub>. */
    private record Squares(Finished fit, double[] weights) implements Loss {
        @Override
        public FixedScale own() {
            return at(fit.rows().problem(), fit.coefficients());
        }

        private FixedScale at(Problem problem, double[] coefficients) {
            double[] residuals = problem.residuals(coefficients);
            double loss = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] > 0)
                    .mapToDouble(i -> weights[i] * Math.pow(residuals[i] / fit.scale(), 2) / 2)
                    .sum();
            return new FixedScale(coefficients, loss, 1, weights);
        }

        @Override
        public FixedScale least(Design design, Function<Problem, List<double[]>> starts, Settings settings) {
            Problem problem = design.problem();
            return at(problem, new FixedScale(new double[0], 0, 1, weights).startFor(problem, settings.threads()));
        }
    }

    private static FixedScale at(MStep step, Problem problem, double[] coefficients) {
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
