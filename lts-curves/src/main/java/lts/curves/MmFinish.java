package lts.curves;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.api.CurveProblem;
import lts.api.Estimate;
import lts.api.Run;
import lts.api.Solution;
import lts.curves.LevenbergMarquardt.End;
import lts.curves.LevenbergMarquardt.Status;
import lts.search.BisquareMm;

/**
 * The MM-estimate of a curve (Yohai 1987; Stromberg 1993), from a start that is robust already. Both of its stages reweight
 * the rows and lower their weighted sum of squares, which cannot raise &Sigma;&rho;. One instance serves one fit.
 */
final class MmFinish {
    /** The mean of the M-stage's weight w over the mean of u&sup2;w, for a standard normal u. */
    private static final double R_SQUARED_CORRECTION = 1.207617;

    /** The S-stage serves only for its scale, and ends with a step that lowers that by less than this share. */
    private static final double SCALE_CONVERGED = 1e-7;

    /** The M-stage ends with a step that lowers &Sigma;&rho; by less than this share. */
    private static final double CONVERGED = 1e-12;

    /** Reweighting that has not converged by then is following a parameter to infinity, as a rule. */
    private static final int MOST_STEPS = 500;

    /** A column of the Jacobian depends on the others if they leave less than this share of its squares. */
    private static final double DEPENDENT = 1e-18;

    private final CurveProblem problem;
    private final Run run;
    private final LevenbergMarquardt steps;
    private final double[] residuals;
    private final double[] weights;
    private final double target;

    MmFinish(CurveProblem problem, Run run) {
        this.problem = problem;
        this.run = run;
        this.steps = new LevenbergMarquardt(problem, run::shouldStop);
        this.residuals = new double[problem.n()];
        this.weights = new double[problem.n()];
        this.target = (problem.n() - problem.p()) / 2.0;
    }

    Solution from(double[] start) {
        moveTo(start);
        if (Arrays.stream(residuals).filter(r -> !Double.isFinite(r * r)).count() >= target) {
            throw Answers.badStart(
                    problem,
                    start,
                    IntStream.range(0, problem.n()).toArray(),
                    problem.n() - (int) Math.ceil(target) + 1);
        }
        double[] point = start;
        double scale = 0;
        for (int step = 0; ; step++) {
            if (isExact()) {
                return exact(point);
            }
            double last = step == 0 ? Double.POSITIVE_INFINITY : scale;
            scale = BisquareMm.scale(residuals, problem.p(), scale);
            if (scale > last * (1 - SCALE_CONVERGED) || step == MOST_STEPS || run.shouldStop()) {
                break;
            }
            point = steps.step(point, reweight(BisquareMm::sWeight, scale), weights)
                    .parameters();
            moveTo(point);
        }
        // The S-estimate minds only half the rows, and may have let go of a whole plateau that the start still fits.
        End end = lower(scale, mStep(scale, point), mStep(scale, start));
        if (!end.converged()) {
            moveTo(end.parameters());
            end = lower(
                    scale,
                    end,
                    mStep(
                            scale,
                            steps.orFromStarts(end, reweight(BisquareMm::mWeight, scale), weights)
                                    .parameters()));
        }
        double[] parameters = Answers.canonical(problem, end.parameters());
        moveTo(parameters);
        int[] rows = reweight(BisquareMm::mWeight, scale);
        Estimate estimate = Estimate.of(parameters, scale).withRowWeights(weights, R_SQUARED_CORRECTION);
        Optional<double[][]> covariance = end.converged() ? covariance(scale, parameters, rows) : Optional.empty();
        return Answers.of(problem, Answers.canonical(problem, point), scale, end, run)
                .withEstimate(covariance.map(estimate::withPooledCovariance).orElse(estimate));
    }

    private void moveTo(double[] point) {
        Arrays.setAll(residuals, i -> problem.residual(i, point));
    }

    /** Sets the weights, and returns the rows that have one. */
    private int[] reweight(DoubleUnaryOperator weight, double scale) {
        Arrays.setAll(weights, i -> weight.applyAsDouble(residuals[i] / scale));
        return IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    }

    private boolean isOnCurve(int row) {
        return Math.abs(residuals[row]) <= LevenbergMarquardt.LAST_DIGITS * Math.abs(problem.response(row));
    }

    /** The scale is 0 if no more rows than the target are off the curve. */
    private boolean isExact() {
        return IntStream.range(0, residuals.length).filter(i -> !isOnCurve(i)).count() <= target;
    }

    private Solution exact(double[] point) {
        Arrays.setAll(weights, i -> isOnCurve(i) ? 1 : 0);
        End end = steps.minimise(
                point,
                IntStream.range(0, weights.length).filter(this::isOnCurve).toArray(),
                null);
        double[] parameters = Answers.canonical(problem, point);
        return Answers.of(problem, parameters, 0, end, run)
                .withEstimate(Estimate.of(parameters, 0).withRowWeights(weights, 1));
    }

    private End mStep(double scale, double[] start) {
        double[] point = start;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            moveTo(point);
            double sum = BisquareMm.loss(residuals, scale);
            int[] rows = reweight(BisquareMm::mWeight, scale);
            if (sum >= last * (1 - CONVERGED)) {
                return steps.minimise(point, rows, weights);
            }
            End end = steps.step(point, rows, weights);
            if (step == MOST_STEPS || run.shouldStop()) {
                return new End(end.parameters(), end.cost(), Status.UNFINISHED, 0);
            }
            last = sum;
            point = end.parameters();
        }
    }

    /** Returns the end of lower &Sigma;&rho;; the first if they are equal. */
    private End lower(double scale, End first, End second) {
        moveTo(first.parameters());
        double sum = BisquareMm.loss(residuals, scale);
        moveTo(second.parameters());
        return BisquareMm.loss(residuals, scale) < sum ? second : first;
    }

    /** Returns a multiple of the inverse of J&prime;WJ; nothing if that is singular. */
    private Optional<double[][]> covariance(double scale, double[] parameters, int[] rows) {
        int p = problem.p();
        Triangle triangle = new Triangle(p);
        double[] gradient = new double[p];
        double[] squares = new double[p];
        for (int i : rows) {
            problem.residual(i, parameters, gradient);
            for (int j = 0; j < p; j++) {
                squares[j] += weights[i] * gradient[j] * gradient[j];
            }
            triangle.add(Arrays.copyOf(gradient, p + 1), weights[i]);
        }
        double factor = BisquareMm.covarianceFactor(residuals, p, scale);
        double[][] covariance = new double[p][p];
        for (int j = 0; j < p; j++) {
            covariance[j][j] = factor;
            triangle.divide(covariance[j]);
            if (!(triangle.unexplained(j) > DEPENDENT * squares[j] && Double.isFinite(covariance[j][j]))) {
                return Optional.empty();
            }
            for (int earlier = 0; earlier < j; earlier++) {
                covariance[j][earlier] = covariance[earlier][j];
            }
        }
        return Optional.of(covariance);
    }
}
