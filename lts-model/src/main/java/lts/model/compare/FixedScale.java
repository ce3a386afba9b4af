package lts.model.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.Estimate;
import lts.api.MStep;
import lts.api.Problem;
import lts.api.Settings;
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
        FixedScale at(Problem problem, double[] coefficients);

        FixedScale least(Problem problem, Supplier<List<double[]>> starts, Settings settings);
    }

    /** Returns the loss that a fit minimises last, if that can be done again on other columns. */
    static Optional<Loss> lossOf(Finished fit) {
        if (fit.isAuto()) {
            return fit.design().kind().whyNoNestedFits().isPresent()
                    ? Optional.empty()
                    : Optional.of(new Squares(
                            Arrays.copyOf(fit.weights(), fit.design().n()), fit.scale()));
        }
        return fit.solved().solution().estimate().flatMap(Estimate::mStep).map(Bounded::new);
    }

    private record Bounded(MStep step) implements Loss {
        @Override
        public FixedScale at(Problem problem, double[] coefficients) {
            return FixedScale.at(step, problem, coefficients);
        }

        @Override
        public FixedScale least(Problem problem, Supplier<List<double[]>> starts, Settings settings) {
            return starts.get().stream()
                    .map(start ->
                            at(problem, step.minimise(problem, start, settings).coefficients()))
                    .min(Comparator.comparingDouble(FixedScale::loss))
                    .orElseThrow();
        }
    }

    /** Half the weighted sum of squares, which makes the deviance test the F test, and RFPE half of Mallows's C<sub>p</sub>. */
    private record Squares(double[] weights, double scale) implements Loss {
        @Override
        public FixedScale at(Problem problem, double[] coefficients) {
            double[] residuals = problem.residuals(coefficients);
            double loss = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] > 0)
                    .mapToDouble(i -> weights[i] * Math.pow(residuals[i] / scale, 2) / 2)
                    .sum();
            return new FixedScale(coefficients, loss, 1, weights);
        }

        @Override
        public FixedScale least(Problem problem, Supplier<List<double[]>> starts, Settings settings) {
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
