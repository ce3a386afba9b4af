package lts.model.saved;

import java.util.List;
import java.util.function.IntFunction;
import lts.model.design.UsedRows;

/** An equation, bound to a table. */
public interface Predictor {
    /** Returns the names that the equation's coefficients must have. */
    List<String> names();

    /** Returns the rows that have all that a prediction needs. */
    UsedRows rows();

    /** Returns the prediction for each of the table's rows, or NaN. */
    double[] values();

    /** Returns for the i-th of the {@link #rows} its derivative in each coefficient that is not aliased, in a reused array. */
    IntFunction<double[]> gradients();

    /** Returns 1 for each of the table's rows that has all that a prediction needs, and yet has none. */
    default double[] gaps() {
        double[] values = values();
        return rows().spread(i -> Double.isNaN(values[rows().inTable(i)]) ? 1 : 0);
    }
}
