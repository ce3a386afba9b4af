package lts.sparse;

/**
 * Leave-one-out errors without refits. A lasso with k coefficients on m rows gives a row a leverage of k/m on average, so
 * it would have missed the row by m/(m &minus; k) times its residual (Craven and Wahba 1979).
 */
final class LeaveOneOut {
    /** Multiple of the worst of the h least errors at which errors are clipped. Few normal ones exceed it. */
    private static final double CLIP = 2;

    /** Weight of each coefficient in the error: above 1, as the least of many such estimates flatters the largest fits. */
    private static final double CAUTION = 1.2;

    private LeaveOneOut() {}

    /** Returns m/(m &minus; k). */
    static double inflation(int m, double k) {
        return m / Math.max(1, m - k);
    }

    /** Returns the root mean square of the clipped errors, and overwrites the residuals. A rejected row's is its error. */
    static double error(PenalisedSteps steps, double[] residuals, int[] accepted, int k) {
        for (int row : accepted) {
            residuals[row] *= inflation(accepted.length, CAUTION * k);
        }
        double limit = CLIP * steps.rows().kth(residuals, steps.h());
        double squares = 0;
        for (int i = 0; i < steps.rows().n(); i++) {
            squares += Math.min(residuals[i] * residuals[i], limit * limit);
        }
        return Math.sqrt(squares / steps.rows().n());
    }
}
