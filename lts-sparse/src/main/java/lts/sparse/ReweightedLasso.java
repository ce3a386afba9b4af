package lts.sparse;

import java.util.Arrays;
import lts.api.Estimate;
import lts.search.step.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The final fit: the lasso, at the same &lambda;, of all the rows that it does not reject.
 *
 * <p>Alfons, Croux and Gelper (2013) reweight once. With many regressors the raw fit has trimmed good rows to suit itself,
 * and one step wins few of them back, so here it is repeated until the rows stay the same. Rows far out in the regressors
 * are cheap to fit and may have bent the raw fit; if it needs to have seen them, further attempts begin without them and from the
 * {@link CentralRows}, and BIC decides.
 *
 * @param accepted the rows, ascending, whose lasso this is
 * @param scale the residual scale of those rows, consistent at the normal
 * @param bic n ln s&sup2; + k ln n, for k coefficients that are not 0
 * @param error the {@linkplain LeaveOneOut estimated} error with which it predicts a new row
 */
record ReweightedLasso(double[] coefficients, int[] accepted, double scale, double bic, double error) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** A row is rejected beyond this many scales, as 2.5% of normal errors are. */
    static final double CUTOFF = NORMAL.inverseCumulativeProbability(0.9875);

    /**
     * Largest residual, in scales, under a fit that has not seen the far rows, at which they are taken to have bent
     * nothing.
     */
    private static final double GROSS = 5;

    /** The rows settle in a few rounds, unless one at the cutoff goes in and out for ever. */
    private static final int MOST_ROUNDS = 20;

    static ReweightedLasso of(PenalisedSteps steps, CentralRows central, double[] raw) {
        Rows rows = steps.rows();
        double squares = rows.trim(steps.residuals(raw), steps.h(), rows.newColumn());
        int[] accepted = accepted(steps, raw, scale(steps, squares, steps.h(), steps.size(raw)), steps.h());
        ReweightedLasso all = settle(steps, accepted, raw);
        int[] near = Arrays.stream(accepted).filter(central::isNear).toArray();
        if (near.length == accepted.length || 2 * near.length <= steps.n() || steps.h() == steps.n()) {
            return all;
        }
        ReweightedLasso without = fit(steps, near, all.coefficients);
        double[] residuals = steps.residuals(without.coefficients);
        if (Arrays.stream(accepted).allMatch(i -> Math.abs(residuals[i]) <= GROSS * without.scale)) {
            return all;
        }
        int[] visible = Arrays.stream(central.rows())
                .filter(i -> Double.isFinite(residuals[i]))
                .toArray();
        ReweightedLasso better = all.or(settle(steps, near, without.coefficients));
        return visible.length == 0 ? better : better.or(settle(steps, visible, raw));
    }

    /** Returns the fit of lower BIC; this one if they are equal. */
    ReweightedLasso or(@Nullable ReweightedLasso other) {
        return other != null && other.bic < bic ? other : this;
    }

    private static ReweightedLasso settle(PenalisedSteps steps, int[] first, double[] start) {
        ReweightedLasso fit = fit(steps, first, start);
        for (int round = 1; round < MOST_ROUNDS; round++) {
            int[] next = accepted(steps, fit.coefficients, fit.scale, fit.accepted.length);
            if (Arrays.equals(next, fit.accepted)) {
                break;
            }
            fit = fit(steps, next, fit.coefficients);
        }
        return fit;
    }

    /**
     * Returns the rows within the cutoff, and at least the h that fit best. The cutoff allows for the error of a fit to so
     * many rows, or a good row that was once left out would seldom return.
     */
    private static int[] accepted(PenalisedSteps steps, double[] coefficients, double scale, int fitted) {
        double[] residuals = steps.residuals(coefficients);
        double limit = Math.max(
                CUTOFF * scale * Math.sqrt(LeaveOneOut.inflation(fitted, steps.size(coefficients))),
                steps.rows().kth(residuals, steps.h()));
        int[] rows = new int[steps.rows().n()];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            rows[count] = i;
            count += Math.abs(residuals[i]) <= limit ? 1 : 0;
        }
        return Arrays.copyOf(rows, count);
    }

    static ReweightedLasso fit(PenalisedSteps steps, int[] accepted, double[] start) {
        double[] coefficients = steps.lasso.fit(accepted, steps.lambda(), start);
        double[] residuals = steps.residuals(coefficients);
        double squares = 0;
        for (int row : accepted) {
            squares += residuals[row] * residuals[row];
        }
        int k = steps.size(coefficients);
        double scale = scale(steps, squares, accepted.length, k);
        double bic = 2 * steps.n() * Math.log(Math.max(scale, Double.MIN_NORMAL)) + k * Math.log(steps.n());
        return new ReweightedLasso(
                coefficients, accepted, scale, bic, LeaveOneOut.error(steps, residuals, accepted, k));
    }

    /** A lasso spends one degree of freedom on each coefficient that is not 0 (Zou, Hastie and Tibshirani 2007). */
    private static double scale(PenalisedSteps steps, double squares, int kept, int spent) {
        return Math.sqrt(squares / Math.max(1, kept - spent) / centralVariance((double) kept / steps.n()));
    }

    /** Returns the variance of the central share of a standard normal. */
    private static double centralVariance(double share) {
        if (share >= 1) {
            return 1;
        }
        double end = NORMAL.inverseCumulativeProbability((1 + share) / 2);
        return 1 - 2 * end * NORMAL.density(end) / share;
    }

    Estimate estimate() {
        return Estimate.of(coefficients, scale);
    }
}
