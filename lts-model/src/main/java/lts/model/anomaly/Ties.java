package lts.model.anomaly;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.model.design.Design;
import lts.model.design.Observations;

/** Responses that many rows share, as counts, rounded readings and a ceiling do. A fit through them has small residuals, but not errors. */
public final class Ties {
    /** A value is common from this share of the rows. Fewer cannot fill a stretch, to which the variance could shrink. */
    private static final double COMMON = 0.1;

    private Ties() {}

    /** Returns the one response, or else the floor and the ceiling, that most of the rows marked 1 have; or none. */
    static double[] ofMost(Design design, int[] sample, double[] kept) {
        Column response = design.data().workingResponse();
        // Only a model with a constant can shrink to a repeated response.
        if (!design.hasConstant()) {
            return new double[0];
        }
        OptionalDouble one = Observations.commonValue(response, kept);
        double[] hidden = hidden(design.data(), sample);
        int[] atBounds = IntStream.range(0, sample.length)
                .filter(k -> Double.isNaN(hidden[k]))
                .map(k -> sample[k])
                .toArray();
        double[] bounds = Arrays.stream(atBounds)
                .mapToDouble(i -> response.get(i) + 0.0)
                .distinct()
                .sorted()
                .toArray();
        boolean most = 2 * Arrays.stream(atBounds).mapToDouble(i -> kept[i]).sum()
                > Arrays.stream(sample).mapToDouble(i -> kept[i]).sum();
        return bounds.length > 1 && most
                ? bounds
                : one.stream().map(value -> value + 0.0).toArray();
    }

    /**
     * Returns for each of some rows the mean size of the error that its response may hide. That is 0 unless the response is
     * common; then it is a quarter of the step to the next value, or NaN if it is the least or the greatest.
     */
    public static double[] hidden(Observations data, int[] rows) {
        double[] values =
                Arrays.stream(rows).mapToDouble(data.workingResponse()::get).toArray();
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] sizes = new double[rows.length];
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to < sorted.length && sorted[to] == sorted[from]) {
                continue;
            }
            if (to - from >= Math.max(Covariate.LEAST_LEVEL, COMMON * rows.length) && to - from < rows.length) {
                double value = sorted[from];
                double step = from == 0 || to == sorted.length
                        ? Double.NaN
                        : Math.min(value - sorted[from - 1], sorted[to] - value);
                Arrays.setAll(sizes, k -> values[k] == value ? step / 4 * data.rootWeight(rows[k]) : sizes[k]);
            }
            from = to;
        }
        return sizes;
    }
}
