package lts.api;

import java.util.List;
import java.util.Optional;

/**
 * A function of subsets of n rows, extended smoothly to row weights (Critchley et al.). A subset is the weights 1 on its
 * rows and 0 elsewhere. Multiplying all weights by a constant must not change the order of the gradient's entries.
 * Implementations must be safe to call from several threads at once.
 *
 * <p>For example, the variance of some values, whose minimum over subsets picks the h that agree best:
 *
 * <pre>{@code
 * public double evaluate(double[] weights, double[] gradient) {
 *     double total = 0;
 *     double sum = 0;
 *     for (int i = 0; i < rows(); i++) {
 *         total += weights[i];
 *         sum += weights[i] * values[i];
 *     }
 *     double variance = 0;
 *     for (int i = 0; i < rows(); i++) {
 *         gradient[i] = Math.pow(values[i] - sum / total, 2) / total;
 *         variance += weights[i] * gradient[i];
 *     }
 *     return variance;
 * }
 * }</pre>
 *
 * <p>The methods that have defaults only speed up the search.
 */
public interface SubsetFunction {
    /** Returns n. */
    int rows();

    /**
     * Returns the value at the weights, and writes its partial derivatives. Only the first n entries of each array count.
     *
     * @param weights between 0 and 1, and not to be changed
     * @param gradient receives the derivative in each weight; a constant added to all of them does no harm
     * @return the value; positive infinity where the function is undefined, negative infinity where nothing is lower
     */
    double evaluate(double[] weights, double[] gradient);

    /**
     * Returns true if a direction that starts downhill always stays downhill, as for any concave function. If not, every
     * move is checked before it is accepted.
     */
    default boolean isGravitational() {
        return false;
    }

    /** Returns how few rows give a meaningful gradient, to start from such sets; or 0 to start from h-subsets. */
    default int elementalSize() {
        return 0;
    }

    /** Returns the rows as points, column by column, if their shape says where a search should start. */
    default List<Column> points() {
        return List.of();
    }

    /** Returns this function on some of the rows, given in ascending order, to let a search begin on samples. */
    default Optional<SubsetFunction> restrictTo(int[] rows) {
        return Optional.empty();
    }
}
