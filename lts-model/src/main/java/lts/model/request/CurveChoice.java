package lts.model.request;

import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import lts.api.CurveShape;
import lts.api.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * What makes a formula a curve. With neither a shape nor a function, its right side is arithmetic in the parameters.
 *
 * @param start the parameters in their order; empty for a shape
 * @param shape finds the shape among the providers
 * @param function of a row's regressors and the parameters
 */
public record CurveChoice(
        Map<String, Double> start,
        @Nullable Function<Solvers, CurveShape> shape,
        @Nullable ToDoubleBiFunction<double[], double[]> function) {}
