package lts.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lts.model.table.Variable;
import lts.model.text.Days;

/** Parses what stands inside a function's brackets, where the operators are arithmetic, with R's precedence. */
final class ArithmeticParser {
    /** The longer of two that begin alike comes first. */
    private static final List<String> COMPARISONS = List.of("<=", ">=", "==", "!=", "<", ">");

    private final Tokens tokens;
    private final CallParser calls;

    ArithmeticParser(Tokens tokens) {
        this.tokens = tokens;
        this.calls = new CallParser(tokens, this::expression);
    }

    /** Parses a column's name or a call; {@code isTerm} allows the calls that only a whole term can be. */
    Expression variable(boolean isTerm) {
        if (!tokens.atName()) {
            throw tokens.error("expected a column's name");
        }
        String name = tokens.name();
        return tokens.take('(') ? calls.arguments(name, isTerm) : new Expression.Name(name);
    }

    private Expression expression() {
        return chain("|", () -> chain("&", this::negated));
    }

    private Expression negated() {
        if (!tokens.take('!')) {
            return comparison();
        }
        tokens.enter();
        Expression value = new Expression.Call("!", negated());
        tokens.leave(1);
        return value;
    }

    private Expression comparison() {
        Expression left = sum();
        for (String operator : COMPARISONS) {
            if (tokens.take(operator)) {
                return compared(left, operator);
            }
        }
        if (tokens.peek() == '=') {
            throw tokens.error("write == to compare");
        }
        return left;
    }

    private Expression compared(Expression left, String operator) {
        if (!tokens.atText()) {
            Expression right = sum();
            boolean truth = right instanceof Expression.Name name
                    && List.of("TRUE", "FALSE").contains(name.name());
            return new Expression.Operation(
                    operator,
                    left,
                    truth ? new Expression.Constant(right.label().equals("TRUE") ? 1 : 0, right.label()) : right);
        }
        String word = tokens.text();
        double day = Days.parse(word);
        if (!Double.isNaN(day)) {
            return new Expression.Operation(operator, left, new Expression.Constant(day, Tokens.quoted(word)));
        }
        if (left instanceof Expression.Name column && (operator.equals("==") || operator.equals("!="))) {
            return new Expression.Match(column, operator.equals("=="), word);
        }
        throw tokens.error("a word can be compared only with a column, by == or !=; write a date as \"2023-01-05\"");
    }

    Expression sum() {
        return chain("+-", () -> chain("*/", this::signed));
    }

    private Expression chain(String operators, Supplier<Expression> operand) {
        Expression first = operand.get();
        List<Expression.Operation> steps = new ArrayList<>();
        while (operators.indexOf(tokens.peek()) >= 0) {
            char operator = tokens.peek();
            tokens.expect(operator);
            steps.add(
                    new Expression.Operation(String.valueOf(operator), new Expression.Constant(0, ""), operand.get()));
        }
        return steps.isEmpty() ? first : new Expression.Chain(first, steps);
    }

    private Expression signed() {
        tokens.enter();
        Expression value;
        if (tokens.take('-')) {
            value = new Expression.Call("-", signed());
        } else {
            value = atom();
            value = tokens.take('^') ? new Expression.Operation("^", value, signed()) : value;
        }
        tokens.leave(1);
        return value;
    }

    private Expression atom() {
        if (tokens.atNumber()) {
            double value = tokens.number();
            return new Expression.Constant(value, Variable.spell(value));
        }
        if (tokens.take('(')) {
            Expression inner = new Expression.Call("", expression());
            tokens.expect(')');
            return inner;
        }
        return variable(false);
    }
}
