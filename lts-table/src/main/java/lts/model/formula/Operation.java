package lts.model.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A function of two numbers, with its derivative in each. One of a single number ignores the second. */
public record Operation(DoubleBinaryOperator value, Slope inFirst, Slope inSecond) {
    /** A partial derivative, given the arguments and the value there. */
    public interface Slope {
        double at(double a, double b, double value);
    }

    static final Slope FLAT = (a, b, value) -> 0;

    /** Returns a function of one number; its derivative is given x and the value at x. */
    static Operation unary(DoubleUnaryOperator value, DoubleBinaryOperator slope) {
        return new Operation((a, b) -> value.applyAsDouble(a), (a, b, y) -> slope.applyAsDouble(a, y), FLAT);
    }

    /** Returns a function that changes only by steps. */
    static Operation stepwise(DoubleBinaryOperator value) {
        return new Operation(value, FLAT, FLAT);
    }
}
