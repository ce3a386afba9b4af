package lts.model.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Java's kinds of number as a table keeps them, so that they give what their export as text would. */
public final class Numbers {
    /** A double holds every whole number of fifteen digits. */
    private static final double EXACT = 1e15;

    private Numbers() {}

    /** Returns the double; for a float, that of its decimal digits, so that 0.1f is 0.1. */
    public static double value(Number number) {
        return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
    }

    /** Returns the digits of a whole number that a double would spoil, such as a long key; otherwise null. */
    public static @Nullable String spelling(Number number) {
        boolean whole = number instanceof Long
                || number instanceof BigInteger
                || (number instanceof BigDecimal decimal && decimal.scale() == 0);
        return whole && Math.abs(number.doubleValue()) >= EXACT ? number.toString() : null;
    }
}
