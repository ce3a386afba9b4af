package lts.model.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lts.api.BadInputException;
import lts.model.formula.Expression.Kind;

/**
 * The functions that a formula knows. A new one is one entry of the table. They use StrictMath, so that a saved model
 * predicts the same bits on every machine.
 */
final class Functions {
    /**
     * A function.
     *
     * @param parameters their names, in R's order. Those after {@code |} must be named, and {@code ...} takes any number
     */
    record Entry(String name, String parameters, Function<Arguments, Expression> maker) {}

    /** Beyond about this degree a double no longer keeps a polynomial's columns orthogonal. */
    static final int HIGHEST_DEGREE = 25;

    /** No double has a significant digit further from the decimal point. */
    private static final int MOST_DECIMALS = 340;

    private static final double LN_2 = StrictMath.log(2);
    private static final double LN_10 = StrictMath.log(10);
    private static final Operation LOG = Operation.unary(StrictMath::log, (x, y) -> 1 / x);
    private static final Operation LOG_TO_BASE = new Operation(
            (x, base) -> base > 0 ? StrictMath.log(x) / StrictMath.log(base) : Double.NaN,
            (x, base, y) -> 1 / (x * StrictMath.log(base)),
            (x, base, y) -> -y / (base * StrictMath.log(base)));

    private static final List<Entry> TABLE = List.of(
            new Entry("log", "x base", Functions::logarithm),
            // The value, and the derivative given x and the value y.
            smooth("log2", x -> StrictMath.log(x) / LN_2, (x, y) -> 1 / (x * LN_2)),
            smooth("log10", StrictMath::log10, (x, y) -> 1 / (x * LN_10)),
            smooth("log1p", StrictMath::log1p, (x, y) -> 1 / (1 + x)),
            smooth("sqrt", Math::sqrt, (x, y) -> 0.5 / y),
            smooth("exp", StrictMath::exp, (x, y) -> y),
            smooth("abs", Math::abs, (x, y) -> Math.signum(x)),
            smooth("sin", StrictMath::sin, (x, y) -> StrictMath.cos(x)),
            smooth("cos", StrictMath::cos, (x, y) -> -StrictMath.sin(x)),
            smooth("tan", StrictMath::tan, (x, y) -> 1 + y * y),
            smooth("atan", StrictMath::atan, (x, y) -> 1 / (1 + x * x)),
            smooth("tanh", StrictMath::tanh, (x, y) -> 1 / (StrictMath.cosh(x) * StrictMath.cosh(x))),
            smooth("erf", ErrorFunction::erf, (x, y) -> ErrorFunction.slope(x)),
            smooth("erfc", ErrorFunction::erfc, (x, y) -> -ErrorFunction.slope(x)),
            new Entry("pnorm", "q mean sd lower.tail", ErrorFunction::pnorm),
            smooth("floor", Math::floor, (x, y) -> 0),
            smooth("ceiling", Math::ceil, (x, y) -> 0),
            smooth("trunc", x -> x < 0 ? Math.ceil(x) : Math.floor(x), (x, y) -> 0),
            smooth("sign", Math::signum, (x, y) -> 0),
            new Entry("round", "x digits", Functions::rounding),
            extreme("pmin", Math::min),
            extreme("pmax", Math::max),
            new Entry("ifelse", "test yes no", IfElse::of),
            new Entry("is.na", "x", call -> new Match.Missing(call.label(), call.cells("x"))),
            // R calls this parameter x, which would let I(x = 2) pass for a comparison.
            new Entry("I", "value", call -> same(call.label(), call.number("value"))),
            new Entry("offset", "object", call -> new Expression.Offset(call.label(), call.number("object"))),
            new Entry(
                    "cbind",
                    "successes failures",
                    call -> new Expression.Outcomes(call.label(), call.number("successes"), call.number("failures"))),
            new Entry("poly", "x degree | raw", Functions::polynomial),
            new Entry("ns", "x df knots intercept Boundary.knots", call -> Spline.of(call, true)),
            new Entry("bs", "x df knots degree intercept Boundary.knots", call -> Spline.of(call, false)),
            new Entry("scale", "x center scale", Scaled::of),
            new Entry("cut", "x breaks labels include.lowest right dig.lab", Cut::of),
            new Entry("factor", "x levels labels", Levels::of),
            new Entry("as.factor", "x", Levels::of),
            new Entry("relevel", "x ref", Relevel::of),
            summary("mean", Statistic::mean),
            summary("median", x -> Statistic.quantile(x, 0.5)),
            summary("sd", x -> Statistic.spread(x, Statistic.mean(x))),
            summary("min", x -> x[0]),
            summary("max", x -> x[x.length - 1]),
            new Entry("quantile", "x probs na.rm", Sequence::quantiles),
            new Entry("c", "...", Sequence::joined),
            new Entry("seq", "from to by length.out", Sequence::sequence));

