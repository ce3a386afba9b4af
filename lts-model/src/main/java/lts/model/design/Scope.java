package lts.model.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Message;
import lts.model.formula.Data;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.ErrorValues;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A table as expressions see it, with what they learn from it or, for a fitted model, what they once learnt. For one thread. */
final class Scope implements Data {
    private final Table table;
    private final boolean learning;
    private final Map<String, List<Double>> learnt;

    /** Lets expressions learn from the table. As in R, they use every row that has the argument, whatever else it lacks. */
    Scope(Table table) {
        this(table, null);
    }

    /** Gives expressions what they learnt before, unless that is null. */
    Scope(Table table, @Nullable Map<String, List<Double>> known) {
        this.table = table;
        this.learning = known == null;
        this.learnt = known == null ? new LinkedHashMap<>() : known;
    }

    Table table() {
        return table;
    }

    @Override
    public int rows() {
        return table.rows();
    }

    @Override
    public boolean has(String name) {
        return table.variables().stream().anyMatch(variable -> variable.name().equals(name));
    }

    @Override
    public Column numbers(String name) {
        return Kinds.numbers(table, name);
    }

    @Override
    public boolean holdsWords(String name) {
        Variable cells = table.get(name);
        return Kinds.isCategorical(cells)
                && IntStream.range(0, cells.size())
                        .anyMatch(row -> cells.isWord(row) && !Kinds.isTruth(cells.text(row)));
    }

    @Override
    public Variable cells(String name) {
        Variable variable = table.get(name);
        for (int row = 0; row < variable.size() && !variable.numbers().isFinite(); row++) {
            if (variable.isWord(row) && ErrorValues.contains(variable.text(row))) {
                throw Kinds.errorValue(variable, table, row);
            }
        }
        return variable;
    }

    @Override
    public double[] sample(Expression expression) {
        double[] values = evaluate(expression, UsedRows.without(rows(), missing(expression)))
                .toArray();
        if (values.length == 0) {
            throw new BadInputException(expression.label() + " is missing in every row");
        }
        Arrays.sort(values);
        return values;
    }

    Map<String, List<Double>> learnt() {
        return learnt;
    }

    @Override
    public double[] learnt(String label, int count, Supplier<double[]> learner) {
        if (learning && !learnt.containsKey(label)) {
            // A file need not keep the sign of 0.
            List<Double> found = Arrays.stream(learner.get())
                    .map(value -> value + 0.0)
                    .boxed()
                    .toList();
            if (!found.stream().allMatch(Double::isFinite)) {
                throw new BadInputException(label + " cannot be computed, as its values are too few or too large");
            }
            learnt.put(label, found);
        }
        List<Double> numbers = learnt.get(label);
        if (numbers == null || numbers.size() != count) {
            throw new BadInputException(
                    "what " + label + " learnt from the data is absent, or is not " + Words.count(count, "number"));
        }
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Marks the rows in which a cell that an expression reads is missing. */
    BitSet lacking(Expression expression) {
        Set<String> names = new LinkedHashSet<>();
        expression.collectColumns(names);
        return UsedRows.incomplete(table, names);
    }

    /** Marks the rows in which an expression has no value, for want of a cell or by design. A log(-1) is not among them. */
    BitSet missing(Expression expression) {
        BitSet missing = lacking(expression);
        if (expression.leavesRowsOut()) {
            missing.set(0, rows());
        }
        if (missing.isEmpty() || expression instanceof Expression.Name) {
            return missing;
        }
        IntToDoubleFunction value =
                expression.isCategorical() ? presence(expression.cells(this)) : expression.bind(this);
        for (int row = missing.nextSetBit(0); row >= 0; row = missing.nextSetBit(row + 1)) {
            missing.set(row, Double.isNaN(value.applyAsDouble(row)));
        }
        return missing;
    }

    private static IntToDoubleFunction presence(Variable cells) {
        return row -> cells.isMissing(row) ? Double.NaN : 0;
    }

    /** Marks the rows in which any of some expressions has no value. */
    BitSet missing(List<Expression> expressions) {
        BitSet missing = new BitSet();
        expressions.forEach(expression -> missing.or(missing(expression)));
        return missing;
    }

    /** Returns the finite values of an expression in some rows, sharing the table's column if that is all it is. */
    Column evaluate(Expression expression, UsedRows rows) {
        if (rows.count() == rows() && expression instanceof Expression.Name name) {
            Column shared = numbers(name.name());
            if (shared.isFinite()) {
                return shared;
            }
        }
        IntToDoubleFunction value = expression.bind(this);
        double[] values = new double[rows.count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsDouble(rows.inTable(i));
            if (!Double.isFinite(values[i])) {
                throw notFinite(expression, rows.inTable(i));
            }
        }
        return Column.adopt(values);
    }

    /** Returns the sum of a formula's offsets in some rows. */
    double[] offset(Formula formula, UsedRows rows) {
        double[] sums = new double[rows.count()];
        for (Expression offset : formula.offsets()) {
            Column values = evaluate(offset, rows);
            Arrays.setAll(sums, i -> sums[i] + values.get(i));
        }
        return sums;
    }

    BadInputException notFinite(Expression expression, int row) {
        Message message =
                Message.of(expression.label() + " is not a finite number in row " + described(expression, row));
        if (!expression.isFixed()) {
            message = learning
                    ? message.advising("; correct the cell, or leave such rows out with ")
                            .option("where")
                    : message.advising("; correct the cell, or leave it empty");
        }
        return new BadInputException("not-finite", message, expression.names().toArray(String[]::new));
    }

    /** Returns a row's name, and the cells that an expression reads in it. */
    String described(Expression expression, int row) {
        Set<String> names = new LinkedHashSet<>();
        expression.collectColumns(names);
        List<String> cells = names.stream()
                .map(name -> name + " = " + Words.shortened(table.get(name).text(row)))
                .toList();
        return table.rowName(row) + (cells.isEmpty() ? "" : ", where " + Words.list(cells));
    }
}
