package lts.model.anomaly;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.statistics.Ranks;

/** Responses that many rows share, as counts, rounded readings and a ceiling do. A fit through them has small residuals, but not errors. */
public final class Ties {
    /** A value is common from this share of the rows. Fewer cannot fill a stretch, to which the variance could shrink. */
    private static final double COMMON = 0.1;

    private final Observations data;
    /** The common responses, rising. */
    private final double[] values;
    /** For each, the step to the nearest other value; NaN for the least and the greatest. */
    private final double[] steps;

    private final boolean hasFloor;
    private final boolean hasCeiling;

    private Ties(Observations data, double[] values, double[] steps, boolean hasFloor, boolean hasCeiling) {
        this.hasFloor = hasFloor;
        this.hasCeiling = hasCeiling;
        this.data = data;
        this.values = values;
        this.steps = steps;
    }

    /** Finds the responses that are common in a sample. */
    static Ties of(Observations data, int[] sample) {
        Column response = data.workingResponse();
        int[] order = Ranks.ascending(sample, response::get);
        double[] values = new double[(int) (1 / COMMON) + 1];
        double[] steps = new double[values.length];
        int count = 0;
        boolean hasFloor = false;
        boolean hasCeiling = false;
        for (int from = 0, to = 1; to <= order.length; to++) {
            double value = response.get(order[from]);
            if (to < order.length && response.get(order[to]) == value) {
                continue;
            }
            if (to - from >= Math.max(Covariate.LEAST_LEVEL, COMMON * order.length) && to - from < order.length) {
                // Fewer others are slips in a constant.
                boolean amongOthers = order.length - (to - from) > COMMON * order.length;
                hasFloor |= amongOthers && from == 0;
                hasCeiling |= amongOthers && to == order.length;
                values[count] = value + 0.0;
                steps[count++] = from == 0 || to == order.length
                        ? Double.NaN
                        : Math.min(value - response.get(order[from - 1]), response.get(order[to]) - value);
            }
            from = to;
        }
        return new Ties(data, Arrays.copyOf(values, count), steps, hasFloor, hasCeiling);
    }

    /** Returns true if any response is common. */
    public boolean exist() {
        return values.length > 0;
    }

    /** Returns true if the least or the greatest response is common, and so are the others together. */
    boolean hasBound() {
        return hasFloor || hasCeiling;
    }

    /** Returns 1 if there is only a floor, &minus;1 if there is only a ceiling, and otherwise 0. */
    int openSide() {
        return (hasFloor ? 1 : 0) - (hasCeiling ? 1 : 0);
    }

    /** Returns the floor and the ceiling, as far as they are common. */
    private double[] bounds() {
        return IntStream.range(0, values.length)
                .filter(k -> Double.isNaN(steps[k]))
                .mapToDouble(k -> values[k])
                .toArray();
    }

    /**
     * Returns the mean size of the error that a row's response may hide. That is 0 unless the response is common; then it is
     * a quarter of the step to the next value, or NaN if it is the least or the greatest.
     */
    double hidden(int row) {
        int k = exist() ? Arrays.binarySearch(values, data.workingResponse().get(row) + 0.0) : -1;
        return k < 0 ? 0 : steps[k] / 4 * data.rootWeight(row);
    }

    /** Returns true if a row has a common response that is the least or the greatest. */
    public boolean isAtBound(int row) {
        return Double.isNaN(hidden(row));
    }

    /** Returns the one response, or else the floor and the ceiling, that most of the rows marked 1 have; or none. */
    double[] ofMost(Design design, int[] sample, double[] kept) {
        // Only a model with a constant can shrink to a repeated response. In a sample such a one would be common.
        if (!design.hasConstant() || (sample.length < design.n() && !exist() && varies(sample))) {
            return new double[0];
        }
        double[] bounds = exist() ? bounds() : values;
        int balance = 0;
        for (int k = 0; k < sample.length && bounds.length > 1; k++) {
            balance += kept[sample[k]] == 0 ? 0 : isAtBound(sample[k]) ? 1 : -1;
        }
        OptionalDouble one = Observations.commonValue(data.workingResponse(), kept);
        return balance > 0 ? bounds : one.isPresent() ? new double[] {one.getAsDouble() + 0.0} : new double[0];
    }

    private boolean varies(int[] sample) {
        Column response = data.workingResponse();
        return Arrays.stream(sample).anyMatch(i -> response.get(i) != response.get(sample[0]));
    }

    /** Returns true if a row has one of some rising responses. */
    static boolean hasOneOf(double[] responses, Design design, int row) {
        return Arrays.binarySearch(responses, design.data().workingResponse().get(row) + 0.0) >= 0;
    }

    /** Returns the high median size of the residuals of the rows that have none of some responses; 0 if there are no such responses or rows. */
    static double medianOfOthers(double[] responses, Design design, double[] residuals) {
        double[] others = responses.length == 0
                ? responses
                : IntStream.range(0, design.n())
                        .filter(i -> !hasOneOf(responses, design, i))
                        .mapToDouble(i -> Math.abs(residuals[i]))
                        .sorted()
                        .toArray();
        return others.length == 0 ? 0 : others[others.length / 2];
    }
}
