package lts.model.formula;

/** The operators of arithmetic and logic. NaN is a missing value, and spreads as NA does in R. */
final class Operators {
    static final Operation SAME = Operation.unary(x -> x, (x, y) -> 1);
    static final Operation NEGATIVE = Operation.unary(x -> -x, (x, y) -> -1);
    static final Operation NOT = Operation.stepwise((a, b) -> Double.isNaN(a) ? a : a == 0 ? 1 : 0);

    private interface Relation {
        boolean holds(double a, double b);
    }

    private Operators() {}

    static Operation of(String symbol) {
        return switch (symbol) {
            case "+" -> new Operation((a, b) -> a + b, (a, b, y) -> 1, (a, b, y) -> 1);
            case "-" -> new Operation((a, b) -> a - b, (a, b, y) -> 1, (a, b, y) -> -1);
            case "*" -> new Operation((a, b) -> a * b, (a, b, y) -> b, (a, b, y) -> a);
            case "/" -> new Operation((a, b) -> a / b, (a, b, y) -> 1 / b, (a, b, y) -> -y / b);
            case "^" ->
                new Operation(StrictMath::pow, Operators::inBase, (a, b, y) -> y == 0 ? 0 : y * StrictMath.log(a));
            case "%%" -> new Operation(Operators::remainder, (a, b, y) -> 1, (a, b, y) -> -quotient(a, b));
            case "%/%" -> Operation.stepwise(Operators::quotient);
            case "<" -> comparison((a, b) -> a < b);
            case "<=" -> comparison((a, b) -> a <= b);
            case ">" -> comparison((a, b) -> a > b);
            case ">=" -> comparison((a, b) -> a >= b);
            case "==" -> comparison((a, b) -> a == b);
            case "!=" -> comparison((a, b) -> a != b);
            case "&" -> Operation.stepwise((a, b) -> a == 0 || b == 0 ? 0 : unlessMissing(a, b, 1));
            case "|" -> Operation.stepwise((a, b) -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : unlessMissing(a, b, 0));
            default -> throw new IllegalArgumentException(symbol);
        };
    }

    private static Operation comparison(Relation relation) {
        return Operation.stepwise((a, b) -> unlessMissing(a, b, relation.holds(a, b) ? 1 : 0));
    }

    private static double unlessMissing(double a, double b, double value) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : value;
    }

    /** A division serves in place of a second power, unless the first has lost its digits. */
    private static double inBase(double a, double b, double power) {
        if (Math.abs(power) >= Double.MIN_NORMAL && Double.isFinite(power) && b != 0) {
            return b * (power / a);
        }
        return b == 0 ? 0 : b * StrictMath.pow(a, b - 1);
    }

    /** Has the sign of the divisor. */
    private static double remainder(double a, double b) {
        double rest = a % b;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest + 0.0;
    }

    private static double quotient(double a, double b) {
        double rest = remainder(a, b);
        return Double.isFinite(rest) ? Math.rint((a - rest) / b) : Math.floor(a / b);
    }
}
