package lts.glm;

import java.util.function.DoubleUnaryOperator;

/** The least value that Kiefer's search finds of a function with one minimum, and its place. */
record GoldenSection(double place, double value) {
    private static final double RATIO = 0.6180339887498949;

    /** Narrows an interval a number of times. A tie, or NaN, goes to the lower part. */
    static GoldenSection least(DoubleUnaryOperator function, double from, double to, int sections) {
        double low = from;
        double high = to;
        GoldenSection left = at(function, high - RATIO * (high - low));
        GoldenSection right = at(function, low + RATIO * (high - low));
        for (int k = 0; k < sections; k++) {
            if (right.value < left.value) {
                low = left.place;
                left = right;
                right = at(function, low + RATIO * (high - low));
            } else {
                high = right.place;
                right = left;
                left = at(function, high - RATIO * (high - low));
            }
        }
        return right.value < left.value ? right : left;
    }

    private static GoldenSection at(DoubleUnaryOperator function, double place) {
        return new GoldenSection(place, function.applyAsDouble(place));
    }
}
