package lts.spark.cluster;

import java.io.Serializable;
import lts.model.anomaly.VarianceFunction;
import lts.model.statistics.PiecewiseLinear;

/**
 * A variance function that can travel to the executors and be saved. Each term of ln &sigma; is a broken line in one feature or
 * in the fitted value. Arrays have an entry for each term.
 *
 * @param directions the vectors whose products with a row of X are the terms' variables
 * @param intercept whether X begins with the root of the row's weight, by which that product is then divided
 */
public record RowSpread(double[][] directions, double[][] knots, double[][] heights, boolean intercept)
        implements Serializable {
    static final RowSpread EQUAL = new RowSpread(new double[0][], new double[0][], new double[0][], false);

    public boolean isEqual() {
        return directions.length == 0;
    }

    /** Returns the standard deviation in a row of [X y] times the root of its weight, as a multiple of the typical one. */
    double at(double[] row) {
        double log = 0;
        for (int k = 0; k < directions.length; k++) {
            double value = 0;
            for (int j = 0; j < directions[k].length; j++) {
                value += directions[k][j] * row[j];
            }
            log += new PiecewiseLinear(knots[k], heights[k], false).at(intercept ? value / row[0] : value);
        }
        // Terms that overflow can cancel to NaN; such a row is beyond any scale.
        return Double.isNaN(log) ? 1 : VarianceFunction.ofLog(log);
    }
}
