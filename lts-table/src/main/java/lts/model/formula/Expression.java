package lts.model.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;
import lts.model.table.Variable;

/** A column, or what is computed from columns. Its label is the one that R would give it. */
public interface Expression {
    /** What an expression yields, which decides where it may stand. */
    enum Kind {
        NUMBER,
        /** True or false, which arithmetic takes as 1 or 0. */
        TRUTH,
        WORDS,
        FACTOR,
        /** Several columns or an offset, which can only be a whole term. */
        TERM,
        /** Several values that are the same for all rows, as in {@code c(3, 6)}. */
        LIST
    }

    String label();

    default Kind kind() {
        return Kind.NUMBER;
    }

    /** Returns what it is made of. */
    default List<Expression> parts() {
        return List.of();
    }

    /** Adds the steps that compute its number to a program, and returns the place of the result. NaN is a missing value. */
    default int compile(Program.Builder program) {
        throw new BadInputException(label() + " is not a number");
    }

    /** Returns its number in each row. For one thread. */
    default IntToDoubleFunction bind(Data data) {
        return Program.of(this, data, List.of()).workspace()::value;
    }

    /** Returns its value in each row as a cell, which may be a word. */
    default Variable cells(Data data) {
        IntToDoubleFunction value = bind(data);
        Variable.Builder cells = Variable.builder();
        for (int row = 0; row < data.rows(); row++) {
            double number = value.applyAsDouble(row);
            cells.add(number, isLogical() && !Double.isNaN(number) ? (number == 0 ? "FALSE" : "TRUE") : null);
        }
        return cells.build(label());
    }

    /** Returns the values of an expression that is the same for all rows. */
    default List<Item> items(Data data) {
        double number = Program.fixedValue(this, data);
        return List.of(isLogical() ? new Item(number == 0 ? "FALSE" : "TRUE", number, false) : Item.of(number));
    }

    /** Returns the order of its levels, if it sets one. */
    default List<String> levels(Data data) {
        return List.of();
    }

    /** Adds the names of the columns that it reads in each row, which those within {@code mean(x)} are not. */
    default void collectColumns(Collection<String> names) {
        parts().forEach(part -> part.collectColumns(names));
    }

    /** Returns it and all its parts, however deep. */
    default List<Expression> everyPart() {
        List<Expression> all = new ArrayList<>(List.of(this));
        parts().forEach(part -> all.addAll(part.everyPart()));
        return all;
    }

    /** Returns every name in it, in order. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Expression part : everyPart()) {
            if (part instanceof Name name) {
                names.add(name.name());
            }
        }
        return names;
    }

    /** Tells whether it is the same for all rows. */
    default boolean isFixed() {
        List<String> names = new ArrayList<>();
        collectColumns(names);
        return names.isEmpty();
    }

    /** Tells whether it may be missing by design in a row whose cells are all there. */
    default boolean leavesRowsOut() {
        return parts().stream().anyMatch(Expression::leavesRowsOut);
    }

    default boolean isLogical() {
        return kind() == Kind.TRUTH;
    }

    /** Tells whether its values are words or levels, whatever the columns hold. */
    default boolean isCategorical() {
        return kind() == Kind.WORDS || kind() == Kind.FACTOR;
    }

    /** A column by name, or a parameter of a curve. */
    record Name(String name) implements Expression {
        @Override
        public String label() {
            return Tokens.isPlainName(name)
                    ? name
                    : "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`";
        }

        @Override
        public int compile(Program.Builder program) {
            return program.named(name);
        }

        @Override
        public Variable cells(Data data) {
            return data.cells(name);
        }

        @Override
        public void collectColumns(Collection<String> names) {
            names.add(name);
        }
    }

    /** A number, a truth, a date, or a number with a name, such as {@code pi}. */
    record Constant(String label, double value, Kind kind) implements Expression {
        public boolean isNamed() {
            return kind == Kind.NUMBER && Character.isLetter(label.charAt(0));
        }

        /** Tells whether a column has its name, and so takes its place as it would in R. */
        public boolean isHidden(Data data) {
            return isNamed() && data.has(label);
        }

        @Override
        public int compile(Program.Builder program) {
            return isHidden(program.data()) ? program.named(label) : program.constant(value);
        }

        @Override
        public boolean leavesRowsOut() {
            return Double.isNaN(value);
        }
    }

    /** Text in quotes. */
    record Word(String text) implements Expression {
        @Override
        public String label() {
            return Tokens.quoted(text);
        }

        @Override
        public Kind kind() {
            return Kind.WORDS;
        }

        @Override
        public Variable cells(Data data) {
            return Variable.ofWords(
                    label(), Collections.nCopies(data.rows(), text).toArray(String[]::new));
        }

        @Override
        public List<Item> items(Data data) {
            double date = Literals.dateOrPeriod(text);
            return List.of(new Item(text, Double.isNaN(date) ? Literals.clock(text) : date, true));
        }
    }

    /** An operation on one argument. */
    record Call(String label, Kind kind, Operation operation, Expression argument) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(argument);
        }

        @Override
        public int compile(Program.Builder program) {
            return program.apply(operation, program.add(argument), program.constant(0));
        }
    }

    /** Operations from left to right, each on the result so far and the next part, so that a long sum is not a deep one. */
    record Chain(String label, Kind kind, List<Operation> operations, List<Expression> parts) implements Expression {
        @Override
        public int compile(Program.Builder program) {
            int result = program.add(parts.get(0));
            for (int k = 0; k < operations.size(); k++) {
                result = program.apply(operations.get(k), result, program.add(parts.get(k + 1)));
            }
            return result;
        }
    }

    /** The response {@code cbind(yes, no)}. Its number is the share of the successes. */
    record Outcomes(String label, Expression successes, Expression failures) implements Expression {
        @Override
        public Kind kind() {
            return Kind.TERM;
        }

        @Override
        public List<Expression> parts() {
            return List.of(successes, failures);
        }

        @Override
        public int compile(Program.Builder program) {
            int yes = program.add(successes);
            return program.apply(Operators.of("/"), yes, program.apply(Operators.of("+"), yes, program.add(failures)));
        }
    }

    /** A term that is not its argument's plain value: an offset, or several columns. It is missing where the argument is. */
    interface Term extends Expression {
        Expression argument();

        @Override
        default Kind kind() {
            return Kind.TERM;
        }

        @Override
        default List<Expression> parts() {
            return List.of(argument());
        }

        @Override
        default int compile(Program.Builder program) {
            return program.add(argument());
        }
    }

    /** A term whose coefficient is 1. */
    record Offset(String label, Expression argument) implements Term {}

    /** The columns of a polynomial: orthogonal ones or, if {@code raw}, plain powers. */
    record Polynomial(String label, Expression argument, int degree, boolean raw) implements Term {}
}
