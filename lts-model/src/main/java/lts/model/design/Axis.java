package lts.model.design;

import java.util.BitSet;
import java.util.List;
import lts.api.Column;
import lts.model.formula.Expression;

/**
 * A numeric variable of a model, once, however many columns it gives: x stands for x and I(x^2), or for a spline in x.
 *
 * @param label the variable as a formula would have it
 * @param columns the table's columns that it reads
 * @param variables the indices of the formula's variables for which it stands
 */
public record Axis(String label, List<String> columns, Column values, BitSet variables) {
    /** Tells whether it is a column as it stands. */
    public boolean isColumn() {
        return columns.size() == 1 && label.equals(new Expression.Name(columns.get(0)).label());
    }
}
