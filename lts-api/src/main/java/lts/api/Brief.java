package lts.api;

import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Writes arrays for {@code toString}, cut short so that a log line stays a line. */
final class Brief {
    private static final int MOST = 10;

    private Brief() {}

    static String of(int size, IntFunction<?> entry) {
        StringJoiner text = new StringJoiner(", ", "[", size > MOST ? ", ... " + size + " in all]" : "]");
        for (int i = 0; i < Math.min(size, MOST); i++) {
            text.add(String.valueOf(entry.apply(i)));
        }
        return text.toString();
    }

    static String of(double[] values) {
        return of(values.length, i -> values[i]);
    }
}
