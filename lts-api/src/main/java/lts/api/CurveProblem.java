package lts.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A nonlinear regression: a model of p parameters, n responses, starts, and a coverage h that is &lceil;0.75n&rceil; unless
 * set. Immutable, and valid by construction: responses and starts are finite, weights positive, and p &lt; h &le; n.
 */
public final class CurveProblem {
    private final CurveModel model;
    private final Column response;
    private final List<double[]> starts;
    private final @Nullable CurveShape shape;
    private final double @Nullable [] roots;
    private final int h;

    private CurveProblem(
            CurveModel model,
            Column response,
            List<double[]> starts,
            @Nullable CurveShape shape,
            double @Nullable [] roots,
            int h) {
        this.model = model;
        this.response = response;
        this.starts = starts;
        this.shape = shape;
        this.roots = roots;
        this.h = h;
    }

    /** Returns the problem of fitting a model, which must know as many rows as the response has, from a start. */
    public static CurveProblem of(CurveModel model, Column response, double[] start) {
        return new CurveProblem(model, response, List.of(), null, null, coverage(model.parameters(), response))
                .withStart(start);
    }

    /** Returns the problem of fitting a shape, from the starts that it finds. */
    public static CurveProblem of(CurveShape shape, Column x, Column y) {
        int h = coverage(shape.parameters(), y);
        Problem.check(x, y.size(), "x");
        CurveProblem problem = new CurveProblem(shape.model(x), y, List.of(), shape, null, h);
        for (double[] start : shape.starts(x, y)) {
            problem = problem.withStart(start);
        }
        if (problem.starts.isEmpty()) {
            throw new BadInputException(
                    "the shape '" + shape.id() + "' finds no start for these data; fit its formula, " + shape.formula()
                            + ", from a start of your own");
        }
        return problem;
    }

    private static int coverage(List<String> names, Column response) {
        int n = response.size();
        int p = names.size();
        if (p == 0 || Set.copyOf(names).size() < p) {
            throw new BadInputException("a curve needs one or more parameters with distinct names, not " + names);
        }
        if (n <= p) {
            throw new BadInputException(
                    "too few rows: " + p + " parameters need at least " + (p + 1) + " rows, but there are " + n);
        }
        Problem.check(response, n, "the response");
        return Math.max(p + 1, n - n / 4);
    }

    /** Returns this problem with one more start. */
    public CurveProblem withStart(double[] start) {
        List<double[]> more = new ArrayList<>(starts);
        more.add(checked(start));
        return new CurveProblem(model, response, List.copyOf(more), shape, roots, h);
    }

    /**
     * Returns a copy of some parameters.
     *
     * @throws BadInputException unless they are p finite numbers
     */
    public double[] checked(double[] start) {
        if (start.length != p()) {
            throw new BadInputException(
                    "a start needs a value for each of " + model.parameters() + ", but has " + start.length);
        }
        for (int j = 0; j < start.length; j++) {
            if (!Double.isFinite(start[j])) {
                throw new BadInputException(
                        "the start of " + model.parameters().get(j) + " is " + start[j] + "; it must be finite");
            }
        }
        return start.clone();
    }

    /** Returns this problem with prior weights, each in inverse proportion to its row's variance, in place of any it had. */
    public CurveProblem withWeights(Column weights) {
        Problem.check(weights, n(), "the column of weights");
        double[] next = new double[n()];
        for (int i = 0; i < next.length; i++) {
            if (!(weights.get(i) > 0)) {
                throw new BadInputException(
                        "the weight at index " + i + " is " + weights.get(i) + "; it must be positive");
            }
            next[i] = Math.sqrt(weights.get(i));
        }
        return new CurveProblem(model, response, starts, shape, next, h);
    }

    /** Returns this problem with another coverage; n gives least squares. */
    public CurveProblem withH(int coverage) {
        if (coverage <= p() || coverage > n()) {
            throw new BadInputException("h = " + coverage + " is impossible: with " + n() + " rows and " + p()
                    + " parameters, h must be between " + (p() + 1) + " and " + n());
        }
        return new CurveProblem(model, response, starts, shape, roots, coverage);
    }

    /** Returns the number of rows. */
    public int n() {
        return response.size();
    }

    /** Returns the number of parameters. */
    public int p() {
        return model.parameters().size();
    }

    /** Returns the number of rows that a trimmed fit keeps. */
    public int h() {
        return h;
    }

    /** Returns the model, which knows nothing of the weights. */
    public CurveModel model() {
        return model;
    }

    /** Returns the shape, if the model is one's. */
    public Optional<CurveShape> shape() {
        return Optional.ofNullable(shape);
    }

    /** Returns copies of the starts; there is at least one. */
    public List<double[]> starts() {
        return starts.stream().map(double[]::clone).toList();
    }

    /** Returns a row's response, times the root of its weight. */
    public double response(int row) {
        return root(row) * response.get(row);
    }

    /** Returns a value times the root of a row's weight. */
    public double weighted(int row, double value) {
        return root(row) * value;
    }

    /** Returns a row's response less the model's value, times the root of its weight; not finite if that is undefined. */
    public double residual(int row, double[] parameters) {
        return root(row) * (response.get(row) - model.value(row, parameters));
    }

    /**
     * Returns the same residual, and writes the row of the Jacobian: the model's gradient, times the root of the weight.
     * That is always finite. A derivative that the model leaves undefined, as that of x^b at x = 0 may be, is taken by
     * differences, and is 0 if those fail too.
     */
    public double residual(int row, double[] parameters, double[] gradient) {
        double value = model.value(row, parameters, gradient);
        double root = root(row);
        for (int j = 0; j < parameters.length; j++) {
            double slope = Double.isFinite(gradient[j])
                    ? gradient[j]
                    : Differences.derivative(model, row, parameters, j, value);
            gradient[j] = Double.isFinite(root * slope) ? root * slope : 0;
        }
        return root * (response.get(row) - value);
    }

    private double root(int row) {
        return roots == null ? 1 : roots[row];
    }

    @Override
    public String toString() {
        return "CurveProblem[n " + n() + ", h " + h + ", parameters " + model.parameters() + "]";
    }
}
