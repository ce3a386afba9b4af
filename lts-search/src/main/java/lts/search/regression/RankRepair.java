package lts.search.regression;

import lts.linalg.data.Sweep;
import lts.linalg.factor.Cholesky;
import lts.linalg.order.KthSelector;

/**
 * Mends a fit whose kept rows leave a direction open, as when a whole level of a factor has been trimmed. Moving along
 * that direction changes no kept row's residual and can make another row's zero, so the cost cannot rise.
 */
public final class RankRepair {

    /** A row that a direction moves by less than this, in standardised units, has no part in it. */
    private static final double ROUNDING = 1e-7;

    /** A larger step, in standardised units, would drown the other coefficients in rounding errors. */
    private static final double LONGEST_STEP = 1e9;

    private RankRepair() {}

    /** Returns the coefficients with each open direction fitted to the median of the rows that feel it. */
    public static double[] repair(Sweep sweep, Cholesky singular, double[] point) {
        double[] repaired = point.clone();
        double[] residuals = sweep.newColumn();
        double[] effect = sweep.newColumn();
        for (int j = 0; j < point.length; j++) {
            if (!singular.isDependent(j)) {
                continue;
            }
            double[] direction = singular.nullVector(j);
            sweep.residuals(repaired, residuals);
            sweep.times(direction, effect);
            int count = 0;
            for (int i = 0; i < sweep.data().rows(); i++) {
                if (Math.abs(effect[i]) > ROUNDING && Math.abs(residuals[i] / effect[i]) < LONGEST_STEP) {
                    residuals[count++] = residuals[i] / effect[i];
                }
            }
            if (count > 0) {
                double step = new KthSelector(sweep.kernels()).kthSigned(residuals, count, (count + 1) / 2);
                sweep.kernels().addScaled(step, direction, 0, repaired, 0, point.length);
            }
        }
        return repaired;
    }
}
