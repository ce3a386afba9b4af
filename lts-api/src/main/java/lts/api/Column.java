package lts.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of numbers. Tables and problems share columns, so large data is held only once. */
public final class Column {
    private final double[] values;

    /** Null until it is asked for. Threads that race all write the same value. */
    private @Nullable Boolean finite;

    private Column(double[] values) {
        this.values = values;
    }

    /** Returns a column that holds a copy of the values. */
    public static Column of(double... values) {
        return new Column(values.clone());
    }

    /** Returns a column that takes over the array without copying it. The caller must never change it again. */
    public static Column adopt(double[] values) {
        return new Column(Objects.requireNonNull(values));
    }

    /** Returns the number of values. */
    public int size() {
        return values.length;
    }

    /** Returns the value in a row, counted from 0. */
    public double get(int row) {
        return values[row];
    }

    /** Returns true if no value is NaN or infinite. Only the first call reads them. */
    public boolean isFinite() {
        Boolean known = finite;
        if (known == null) {
            known = areFinite(values);
            finite = known;
        }
        return known;
    }

    private static boolean areFinite(double[] values) {
        for (double value : values) {
            if (!(Math.abs(value) <= Double.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }

    /** Copies {@code count} values, starting at row {@code from}, to position {@code at} of an array. */
    public void copy(int from, int count, double[] into, int at) {
        System.arraycopy(values, from, into, at, count);
    }

    /** Returns a copy of the values. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public String toString() {
        return "Column" + Brief.of(values);
    }
}
