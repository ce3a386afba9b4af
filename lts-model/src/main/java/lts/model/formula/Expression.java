package lts.model.formula;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import lts.api.Column;
import lts.model.table.Variable;

/** A column, or arithmetic on columns. Its label is the one that R would give it. */
public sealed interface Expression {
    String label();

    /** Returns the value in each row, given the columns' numbers. */
    IntToDoubleFunction bind(Function<String, Column> columns);

    /** Adds the names of the columns that it reads. */
    void collectColumns(Collection<String> names);

    /** Tells whether the formula asks for this as a factor. */
    default boolean isFactor() {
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
        public IntToDoubleFunction bind(Function<String, Column> columns) {
            return columns.apply(name)::get;
        }

        @Override
        public void collectColumns(Collection<String> names) {
            names.add(name);
        }
    }

    /** A number. */
    record Constant(double value) implements Expression {
        @Override
        public String label() {
            return Variable.spell(value);
        }

        @Override
        public IntToDoubleFunction bind(Function<String, Column> columns) {
            return row -> value;
        }

        @Override
        public void collectColumns(Collection<String> names) {}
    }

    /** A function of one argument; the empty name stands for brackets, and {@code -} for negation. */
    record Call(String function, Expression argument) implements Expression {
        static final List<String> FUNCTIONS =
                List.of("log", "log2", "log10", "log1p", "sqrt", "exp", "abs", "I", "factor", "as.factor");

        @Override
        public String label() {
            return function.equals("-") ? "-" + argument.label() : function + "(" + argument.label() + ")";
        }

        @Override
        public boolean isFactor() {
            return function.endsWith("factor");
        }

        @Override
        public IntToDoubleFunction bind(Function<String, Column> columns) {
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
                default -> x;
            };
        }

        @Override
        public void collectColumns(Collection<String> names) {
            argument.collectColumns(names);
        }
    }

    /** One of {@code + - * / ^}. */
    record Operation(char operator, Expression left, Expression right) implements Expression {
        @Override
        public String label() {
            String gap = operator == '/' || operator == '^' ? "" : " ";
            return left.label() + gap + operator + gap + right.label();
        }

        @Override
        public IntToDoubleFunction bind(Function<String, Column> columns) {
            IntToDoubleFunction a = left.bind(columns);
            IntToDoubleFunction b = right.bind(columns);
            return row -> apply(a.applyAsDouble(row), b.applyAsDouble(row));
        }

        private double apply(double a, double b) {
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                default -> StrictMath.pow(a, b);
            };
        }

        @Override
        public void collectColumns(Collection<String> names) {
            left.collectColumns(names);
            right.collectColumns(names);
        }
    }
}
