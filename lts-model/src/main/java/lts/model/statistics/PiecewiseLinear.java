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
        double share = (x - knots[k - 1]) / (knots[k] - knots[k - 1]);
        return heights[k - 1]
                + (heights[k] - heights[k - 1]) * (straight ? share : share < 0 ? 0 : share > 1 ? 1 : share);
    }

    /** Returns this line with each height changed. */
    public PiecewiseLinear map(DoubleUnaryOperator change) {
        return new PiecewiseLinear(knots, Arrays.stream(heights).map(change).toArray(), straight);
    }
}
