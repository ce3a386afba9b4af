package lts.model.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lts.model.formula.Expression.Constant;
import lts.model.formula.Expression.Kind;
import lts.model.formula.Expression.Name;
import lts.model.formula.Expression.Word;
import lts.model.table.Variable;
import lts.model.text.Days;
import lts.model.text.Words;

/** Parses what stands inside a function's brackets, where the operators are arithmetic, with R's precedence. */
final class ArithmeticParser {
    /** The longer of two that begin alike comes first. */
    private static final List<String> COMPARISONS = List.of("<=", ">=", "==", "!=", "<", ">");

    private static final List<String> WITHOUT_SPACES = List.of("/", "^", "%%", "%/%");
    private static final Map<String, Expression> CONSTANTS = Map.of(
            "pi", new Constant("pi", Math.PI, Kind.NUMBER),
            "Inf", new Constant("Inf", Double.POSITIVE_INFINITY, Kind.NUMBER),
            "NA", new Constant("NA", Double.NaN, Kind.NUMBER),
            "TRUE", new Constant("TRUE", 1, Kind.TRUTH),
            "FALSE", new Constant("FALSE", 0, Kind.TRUTH));

    private final Tokens tokens;
    private final Collection<String> known;
    private boolean plainNumbers = true;
    private boolean inCondition;

    /** Prepares to parse; a name among the {@code known} ones is never a constant. */
    ArithmeticParser(Tokens tokens, Collection<String> known) {
        this.tokens = tokens;
        this.known = known;
    }

    /** Returns an expression that arithmetic can use, in which a quoted date is its number of days. */
    static Expression number(Expression value, Tokens tokens) {
        if (value instanceof Word word && !Double.isNaN(Literals.date(word.text()))) {
            return new Constant(word.label(), Literals.date(word.text()), Kind.NUMBER);
        }
        return switch (value.kind()) {
            case NUMBER, TRUTH -> value;
            case WORDS ->
                throw tokens.error(Words.shortened(value.label())
                        + " is text, which can be compared only with a column; write a date as \"2023-01-05\","
                        + " and a column's name in `back quotes`");
            default ->
                throw tokens.error(Words.shortened(value.label()) + " cannot be the response or a part of arithmetic");
        };
    }

    /** Returns one value or a list, if it is the same for all rows. */
    static Expression fixed(Expression value, Tokens tokens) {
        if (!value.isFixed()) {
            throw tokens.error("fixed values are needed in place of " + Words.shortened(value.label())
                    + ", as in c(1, 2) or c(\"a\", \"b\")");
        }
        return value instanceof Word || value.kind() == Kind.LIST ? value : number(value, tokens);
    }

    /** Parses a term's variable: a column's name or a call. */
    Expression variable() {
        if (!tokens.atName()) {
            throw tokens.error("expected a column's name" + (tokens.atNumber() ? "; put arithmetic inside I()" : ""));
        }
        String name = tokens.name();
        if (tokens.take("::")) {
            throw tokens.error("functions need no package; leave out " + name + "::");
        }
        Expression variable = tokens.take('(') ? call(name) : new Name(name);
        if (variable instanceof Expression.Outcomes) {
            throw tokens.error("cbind() gives the successes and failures on the left of the ~; join terms with +");
        }
        if (variable.kind() == Kind.LIST) {
            throw tokens.error(Words.shortened(variable.label()) + " is a list, and no term; join terms with +");
        }
        return variable;
    }

    /** Parses the left side of a formula, and its tilde. */
    Expression response() {
        Expression response = sum();
        if (response.kind() == Kind.FACTOR) {
            throw tokens.error(Words.shortened(response.label())
                    + " cannot be the response; for yes or no, give regress a column of two words, or I(y == 2)");
        }
        response = response instanceof Expression.Outcomes ? response : number(response, tokens);
        if (!tokens.take('~')) {
            throw tokens.error("expected '~'; put names with spaces or signs in `back quotes`");
        }
        return CONSTANTS.containsKey(response.label()) ? new Name(response.label()) : response;
    }

