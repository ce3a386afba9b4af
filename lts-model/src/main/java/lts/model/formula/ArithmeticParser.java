package lts.model.formula;

import java.util.function.Supplier;
import lts.api.BadInputException;

/** Parses what stands inside a function's brackets, where the operators are arithmetic. */
final class ArithmeticParser {
    private final Tokens tokens;

    ArithmeticParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Parses a column's name or a call. */
    Expression variable(boolean mayBeFactor) {
        if (!tokens.atName()) {
            throw tokens.error("expected a column's name");
        }
        String name = tokens.name();
        if (!tokens.take('(')) {
            return new Expression.Name(name);
        }
        if (!Expression.Call.FUNCTIONS.contains(name)) {
            throw BadInputException.unknown("function", name, Expression.Call.FUNCTIONS);
        }
        Expression call = new Expression.Call(name, sum());
        if (call.isFactor() && !mayBeFactor) {
            throw tokens.error("factor() cannot be the response or a part of arithmetic");
        }
        tokens.expect(')');
        return call;
    }

    Expression sum() {
        return chain("+-", () -> chain("*/", this::signed));
    }

    private Expression chain(String operators, Supplier<Expression> operand) {
        Expression left = operand.get();
        int levels = 0;
        while (operators.indexOf(tokens.peek()) >= 0) {
            char operator = tokens.peek();
            tokens.expect(operator);
            tokens.enter();
            levels++;
            left = new Expression.Operation(operator, left, operand.get());
        }
        tokens.leave(levels);
        return left;
    }

    private Expression signed() {
        tokens.enter();
        Expression value;
        if (tokens.take('-')) {
            value = new Expression.Call("-", signed());
        } else {
            value = atom();
            value = tokens.take('^') ? new Expression.Operation('^', value, signed()) : value;
        }
        tokens.leave(1);
        return value;
    }

    private Expression atom() {
        if (tokens.atNumber()) {
            return new Expression.Constant(tokens.number());
        }
        if (tokens.take('(')) {
            Expression inner = new Expression.Call("", sum());
            tokens.expect(')');
            return inner;
        }
        return variable(false);
    }
}
