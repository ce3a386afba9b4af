package lts.sparse;

import java.util.Arrays;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Solution;
import lts.search.Method;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.sparse.lasso.Penalty;
import org.jspecify.annotations.Nullable;

/**
 * Sparse LTS at one &lambda;, as a method for the shared search.
 *
 * @param known a final fit at this &lambda; that stands unless the search leads to a better one
 */
record FixedPenalty(
        Penalty penalty,
        CentralRows central,
        double lambda,
        @Nullable ReweightedLasso known) implements Method {
    /** A fit is the lasso of its subset if solving that again gains no more than this share of the cost. */
    private static final double STABLE = 1e-9;

    /** Measures all the rows of a problem. */
    static FixedPenalty of(Rows rows, double lambda) {
        Penalty penalty = new Penalty(rows);
        return new FixedPenalty(penalty, new CentralRows(rows, penalty), lambda, null);
    }

    /** Returns the method at another &lambda;. */
    FixedPenalty at(double other) {
        return new FixedPenalty(penalty, central, other, null);
    }

    /** Returns the method at a point of the path. */
    FixedPenalty at(Path.Point point) {
        return new FixedPenalty(penalty, central, point.lambda(), point.reweighted());
    }

    @Override
    public PenalisedSteps steps(Rows rows) {
        return new PenalisedSteps(rows, penalty, lambda);
    }

    /** Reweights the fit, and claims that it is stable only if one more lasso bears that out. */
    @Override
    public Solution finish(Rows rows, Candidate best) {
        PenalisedSteps steps = steps(rows);
        double[] raw = best.coefficients();
        double cost = steps.cost(raw);
        if (!Double.isFinite(cost) || !Arrays.stream(raw).allMatch(Double::isFinite)) {
            throw new BadInputException("the squared residuals are out of a double's range; change the units");
        }
        int[] subset = steps.subset();
        double[] next = steps.step(raw);
        boolean stable = steps.lasso.converged() && steps.cost(next) >= cost * (1 - STABLE);
        Solution solution = Solution.of(
                        raw, cost, Certificate.of(stable ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE))
                .withSubset(subset)
                .withEstimate(ReweightedLasso.of(steps, central, raw).or(known).estimate())
                .withKernel(rows.vectors().name())
                .withDetail("lambda", lambda);
        return (stable && steps.lasso.converged()) || rows.shouldStop()
                ? solution
                : solution.withWarning("the lasso did not converge, so the coefficients are approximate; "
                        + "some columns may be nearly dependent, or hold enormous values");
    }
}