    /** Parses all that is left as a condition on the rows of one table. */
    Expression condition() {
        inCondition = true;
        return toEnd();
    }

    /** Parses all that is left as one number or truth. */
    Expression toEnd() {
        Expression value = number(expression(), tokens);
        if (!tokens.atEnd()) {
            throw tokens.error("unexpected '" + tokens.peek()
                    + "'; join conditions with & or |, and put names with spaces or signs in `back quotes`");
        }
        return value;
    }

    private Expression expression() {
        return chain(Kind.TRUTH, List.of("|"), () -> chain(Kind.TRUTH, List.of("&"), this::negated));
    }

    private Expression negated() {
        if (!tokens.take('!')) {
            return comparison();
        }
        tokens.enter();
        Expression value = number(negated(), tokens);
        tokens.leave(1);
        return new Expression.Call("!" + value.label(), Kind.TRUTH, Operators.NOT, value);
    }

    private Expression comparison() {
        Expression left = sum();
        if (tokens.take("<>")) {
            throw tokens.error("write != for unequal");
        }
        String operator = tokens.takeAny(COMPARISONS);
        if (operator.isEmpty()) {
            if (tokens.peek() == '=') {
                throw tokens.error("write == to compare");
            }
            return left;
        }
        Expression right = sum();
        if (!tokens.takeAny(COMPARISONS).isEmpty()) {
            throw tokens.error("join two comparisons with &, as in x > 1 & x < 3");
        }
        if (left.equals(CONSTANTS.get("NA")) || right.equals(CONSTANTS.get("NA"))) {
            throw tokens.error("a comparison with NA is never true or false; write is.na(x)");
        }
        boolean equality = operator.equals("==") || operator.equals("!=");
        if (equality && (left.kind() == Kind.LIST || right.kind() == Kind.LIST)) {
            throw tokens.error("write %in% to compare with several values");
        }
        String label = left.label() + " " + operator + " " + right.label();
        if (equality && (isPlainWord(left) || isPlainWord(right) || (left.kind() == Kind.FACTOR && right.isFixed()))) {
            return isPlainWord(left) ? match(label, right, left, operator) : match(label, left, right, operator);
        }
        List<Expression> sides = List.of(timeOfDay(left), timeOfDay(truth(right)));
        return sides.stream().allMatch(ArithmeticParser::mayBeWords) && !(left.isFixed() && right.isFixed())
                ? new Comparison(label, left, operator, right, inCondition)
                : joined(Kind.TRUTH, List.of(operator), sides);
    }

    private static boolean mayBeWords(Expression side) {
        return side instanceof Word word
                ? Double.isNaN(Literals.date(word.text()))
                : side instanceof Name || side.isCategorical();
    }

    /** What is compared with TRUE is never compared with a column of that name, nor what is compared with T with a column t. */
    private Expression truth(Expression value) {
        String label = value.label();
        boolean truth = List.of("TRUE", "FALSE").contains(label)
                || (List.of("T", "F").contains(label) && !known.contains(label));
        return truth ? new Constant(label, label.startsWith("T") ? 1 : 0, Kind.TRUTH) : value;
    }

    private static boolean isPlainWord(Expression value) {
        return value instanceof Word word && Double.isNaN(Days.parse(word.text()));
    }

    private static Expression timeOfDay(Expression value) {
        return value instanceof Word word && !Double.isNaN(Literals.clock(word.text()))
                ? new Constant(word.label(), Literals.clock(word.text()), Kind.NUMBER)
                : value;
    }

    private Expression match(String label, Expression subject, Expression values, String operator) {
        return new Match(
                label, subject.isCategorical() ? subject : number(subject, tokens), fixed(values, tokens), operator);
    }