    /** Saved models name these functions' coefficients with 100000 written out, where R and the others have 1e+05. */
    private static final List<String> WITH_PLAIN_NUMBERS = List.of(
            "log",
            "log2",
            "log10",
            "log1p",
            "sqrt",
            "exp",
            "abs",
            "I",
            "offset",
            "poly",
            "factor",
            "as.factor",
            "relevel");

    private Functions() {}

    static Entry named(String name) {
        for (Entry entry : TABLE) {
            if (entry.name.equals(name)) {
                return entry;
            }
        }
        if (name.equals("as.Date")) {
            throw new BadInputException(
                    "dates need no as.Date(); write a column's name, or a date in quotes such as \"2023-01-05\"");
        }
        throw BadInputException.unknown(
                "function", name, TABLE.stream().map(Entry::name).toList());
    }

    static boolean spellsNumbersPlainly(String name) {
        return WITH_PLAIN_NUMBERS.contains(name);
    }

    /** Returns an expression under another label, as brackets give it. */
    static Expression same(String label, Expression inner) {
        return new Expression.Call(label, inner.kind(), Operators.SAME, inner);
    }

    private static Entry smooth(String name, DoubleUnaryOperator value, DoubleBinaryOperator slope) {
        return new Entry(name, "x", call -> call.apply(Operation.unary(value, slope)));
    }

    private static Entry summary(String name, ToDoubleFunction<double[]> ofSorted) {
        return new Entry(name, "x | na.rm", call -> new Statistic(call.label(), call.number("x"), ofSorted));
    }

    private static Entry extreme(String name, DoubleBinaryOperator choice) {
        return new Entry(name, "... | na.rm", call -> {
            DoubleBinaryOperator value = call.flag("na.rm", false)
                    ? (a, b) -> Double.isNaN(a) ? b : Double.isNaN(b) ? a : choice.applyAsDouble(a, b)
                    : choice;
            Operation step = new Operation(value, (a, b, y) -> y == a ? 1 : 0, (a, b, y) -> y == a ? 0 : 1);
            List<Expression> parts = call.numbers();
            return new Expression.Chain(call.label(), Kind.NUMBER, Collections.nCopies(parts.size() - 1, step), parts);
        });
    }

    private static Expression logarithm(Arguments call) {
        return call.has("base")
                ? new Expression.Chain(
                        call.label(), Kind.NUMBER, List.of(LOG_TO_BASE), List.of(call.number("x"), call.number("base")))
                : call.apply(LOG);
    }

    private static Expression rounding(Arguments call) {
        return call.has("digits")
                ? new Expression.Chain(
                        call.label(),
                        Kind.NUMBER,
                        List.of(Operation.stepwise(Functions::round)),
                        List.of(call.number("x"), call.number("digits")))
                : call.apply(Operation.stepwise((x, unused) -> Math.rint(x) + 0.0));
    }

    /** Rounds the double's exact value, and a tie to the even digit: 0.15 is a little less than it reads, and gives 0.1. */
    private static double round(double x, double digits) {
        if (!Double.isFinite(x) || Double.isNaN(digits)) {
            return Double.isNaN(digits) ? digits : x;
        }
        int scale = (int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, Math.floor(digits + 0.5)));
        return new BigDecimal(x).setScale(scale, RoundingMode.HALF_EVEN).doubleValue();
    }

    private static Expression polynomial(Arguments call) {
        return new Expression.Polynomial(
                call.label(), call.number("x"), call.whole("degree", 1, HIGHEST_DEGREE), call.flag("raw", false));
    }
}
