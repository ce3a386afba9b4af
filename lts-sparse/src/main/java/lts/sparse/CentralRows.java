package lts.sparse;

import java.util.stream.IntStream;
import lts.search.step.Rows;
import lts.sparse.lasso.Penalty;

/**
 * The rows that are not outlying on their face: in the response, in the norm of their standardised regressors, or in the
 * largest of those. Finding them needs no fit, so they start the path. Immutable.
 */
final class CentralRows {
    /** A value is outlying beyond this many median absolute deviations: three standard deviations at the normal. */
    private static final double FAR = 4.45;

    private final double[] leverage;
    private final double limit;
    private final int[] rows;

    /** Measures all the rows. At least h of them count as central. */
    CentralRows(Rows all, Penalty penalty) {
        double[] column = all.newColumn();
        double[] norms = all.newColumn();
        leverage = all.newColumn();
        for (int j = penalty.first(); j < all.p(); j++) {
            all.column(j, column);
            for (int i = 0; i < all.n() && penalty.scale(j) > 0; i++) {
                double size = Math.abs(column[i] - penalty.centre(j)) / penalty.scale(j);
                norms[i] += size * size;
                leverage[i] = size > leverage[i] ? size : leverage[i];
            }
        }
        for (int i = 0; i < all.n(); i++) {
            norms[i] = Math.sqrt(Math.min(norms[i], Double.MAX_VALUE));
        }
        all.column(all.p(), column);
        standardise(all, column);
        standardise(all, norms);
        standardise(all, leverage);
        for (int i = 0; i < all.n(); i++) {
            leverage[i] = Math.max(leverage[i], norms[i]);
            column[i] = Math.max(Math.abs(column[i]), leverage[i]);
        }
        limit = Math.max(FAR, all.kth(column, all.h()));
        rows = IntStream.range(0, all.n()).filter(i -> !(column[i] > limit)).toArray();
    }

    /** Where most values are equal, the others say nothing of being far out. */
    private static void standardise(Rows rows, double[] values) {
        double median = rows.median(values);
        for (int i = 0; i < rows.n(); i++) {
            values[i] -= median;
        }
        double deviation = rows.kth(values, rows.n() / 2 + 1);
        for (int i = 0; i < rows.n(); i++) {
            values[i] = deviation > 0 ? values[i] / deviation : 0;
        }
    }

    /** Returns the central rows, ascending. */
    int[] rows() {
        return rows;
    }

    /** Returns true if a row's regressors are central, whatever its response. */
    boolean isNear(int row) {
        return leverage[row] <= limit;
    }
}
