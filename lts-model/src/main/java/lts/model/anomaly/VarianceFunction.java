package lts.model.anomaly;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How the spread of the errors differs between the rows: its logarithm is the sum of some terms.
 *
 * @param ratio that of the spread's 95% point among the rows to its 5% point
 * @param degreesOfFreedom for each row, the degrees of freedom that the estimate of its spread is worth
 */
public record VarianceFunction(List<VarianceTerm> terms, double ratio, IntToDoubleFunction degreesOfFreedom) {
    static final VarianceFunction EQUAL = new VarianceFunction(List.of(), 1, row -> Double.POSITIVE_INFINITY);

    /** A spread is at most e to this power times the typical one, so that its square is a fit weight. */
    private static final double MOST_LOG = 15;

    /** Returns the spread whose logarithm is given, as a multiple of the typical one. */
    public static double ofLog(double log) {
        return Math.exp(Math.max(-MOST_LOG, Math.min(MOST_LOG, log)));
    }

    public boolean isEqual() {
        return terms.isEmpty();
    }

    /** Returns a row's spread, as a multiple of the typical one. */
    public double at(int row) {
        double log = 0;
        for (VarianceTerm term : terms) {
            log += term.at(row);
        }
        return terms.isEmpty() ? 1 : ofLog(log);
    }
}
