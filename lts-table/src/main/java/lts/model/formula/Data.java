package lts.model.formula;

import java.util.function.Supplier;
import lts.api.Column;
import lts.model.table.Variable;

/** What expressions are computed from: a table's columns, and the numbers that they learn from it or once learnt from another. */
public interface Data {
    int rows();

    /** Tells whether a column has exactly this name. */
    boolean has(String name);

    /** Returns a column as numbers, or says why it holds none. */
    Column numbers(String name);

    /** Returns true if a column is a factor whose cells are neither numbers nor truths. */
    boolean holdsWords(String name);

    Variable cells(String name);

    /** Returns an expression's values, in rising order, in the rows that have one. Refuses if none has, or one is not finite. */
    double[] sample(Expression expression);

    /** Returns the {@code count} numbers that a call has learnt. The learner is asked once, and never for a fitted model. */
    double[] learnt(String label, int count, Supplier<double[]> learner);
}
