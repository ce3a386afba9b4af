package lts.model.request;

import java.util.Collections;
import java.util.List;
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
 * @param fixed the parameters that are held, with their values
 * @param each the column whose levels have a curve each
 * @param shared the parameters that those curves have in common
 */
public record CurveChoice(
        Map<String, Double> start,
        @Nullable Function<Solvers, CurveShape> shape,
        @Nullable ToDoubleBiFunction<double[], double[]> function,
        Map<String, Double> fixed,
        @Nullable String each,
        List<String> shared) {
    /** Creates one curve with no start yet. */
    public CurveChoice(
            @Nullable Function<Solvers, CurveShape> shape, @Nullable ToDoubleBiFunction<double[], double[]> function) {
        this(Map.of(), shape, function, Map.of(), null, List.of());
    }

    public CurveChoice withValues(Map<String, Double> starts, Map<String, Double> held) {
        return new CurveChoice(
                Collections.unmodifiableMap(starts), shape, function, Collections.unmodifiableMap(held), each, shared);
    }

    public CurveChoice withEach(@Nullable String column, List<String> common) {
        return new CurveChoice(start, shape, function, fixed, column, common);
    }
}
