package lts.model.formula;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lts.api.BadInputException;

/** Parses the arguments of the functions that a formula knows, and labels each call as R would. */
final class CallParser {
    static final String OFFSET = "offset";

    /** Beyond about this degree a double no longer keeps the columns orthogonal. */
    private static final int HIGHEST_DEGREE = 25;

    private static final List<String> ARITHMETIC = List.of("log", "log2", "log10", "log1p", "sqrt", "exp", "abs", "I");
    private static final List<String> WHOLE_TERMS = List.of("factor", "as.factor", "relevel", "poly", OFFSET);

    private final Tokens tokens;
    private final Supplier<Expression> expression;

    CallParser(Tokens tokens, Supplier<Expression> expression) {
        this.tokens = tokens;
        this.expression = expression;
    }

    /** Parses from after the opening bracket to after the closing one. */
    Expression arguments(String function, boolean isTerm) {
        if (!ARITHMETIC.contains(function) && !WHOLE_TERMS.contains(function)) {
            throw BadInputException.unknown(
                    "function",
                    function,
                    Stream.concat(ARITHMETIC.stream(), WHOLE_TERMS.stream()).toList());
        }
        if (!isTerm && WHOLE_TERMS.contains(function)) {
            throw tokens.error(function + "() cannot be the response or a part of arithmetic");
        }
        Expression call = switch (function) {
            case "log" -> logarithm(expression.get());
            case "poly" -> polynomial(expression.get());
            case "relevel" -> relevel();
            default -> new Expression.Call(function, expression.get());
        };
        tokens.expect(')');
        return call;
    }

    /** Takes an argument's name if it is there, and returns how the label begins that argument. */
    private String named(String name) {
        return tokens.takeArgument(name) ? ", " + name + " = " : ", ";
    }

    private Expression logarithm(Expression argument) {
        if (!tokens.take(',')) {
            return new Expression.Call("log", argument);
        }
        String start = "log(" + argument.label() + named("base");
        Expression base = expression.get();
        return new Expression.Logarithm(start + base.label() + ")", argument, base);
    }

    private Expression polynomial(Expression argument) {
        String label = "poly(" + argument.label();
        int degree = 1;
        if (tokens.take(',')) {
            label += named("degree");
            degree = whole(
                    HIGHEST_DEGREE,
                    "the degree must be a whole number from 1 to " + HIGHEST_DEGREE + ", as in poly(x, 2)");
            label += degree;
        }
        String raw = "F";
        if (tokens.take(',')) {
            raw = tokens.takeArgument("raw") && tokens.atName() ? tokens.name() : "";
            if (!List.of("TRUE", "T", "FALSE", "F").contains(raw)) {
                throw tokens.error("after the degree poly() takes only raw = TRUE or raw = FALSE");
            }
            label += ", raw = " + raw;
        }
        return new Expression.Polynomial(label + ")", argument, degree, raw.startsWith("T"));
    }

    private Expression relevel() {
        String usage = "write relevel(g, \"level\"), with the reference level in quotes";
        if (!tokens.atName()) {
            throw tokens.error(usage);
        }
        Expression.Name name = new Expression.Name(tokens.name());
        Expression factor = name.name().endsWith("factor") && tokens.take('(') ? arguments(name.name(), true) : name;
        if (!tokens.take(',')) {
            throw tokens.error(usage);
        }
        String start = "relevel(" + factor.label() + named("ref");
        if (tokens.atText()) {
            String level = tokens.text();
            return new Expression.Relevel(start + Tokens.quoted(level) + ")", factor, level, 0);
        }
        int position = whole(Integer.MAX_VALUE, usage);
        return new Expression.Relevel(start + position + ")", factor, null, position);
    }

    private int whole(int most, String otherwise) {
        double value = tokens.atNumber() ? tokens.number() : 0;
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw tokens.error(otherwise);
        }
        return (int) value;
    }
}
