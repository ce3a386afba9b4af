package lts.model.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A broken line, which is level beyond its ends unless it is straight.
 *
 * @param knots rising
 * @param heights one for each knot
 * @param straight whether it goes on beyond its two knots
 */
public record PiecewiseLinear(double[] knots, double[] heights, boolean straight) {
    public double at(double x) {
        int k = 1;
        while (k < knots.length - 1 && x > knots[k]) {
            k++;
        }
        return between(k, x);
    }

    /** Returns the height at each of some values, given their rising order. */
    public double[] along(double[] values, int[] order) {
        double[] all = new double[values.length];
        int k = 1;
        for (int place : order) {
            while (k < knots.length - 1 && values[place] > knots[k]) {
                k++;
            }
            all[place] = between(k, values[place]);
        }
        return all;
    }

    private double between(int k, double x) {
        double share = (x - knots[k - 1]) / (knots[k] - knots[k - 1]);
        return heights[k - 1]
                + (heights[k] - heights[k - 1]) * (straight ? share : share < 0 ? 0 : share > 1 ? 1 : share);
    }

    /** Returns this line with each height changed. */
    public PiecewiseLinear map(DoubleUnaryOperator change) {
        return new PiecewiseLinear(knots, Arrays.stream(heights).map(change).toArray(), straight);
    }
}
