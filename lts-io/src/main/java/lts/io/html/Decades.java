package lts.io.html;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * A logarithmic axis, on which a value's place is its common logarithm.
 *
 * @param first the whole place at which it begins
 * @param fromZero whether that place stands for 0, such as the dose of a control
 */
record Decades(double first, double last, boolean fromZero) {
    /** Returns the axis for some values; nothing if one is negative, or the positive ones span fewer than {@code fewest} decades. */
    static Optional<Decades> of(double[] values, int fewest) {
        DoubleSummaryStatistics logs = Arrays.stream(values)
                .filter(value -> value > 0)
                .map(Math::log10)
                .summaryStatistics();
        boolean zero = Arrays.stream(values).anyMatch(value -> value == 0);
        return logs.getMax() - logs.getMin() >= fewest && Arrays.stream(values).allMatch(value -> value >= 0)
                ? Optional.of(new Decades(Math.floor(logs.getMin() - (zero ? 0.5 : 0)), Math.ceil(logs.getMax()), zero))
                : Optional.empty();
    }

    double place(double value) {
        return Math.max(first, Math.log10(value));
    }

    double value(double place) {
        return fromZero && place <= first ? 0 : Math.pow(10, place);
    }

    Plot.Axis axis(String name) {
        return new Plot.Axis(name, false, List.of(), List.of(), this);
    }
}
