package lts.model.formula;

import java.util.List;
import lts.model.formula.Expression.Kind;

/** The error function and the normal distribution function, by StrictMath alone. The tails keep thirteen digits. */
final class ErrorFunction {
    /** Below this x the series is used, and 1 &minus; erf(x) loses under two digits. Above it the continued fraction is short. */
    private static final double SERIES_BELOW = 1.5;

    /** The fraction's error after n terms is about exp(&minus;2x&radic;(2n)), so this over x&sup2; reaches the last bit. */
    private static final double TERMS_AT_ONE = 200;

    /** That estimate is too low for a large x. */
    private static final int FEWEST_TERMS = 12;

    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double ROOT_2 = Math.sqrt(2);
    private static final Operation CENTRED =
            new Operation((q, mean) -> q - mean, (q, mean, y) -> 1, (q, mean, y) -> -1);
    private static final Operation SCALED =
            new Operation((q, sd) -> sd < 0 ? Double.NaN : q / sd, (q, sd, y) -> 1 / sd, (q, sd, y) -> -y / sd);

    private ErrorFunction() {}

    /** Returns the derivative of erf. */
    static double slope(double x) {
        return 2 / ROOT_PI * StrictMath.exp(-x * x);
    }

    /** Sums erf&prime;(x) &Sigma; 2&#8319;x&sup2;&#8319;x/(2n + 1)!!, whose terms have one sign. */
    static double erf(double x) {
        if (!(Math.abs(x) < SERIES_BELOW)) {
            return Math.signum(x) * (1 - tail(Math.abs(x)));
        }
        double sum = 0;
        double term = x;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= 2 * x * x / odd;
        }
        return slope(x) * sum;
    }

    static double erfc(double x) {
        return x >= SERIES_BELOW ? tail(x) : 1 - erf(x);
    }

    /** Evaluates Laplace's continued fraction for erfc from its far end. */
    private static double tail(double x) {
        double denominator = x;
        for (int k = FEWEST_TERMS + (int) (TERMS_AT_ONE / (x * x)); k > 0; k--) {
            denominator = x + 0.5 * k / denominator;
        }
        return 0.5 * slope(x) / denominator;
    }

    /** Reads a call of R's {@code pnorm}. */
    static Expression pnorm(Arguments call) {
        Expression z = call.number("q");
        if (call.has("mean")) {
            z = new Expression.Chain(call.label(), Kind.NUMBER, List.of(CENTRED), List.of(z, call.number("mean")));
        }
        if (call.has("sd")) {
            z = new Expression.Chain(call.label(), Kind.NUMBER, List.of(SCALED), List.of(z, call.number("sd")));
        }
        double unit = call.flag("lower.tail", true) ? -ROOT_2 : ROOT_2;
        return new Expression.Call(
                call.label(),
                Kind.NUMBER,
                Operation.unary(x -> 0.5 * erfc(x / unit), (x, y) -> -0.5 * slope(x / unit) / unit),
                z);
    }
}
