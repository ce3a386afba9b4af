package lts.model.subset;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.SubsetFunction;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Minus the likelihood displacement 2{l(&theta;) &minus; l(&theta;(w))}, where &theta; maximises the likelihood l of all
 * rows and &theta;(w) the weighted one (Critchley et al. 5.4 and A.2). It need not be gravitational.
 */
final class Displacement implements Criterion {

    /** Newton's steps converge in a few where there is a maximum; a likelihood that still rises after this number has none. */
    private static final int MOST_STEPS = 200;

    /** After this number of halvings a step is below a double's precision. */
    private static final int MOST_HALVINGS = 60;

    /** A gain below this share of the log-likelihood cannot be told from rounding. */
    private static final double ROUNDING = 1e-14;

    private final Likelihood model;

    /** The model's rows that this function is about. */
    private final int[] numbers;

    private final double[] everything;
    private final double[] best;
    private final double peak;

    Displacement(Likelihood model) {
        this(model, IntStream.range(0, model.rows()).toArray(), model.start(), true);
    }

    private Displacement(Likelihood model, int[] numbers, double[] start, boolean mustHaveMaximum) {
        this.model = model;
        this.numbers = numbers;
        this.everything = new double[numbers.length];
        Arrays.fill(everything, 1);
        double[] found = maximise(everything, start, new Cholesky(start.length));
        if (found == null && mustHaveMaximum) {
            throw new BadInputException(
                    "the likelihood of all the rows has no single maximum that Newton's method can find");
        }
        this.best = found == null ? start : found;
        this.peak = logLikelihood(everything, best);
    }

    private double logLikelihood(double[] weights, double[] theta) {
        double sum = 0;
        for (int i = 0; i < numbers.length; i++) {
            sum += weights[i] == 0 ? 0 : weights[i] * model.logLikelihood(numbers[i], theta);
        }
        return sum;
    }

    private double[] score(double[] weights, double[] theta) {
        double[] sum = new double[theta.length];
        double[] one = new double[theta.length];
        for (int i = 0; i < numbers.length; i++) {
            if (weights[i] != 0) {
                model.score(numbers[i], theta, one);
                for (int j = 0; j < sum.length; j++) {
                    sum[j] += weights[i] * one[j];
                }
            }
        }
        return sum;
    }

    /** Factors the information plus a ridge on its diagonal, and tells whether that is positive definite. */
    private boolean factor(double[] weights, double[] theta, double ridge, Cholesky information) {
        int size = theta.length;
        double[][] sum = new double[size][size];
        for (int i = 0; i < numbers.length; i++) {
            if (weights[i] != 0) {
                model.addHessian(numbers[i], theta, -weights[i], sum);
            }
        }
        double[] flat = new double[size * size];
        for (int j = 0; j < size; j++) {
            sum[j][j] += ridge * Math.abs(sum[j][j]);
            System.arraycopy(sum[j], 0, flat, j * size, size);
        }
        return information.factor(flat, size);
    }

    /** Climbs by damped Newton steps. Returns the maximum, with its information factored, or null if there is none. */
    private double @Nullable [] maximise(double[] weights, double[] start, Cholesky information) {
        double[] theta = start;
        double height = logLikelihood(weights, theta);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            boolean concave = factor(weights, theta, 0, information);
            if (!concave && !factor(weights, theta, 2, information) && !factor(weights, theta, 100, information)) {
                return null;
            }
            double[] score = score(weights, theta);
            double[] step = score.clone();
            information.solve(step);
            double gain = Kernels.scalar().dot(step, 0, score, 0, step.length);
            if (gain <= ROUNDING * (1 + Math.abs(height))) {
                return concave ? moved(theta, step, 1) : null;
            }
            int halvings = 0;
            while (!(logLikelihood(weights, moved(theta, step, Math.scalb(1.0, -halvings))) > height)) {
                if (++halvings > MOST_HALVINGS) {
                    return concave ? theta : null;
                }
            }
            theta = moved(theta, step, Math.scalb(1.0, -halvings));
            height = logLikelihood(weights, theta);
        }
        return null;
    }

    private static double[] moved(double[] theta, double[] step, double length) {
        double[] next = theta.clone();
        Kernels.scalar().addScaled(length, step, 0, next, 0, next.length);
        return next;
    }

    @Override
    public int rows() {
        return numbers.length;
    }

    @Override
    public double evaluate(double[] weights, double[] gradient) {
        Cholesky information = new Cholesky(best.length);
        double[] theta = maximise(weights, best, information);
        if (theta == null) {
            Arrays.fill(gradient, 0, rows(), 0);
            return Double.POSITIVE_INFINITY;
        }
        double[] pull = score(everything, theta);
        information.solve(pull);
        double[] own = new double[theta.length];
        Kernels kernels = Kernels.scalar();
        for (int i = 0; i < numbers.length; i++) {
            model.score(numbers[i], theta, own);
            gradient[i] = 2 * kernels.dot(own, 0, pull, 0, own.length);
        }
        return 2 * (logLikelihood(everything, theta) - peak);
    }

    @Override
    public Optional<SubsetFunction> restrictTo(int[] rows) {
        return Optional.of(
                new Displacement(model, Arrays.stream(rows).map(i -> numbers[i]).toArray(), best, false));
    }

    @Override
    public double stated(double value) {
        return -value;
    }

    @Override
    public IntToDoubleFunction deltas(int[] subset) {
        double[] kept = new double[rows()];
        Arrays.stream(subset).forEach(row -> kept[row] = 1);
        double[] theta = maximise(kept, best, new Cholesky(best.length));
        if (theta == null) {
            throw new BadInputException(
                    "no subset of " + subset.length + " rows was found whose likelihood has a maximum; delete fewer");
        }
        if (model instanceof ClosedForm closed) {
            return closed.displacementByAdding(subset, theta);
        }
        double height = logLikelihood(kept, theta);
        return row -> {
            double[] more = kept.clone();
            more[row] = 1;
            double[] moved = maximise(more, theta, new Cholesky(best.length));
            return moved == null ? Double.NaN : 2 * (height - logLikelihood(kept, moved));
        };
    }
}
