package lts.model.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.ErrorValues;
import org.jspecify.annotations.Nullable;

/** The rows of a table that a computation uses. */
public final class Rows {
    private final int total;

    /** Null when all are used, which spares large tables an index. */
    private final int @Nullable [] used;

    private Rows(int total, int @Nullable [] used) {
        this.total = total;
        this.used = used;
    }

    /** Returns the rows that are not marked. */
    public static Rows without(int total, BitSet dropped) {
        if (dropped.isEmpty()) {
            return new Rows(total, null);
        }
        int[] used = new int[total - dropped.cardinality()];
        for (int i = 0, row = dropped.nextClearBit(0); i < used.length; i++, row = dropped.nextClearBit(row + 1)) {
            used[i] = row;
        }
        return new Rows(total, used);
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
        Set<String> names = Encoding.columnsRead(formula);
        formula.response().collectColumns(names);
        return incomplete(table, names);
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

    /** Returns the finite values of an expression in the used rows, sharing the table's column if that is all it is. */
    public Column evaluate(Expression expression, Table table) {
        if (used == null && expression instanceof Expression.Name name) {
            Column shared = Kinds.numbers(table, name.name());
            if (shared.isFinite()) {
                return shared;
            }
        }
        IntToDoubleFunction value = bind(expression, table);
        double[] values = new double[count()];
        for (int i = 0; i < count(); i++) {
            double number = value.applyAsDouble(inTable(i));
            if (!Double.isFinite(number)) {
                throw notFinite(expression, table, inTable(i));
            }
            values[i] = number;
        }
        return Column.adopt(values);
    }

    /** Returns an expression's value in each of the table's rows. */
    static IntToDoubleFunction bind(Expression expression, Table table) {
        return expression.bind(new Expression.Columns() {
            @Override
            public Column numbers(String name) {
                return Kinds.numbers(table, name);
            }

            @Override
            public Variable cells(String name) {
                Variable variable = table.get(name);
                for (int row = 0; row < variable.size(); row++) {
                    if (variable.isWord(row) && ErrorValues.contains(variable.text(row))) {
                        throw Kinds.errorValue(variable, table, row);
                    }
                }
                return variable;
            }
        });
    }

    /** Returns the sum of a formula's offsets in the used rows. */
    public double[] offset(Formula formula, Table table) {
        double[] sums = new double[count()];
        for (Expression offset : formula.offsets()) {
            Column values = evaluate(offset, table);
            Arrays.setAll(sums, i -> sums[i] + values.get(i));
        }
        return sums;
    }

    private static BadInputException notFinite(Expression expression, Table table, int row) {
        Set<String> names = new LinkedHashSet<>();
        expression.collectColumns(names);
        String cells = names.stream()
                .map(name -> name + " = " + table.get(name).text(row))
                .collect(Collectors.joining(", "));
        return new BadInputException(expression.label() + " is not a finite number in row " + table.rowName(row)
                + ", where " + cells + "; correct the cell, or leave it empty to drop the row");
    }
}
