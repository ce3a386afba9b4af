package lts.model.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** The rows of a table that a computation uses. */
public final class UsedRows {
    private final int total;

    /** Null when all are used, which spares large tables an index. */
    private final int @Nullable [] used;

    private UsedRows(int total, int @Nullable [] used) {
        this.total = total;
        this.used = used;
    }

    /** Returns the rows that are not marked. */
    public static UsedRows without(int total, BitSet dropped) {
        if (dropped.isEmpty()) {
            return new UsedRows(total, null);
        }
        int[] used = new int[total - dropped.cardinality()];
        for (int i = 0, row = dropped.nextClearBit(0); i < used.length; i++, row = dropped.nextClearBit(row + 1)) {
            used[i] = row;
        }
        return new UsedRows(total, used);
    }

    /** Marks the rows in which any of the named columns is missing. */
    public static BitSet incomplete(Table table, Collection<String> columns) {
        BitSet missing = new BitSet();
        for (String name : columns) {
            Variable variable = table.get(name);
            for (int row = 0; row < table.rows() && !variable.numbers().isFinite(); row++) {
                if (variable.isMissing(row)) {
                    missing.set(row);
                }
            }
        }
        return missing;
    }

    /** Marks the rows in which the response, a term or an offset of a formula has no value. */
    public static BitSet incomplete(Table table, Formula formula) {
        Scope scope = new Scope(table);
        BitSet missing = scope.missing(formula.bothSides());
        if (missing.cardinality() == table.rows()) {
            for (Expression each : formula.bothSides()) {
                if (each.leavesRowsOut()
                        && scope.lacking(each).cardinality() < table.rows()
                        && scope.missing(each).equals(missing)) {
                    throw new BadInputException(each.label() + " has no value in any row, such as row "
                            + scope.described(each, scope.lacking(each).nextClearBit(0)));
                }
            }
        }
        return missing;
    }

    /** Marks the rows that are not used. */
    public BitSet unused() {
        BitSet unused = new BitSet();
        unused.set(0, total);
        for (int i = 0; i < count(); i++) {
            unused.clear(inTable(i));
        }
        return unused;
    }

    public int count() {
        return used == null ? total : used.length;
    }

    /** Returns the number of rows in the table. */
    public int total() {
        return total;
    }

    /** Returns the table's row for the i-th used row. */
    public int inTable(int i) {
        return used == null ? i : used[i];
    }

    public int[] inTable(int[] indices) {
        return Arrays.stream(indices).map(this::inTable).toArray();
    }

    /** Returns one value for each of the table's rows, with NaN where a row is not used. */
    public double[] spread(IntToDoubleFunction values) {
        double[] all = new double[total];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < count(); i++) {
            all[inTable(i)] = values.applyAsDouble(i);
        }
        return all;
    }

    /** Returns the finite values of an expression in the used rows. It learns from this table, so this is not for prediction. */
    public Column evaluate(Expression expression, Table table) {
        return new Scope(table).evaluate(expression, this);
    }

    /** Returns the sum of a formula's offsets in the used rows of a fit. For prediction there is {@link Encoding#offset}. */
    public double[] offset(Formula formula, Table table) {
        return new Scope(table).offset(formula, this);
    }
}
