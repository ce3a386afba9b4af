package lts.curves;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.CurveProblem;
import lts.api.Estimate;
import lts.api.Run;
import lts.api.Solution;
import lts.curves.LevenbergMarquardt.End;
import lts.curves.LevenbergMarquardt.Status;

/**
 * The MM-estimate of a curve (Yohai 1987; Stromberg 1993), from a start that is robust already. Both of its stages reweight
 * the rows and lower their weighted sum of squares, which cannot raise &Sigma;&rho;. One instance serves one fit.
 */
final class MmFinish {
    /** The bisquare's constants for a breakdown point of 0.5, and for an efficiency of 0.95. */
    private static final double FOR_BREAKDOWN = 1.54764;

    private static final double FOR_EFFICIENCY = 4.685061;

    /** The mean of the second's weight w over the mean of u&sup2;w, for a standard normal u. */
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
        Bisquare rho = new Bisquare(Arrays.stream(residuals)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElseThrow());
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            if (isExact()) {
                return exact(point);
            }
            rho = rho.solve(residuals, target);
            if (rho.c() > last * (1 - SCALE_CONVERGED) || step == MOST_STEPS || run.shouldStop()) {
                break;
            }
            last = rho.c();
            point = steps.step(point, reweight(rho), weights).parameters();
            moveTo(point);
        }
        double scale = rho.c() / FOR_BREAKDOWN;
        Bisquare efficient = new Bisquare(FOR_EFFICIENCY * scale);
        // The S-estimate minds only half the rows, and may have let go of a whole plateau that the start still fits.
        End end = lower(efficient, mStep(efficient, point), mStep(efficient, start));
        if (!end.converged()) {
            moveTo(end.parameters());
            end = lower(
                    efficient,
                    end,
                    mStep(
                            efficient,
                            steps.orFromStarts(end, reweight(efficient), weights)
                                    .parameters()));
        }
        double[] parameters = Answers.canonical(problem, end.parameters());
        moveTo(parameters);
        int[] rows = reweight(efficient);
        Estimate estimate = Estimate.of(parameters, scale).withRowWeights(weights, R_SQUARED_CORRECTION);
        Optional<double[][]> covariance = end.converged() ? covariance(efficient, parameters, rows) : Optional.empty();
        return Answers.of(problem, Answers.canonical(problem, point), scale, end, run)
                .withEstimate(covariance.map(estimate::withPooledCovariance).orElse(estimate));
    }

    private void moveTo(double[] point) {
        Arrays.setAll(residuals, i -> problem.residual(i, point));
    }

    /** Sets the weights, and returns the rows that have one. */
    private int[] reweight(Bisquare rho) {
        Arrays.setAll(weights, i -> rho.weight(residuals[i]));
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

    private End mStep(Bisquare rho, double[] start) {
        double[] point = start;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            moveTo(point);
            double sum = rho.sum(residuals);
            int[] rows = reweight(rho);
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
    private End lower(Bisquare rho, End first, End second) {
        moveTo(first.parameters());
        double sum = rho.sum(residuals);
        moveTo(second.parameters());
        return rho.sum(residuals) < sum ? second : first;
    }

    /**
     * Returns K&sup2;(&Sigma;&psi;&sup2;/(n &minus; p))/(mean &psi;&prime;)&sup2; times the inverse of J&prime;WJ/(mean w),
     * with Huber's K = 1 + p var &psi;&prime;/(n (mean &psi;&prime;)&sup2;); nothing if that is singular.
     */
    private Optional<double[][]> covariance(Bisquare rho, double[] parameters, int[] rows) {
        int n = problem.n();
        int p = problem.p();
        Triangle triangle = new Triangle(p);
        double[] gradient = new double[p];
        double[] squares = new double[p];
        double psiSquares = 0;
        double slope = 0;
        double slopeSquare = 0;
        double weight = 0;
        for (int i : rows) {
            double r = problem.residual(i, parameters, gradient);
            for (int j = 0; j < p; j++) {
                squares[j] += weights[i] * gradient[j] * gradient[j];
            }
            triangle.add(Arrays.copyOf(gradient, p + 1), weights[i]);
            psiSquares += Math.pow(r * weights[i], 2);
            slope += rho.slope(r) / n;
            slopeSquare += Math.pow(rho.slope(r), 2) / n;
            weight += weights[i] / n;
        }
        double k = 1 + p * (slopeSquare / (slope * slope) - 1) / n;
        double[][] covariance = new double[p][p];
        for (int j = 0; j < p; j++) {
            covariance[j][j] = k * k * psiSquares / (n - p) / (slope * slope) * weight;
            triangle.divide(covariance[j]);
            if (!(slope > 0 && triangle.unexplained(j) > DEPENDENT * squares[j] && Double.isFinite(covariance[j][j]))) {
                return Optional.empty();
            }
            for (int earlier = 0; earlier < j; earlier++) {
                covariance[j][earlier] = covariance[earlier][j];
            }
        }
        return Optional.of(covariance);
    }
}
