package lts.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import lts.api.BadInputException;
import lts.api.CurveShape;
import lts.model.request.CurveChoice;
import lts.model.text.Words;

/**
 * A nonlinear model, for {@link RobustRegression#fit(Table, Curve)}. Immutable.
 *
 * <pre>{@code
 * Curve decay = Curve.of("y ~ a * exp(-k * x)").withStart("a", 5).withStart("k", 0.1);
 * Curve assay = Curve.ofShape("signal ~ dose", "dose-response");
 * }</pre>
 */
public final class Curve {
    private final String formula;
    private final CurveChoice choice;

    private Curve(String formula, CurveChoice choice) {
        this.formula = Objects.requireNonNull(formula, "formula");
        this.choice = choice;
    }

    /** Returns a formula whose right side is plain arithmetic in columns and parameters. Each parameter needs a start. */
    public static Curve of(String formula) {
        return new Curve(formula, new CurveChoice(null, null));
    }

    /**
     * Returns a function that the caller writes. It is differentiated numerically, and its model cannot be saved.
     *
     * @param formula the response and the regressors, as in {@code y ~ x + log(z)}
     * @param function takes a row's regressors, and the parameters in the order of their starts; returns NaN where it is
     *     undefined. It is called on several threads, and must neither keep nor change the arrays
     */
    public static Curve of(String formula, ToDoubleBiFunction<double[], double[]> function) {
        return new Curve(formula, new CurveChoice(null, Objects.requireNonNull(function, "function")));
    }

    /**
     * Returns one of the {@linkplain lts.api.Solvers#shapes installed shapes}, which needs no start.
     *
     * @param formula the response and one regressor, as in {@code y ~ dose}
     */
    public static Curve ofShape(String formula, String id) {
        Objects.requireNonNull(id, "id");
        return new Curve(formula, new CurveChoice(solvers -> solvers.shape(id), null));
    }

    /** Returns a shape that need not be installed. */
    public static Curve ofShape(String formula, CurveShape shape) {
        Objects.requireNonNull(shape, "shape");
        return new Curve(formula, new CurveChoice(solvers -> shape, null));
    }

    /**
     * Names one more parameter, with the value from which its search begins.
     *
     * @throws BadInputException if it has a start already, the value is not finite, or this is a shape
     */
    public Curve withStart(String parameter, double value) {
        if (choice.shape() != null) {
            throw new BadInputException(
                    "a shape finds its own start; leave the start out, or write the curve as a formula");
        }
        if (!Double.isFinite(value)) {
            throw new BadInputException("the start of " + parameter + " is " + value + "; it must be finite");
        }
        Map<String, Double> start = new LinkedHashMap<>(choice.start());
        if (start.put(Words.composed(parameter), value) != null) {
            throw new BadInputException("the parameter " + parameter + " has two starts");
        }
        return new Curve(formula, choice.withValues(start, choice.fixed()));
    }

    /**
     * Holds a parameter at a value. It needs no start, and stays among the coefficients, without a standard error.
     *
     * @throws BadInputException if it is fixed already, or the value is not finite
     */
    public Curve withFixed(String parameter, double value) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(parameter + " cannot be fixed at " + value + "; the value must be finite");
        }
        Map<String, Double> fixed = new LinkedHashMap<>(choice.fixed());
        if (fixed.put(Words.composed(parameter), value + 0.0) != null) {
            throw new BadInputException("the parameter " + parameter + " is fixed twice");
        }
        return new Curve(formula, choice.withValues(choice.start(), fixed));
    }

    /**
     * Gives each level of a column its own curve, in one fit with one scale. The parameters that are neither shared nor fixed
     * are named as {@code vmax.treated} is. {@link Fit#sharing} tests the shared ones.
     */
    public Curve withEach(String column, String... shared) {
        return new Curve(
                formula,
                choice.withEach(
                        Objects.requireNonNull(column, "column"),
                        Arrays.stream(shared).map(Words::composed).distinct().toList()));
    }

    String formula() {
        return formula;
    }

    CurveChoice choice() {
        return choice;
    }

    @Override
    public String toString() {
        return Words.printable("Curve[" + formula + (choice.start().isEmpty() ? "" : ", from " + choice.start()) + "]");
    }
}
