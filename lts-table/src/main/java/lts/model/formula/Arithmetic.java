package lts.model.formula;

import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import lts.api.BadInputException;

/** Reads texts that are plain arithmetic, with no algebra of terms: a condition, a column's values, or both sides of a curve. */
public final class Arithmetic {
    /** The two sides of a tilde. */
    public record Sides(Expression left, Expression right) {}

    private Arithmetic() {}

    /**
     * Parses one expression.
     *
     * @param what how a message calls the text
     * @param known the names that are no constants
     */
    public static Expression parse(String text, String what, Collection<String> known) {
        return new ArithmeticParser(new Tokens(text, what), known).toEnd();
    }

    /** Parses a condition on the rows of one table, in which words have an order. */
    public static Expression parseCondition(String text, String what, Collection<String> known) {
        return new ArithmeticParser(new Tokens(text, what), known).condition();
    }

    /** Parses a formula such as {@code log(y) ~ a * exp(-k * x)}. */
    public static Sides parseSides(String text, Collection<String> known) {
        if (text.indexOf('~') < 0) {
            throw new BadInputException("a formula needs a response, a ~ and the curve, as in 'y ~ a * exp(-k * x)'");
        }
        ArithmeticParser parser = new ArithmeticParser(new Tokens(text, "formula"), known);
        return new Sides(parser.response(), parser.toEnd());
    }

    /** Returns the first part of an expression that holds a parameter and cannot follow it, such as {@code mean(a * x)}. */
    public static Optional<Expression> withoutDerivative(Expression expression, Collection<String> parameters) {
        return expression.everyPart().stream()
                .filter(part -> !(part instanceof Expression.Name
                        || part instanceof Expression.Call
                        || part instanceof Expression.Chain
                        || part instanceof Comparison
                        || part instanceof IfElse))
                .filter(part -> !Collections.disjoint(part.names(), parameters))
                .findFirst();
    }

    /** Returns the place of the next comma that is in no brackets or quotes, or else the text's length. */
    public static int nextComma(String text, int from) {
        int depth = 0;
        char quote = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == ',' && depth <= 0) {
                return at;
            } else {
                quote = "`'\"".indexOf(c) >= 0 ? c : 0;
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
        }
        return text.length();
    }
}
