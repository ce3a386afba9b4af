package lts.model.formula;

import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lts.api.Column;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** A column, or arithmetic on columns. Its label is the one that R would give it. */
public sealed interface Expression {
    /** The columns that an expression reads. */
    interface Columns {
        /** Returns a column as numbers, or says why it holds none. */
        Column numbers(String name);

        Variable cells(String name);
    }

    String label();

    /** Returns the value in each row. A truth is 1 or 0. */
    IntToDoubleFunction bind(Columns columns);

    /** Adds the names of the columns that it reads. */
    void collectColumns(Collection<String> names);

    /** Tells whether the formula asks for this as a factor. */
    default boolean isFactor() {
        return false;
    }

    /** Tells whether the value is true or false. */
    default boolean isLogical() {
        return false;
    }

    /** A column by name. */
    record Name(String name) implements Expression {
        @Override
        public String label() {
            return Tokens.isPlainName(name)
                    ? name
                    : "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`";
        }

        @Override
        public IntToDoubleFunction bind(Columns columns) {
            return columns.numbers(name)::get;
        }

        @Override
        public void collectColumns(Collection<String> names) {
            names.add(name);
        }
    }

    /** A number, a truth or a date. */
    record Constant(double value, String label) implements Expression {
        @Override
        public IntToDoubleFunction bind(Columns columns) {
            return row -> value;
        }

        @Override
        public void collectColumns(Collection<String> names) {}
    }

    /** A function of one argument; the empty name stands for brackets, and {@code -} and {@code !} for negation. */
    record Call(String function, Expression argument) implements Expression {
        @Override
        public String label() {
            return function.equals("-") || function.equals("!")
                    ? function + argument.label()
                    : function + "(" + argument.label() + ")";
        }

        @Override
        public boolean isFactor() {
            return function.endsWith("factor");
        }

        @Override
        public boolean isLogical() {
            return function.equals("!") || ((function.equals("I") || function.isEmpty()) && argument.isLogical());
        }

        @Override
        public IntToDoubleFunction bind(Columns columns) {
            IntToDoubleFunction inner = argument.bind(columns);
            return row -> apply(inner.applyAsDouble(row));
        }

        // StrictMath, so that a saved model predicts the same bits on every machine.
        private double apply(double x) {
            return switch (function) {
                case "log" -> StrictMath.log(x);
                case "log2" -> StrictMath.log(x) / StrictMath.log(2);
                case "log10" -> StrictMath.log10(x);
                case "log1p" -> StrictMath.log1p(x);
                case "sqrt" -> Math.sqrt(x);
                case "exp" -> StrictMath.exp(x);
                case "abs" -> Math.abs(x);
                case "-" -> -x;
                case "!" -> Double.isNaN(x) ? x : x == 0 ? 1 : 0;
                default -> x;
            };
        }

        @Override
        public void collectColumns(Collection<String> names) {
            argument.collectColumns(names);
        }
    }

    /** Arithmetic by {@code + - * / ^}, a comparison, or logic by {@code & |}. */
    record Operation(String operator, Expression left, Expression right) implements Expression {
        @Override
        public String label() {
            String gap = operator.equals("/") || operator.equals("^") ? "" : " ";
            return left.label() + gap + operator + gap + right.label();
        }

        @Override
        public boolean isLogical() {
            return !"+-*/^".contains(operator);
        }

        @Override
        public IntToDoubleFunction bind(Columns columns) {
            IntToDoubleFunction a = left.bind(columns);
            IntToDoubleFunction b = right.bind(columns);
            return row -> apply(a.applyAsDouble(row), b.applyAsDouble(row));
        }

        private double apply(double a, double b) {
            return switch (operator) {
                case "+" -> a + b;
                case "-" -> a - b;
                case "*" -> a * b;
                case "/" -> a / b;
                case "^" -> StrictMath.pow(a, b);
                default -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds(a, b) ? 1 : 0;
            };
        }

        private boolean holds(double a, double b) {
            return switch (operator) {
                case "<" -> a < b;
                case "<=" -> a <= b;
                case ">" -> a > b;
                case ">=" -> a >= b;
                case "==" -> a == b;
                case "!=" -> a != b;
                case "&" -> a != 0 && b != 0;
                default -> a != 0 || b != 0;
            };
        }

        @Override
        public void collectColumns(Collection<String> names) {
            left.collectColumns(names);
            right.collectColumns(names);
        }
    }

    /** Operations from left to right, each on the result so far, so that a long sum is not a deep one. */
    record Chain(Expression first, List<Operation> steps) implements Expression {
        @Override
        public String label() {
            StringBuilder label = new StringBuilder(first.label());
            steps.forEach(step -> label.append(step.label()));
            return label.toString();
        }

        @Override
        public boolean isLogical() {
            return steps.get(0).isLogical();
        }

        @Override
        public IntToDoubleFunction bind(Columns columns) {
            IntToDoubleFunction start = first.bind(columns);
            List<IntToDoubleFunction> operands =
                    steps.stream().map(step -> step.right().bind(columns)).toList();
            return row -> {
                double value = start.applyAsDouble(row);
                for (int k = 0; k < steps.size(); k++) {
                    value = steps.get(k).apply(value, operands.get(k).applyAsDouble(row));
                }
                return value;
            };
        }

        @Override
        public void collectColumns(Collection<String> names) {
            first.collectColumns(names);
            steps.forEach(step -> step.collectColumns(names));
        }
    }

    /** Whether a column's cell is a given word or, if {@code same} is false, any other. */
    record Match(Name column, boolean same, String word) implements Expression {
        @Override
        public String label() {
            return column.label() + (same ? " == " : " != ") + Tokens.quoted(word);
        }

        @Override
        public boolean isLogical() {
            return true;
        }

        @Override
        public IntToDoubleFunction bind(Columns columns) {
            Variable cells = columns.cells(column.name());
            return row -> cells.text(row).equals(word) == same ? 1 : 0;
        }

        @Override
        public void collectColumns(Collection<String> names) {
            column.collectColumns(names);
        }
    }

    /** A logarithm to a given base. */
    record Logarithm(String label, Expression argument, Expression base) implements Expression {
        @Override
        public IntToDoubleFunction bind(Columns columns) {
            IntToDoubleFunction x = argument.bind(columns);
            IntToDoubleFunction b = base.bind(columns);
            return row -> {
                double to = b.applyAsDouble(row);
                return to > 0 ? StrictMath.log(x.applyAsDouble(row)) / StrictMath.log(to) : Double.NaN;
            };
        }

        @Override
        public void collectColumns(Collection<String> names) {
            argument.collectColumns(names);
            base.collectColumns(names);
        }
    }

    /** A term that says how its argument is to be coded. Its value is the argument's. */
    sealed interface Coded extends Expression {
        Expression argument();

        @Override
        default IntToDoubleFunction bind(Columns columns) {
            return argument().bind(columns);
        }

        @Override
        default void collectColumns(Collection<String> names) {
            argument().collectColumns(names);
        }
    }

    /** The columns of a polynomial: orthogonal ones or, if {@code raw}, plain powers. */
    record Polynomial(String label, Expression argument, int degree, boolean raw) implements Coded {}

    /** A factor whose reference is a named level or, if that is null, the level at a position counted from 1. */
    record Relevel(
            String label, Expression argument, @Nullable String level, int position) implements Coded {
        @Override
        public boolean isFactor() {
            return true;
        }
    }
}