    Expression sum() {
        return chain(Kind.NUMBER, List.of("+", "-"), () -> chain(Kind.NUMBER, List.of("*", "/"), this::membership));
    }

    private Expression membership() {
        Expression left = chain(Kind.NUMBER, List.of("%%", "%/%"), this::range);
        if (tokens.take(Match.AMONG)) {
            Expression values = range();
            left = match(left.label() + " %in% " + values.label(), left, values, Match.AMONG);
        }
        if (tokens.peek() == '%') {
            throw tokens.error("the operators with % are %%, %/% and, last among them, %in%");
        }
        return left;
    }

    private Expression range() {
        Expression from = signed();
        return tokens.take(':') ? Sequence.range(fixed(from, tokens), fixed(signed(), tokens)) : from;
    }

    private Expression chain(Kind kind, List<String> symbols, Supplier<Expression> operand) {
        List<Expression> parts = new ArrayList<>(List.of(operand.get()));
        List<String> operators = new ArrayList<>();
        for (String symbol = tokens.takeAny(symbols); !symbol.isEmpty(); symbol = tokens.takeAny(symbols)) {
            if (kind == Kind.TRUTH) {
                // && and || mean the same.
                tokens.take(symbol);
            }
            operators.add(symbol);
            parts.add(operand.get());
        }
        return operators.isEmpty() ? parts.get(0) : joined(kind, operators, parts);
    }

    private Expression joined(Kind kind, List<String> operators, List<Expression> parts) {
        StringBuilder label = new StringBuilder(parts.get(0).label());
        for (int k = 0; k < operators.size(); k++) {
            String gap = WITHOUT_SPACES.contains(operators.get(k)) ? "" : " ";
            label.append(gap)
                    .append(operators.get(k))
                    .append(gap)
                    .append(parts.get(k + 1).label());
        }
        return new Expression.Chain(
                label.toString(),
                kind,
                operators.stream().map(Operators::of).toList(),
                parts.stream().map(part -> number(part, tokens)).toList());
    }

    private Expression signed() {
        tokens.enter();
        String sign = tokens.takeAny(List.of("-", "+"));
        Expression value;
        if (sign.isEmpty()) {
            value = atom();
            value = tokens.takePower() ? joined(Kind.NUMBER, List.of("^"), List.of(value, signed())) : value;
        } else {
            value = number(signed(), tokens);
            value = new Expression.Call(
                    sign + value.label(), Kind.NUMBER, sign.equals("-") ? Operators.NEGATIVE : Operators.SAME, value);
        }
        tokens.leave(1);
        return value;
    }

    private Expression atom() {
        if (tokens.atNumber()) {
            double value = tokens.number();
            return new Constant(plainNumbers ? Variable.spell(value) : Literals.shortest(value), value, Kind.NUMBER);
        }
        if (tokens.atText()) {
            return new Word(tokens.text());
        }
        if (tokens.take('(')) {
            Expression inner = number(expression(), tokens);
            tokens.expect(')');
            return Functions.same("(" + inner.label() + ")", inner);
        }
        if (!tokens.atName()) {
            throw tokens.error("expected a column's name or a number");
        }
        String name = tokens.name();
        if (tokens.take('(')) {
            return call(name);
        }
        Expression constant = CONSTANTS.get(name);
        return constant == null || known.contains(name) ? new Name(name) : constant;
    }

    /** Parses from after the opening bracket to after the closing one. */
    private Expression call(String name) {
        Functions.Entry function = Functions.named(name);
        boolean outer = plainNumbers;
        plainNumbers = outer && Functions.spellsNumbersPlainly(name);
        List<Arguments.Given> given = new ArrayList<>();
        if (tokens.peek() != ')') {
            do {
                given.add(new Arguments.Given(tokens.takeArgument(), expression()));
            } while (tokens.take(','));
        }
        plainNumbers = outer;
        tokens.expect(')');
        return function.maker().apply(new Arguments(function, given, tokens));
    }
}
