package lts.exact.proof;

import lts.api.Solution;
import lts.linalg.data.PreciseSum;
import lts.linalg.data.Workers;
import lts.search.regression.DenseRows;
import lts.search.regression.Regression;
import lts.search.step.Candidate;
import lts.search.trimming.FinalFit;
import lts.search.trimming.Subsets;
import lts.search.trimming.TrimmedSteps;

/**
 * The best fit so far, in the problem's own units and with its cost computed precisely from the problem's own numbers.
 * Standardised C-steps only propose fits to it. An instance belongs to one thread.
 */
public final class Incumbent {

    /** Costs this close differ by rounding, and by far too little to matter to a proof. */
    private static final double SAME_COST = Proof.CLOSED / 1000;

    /**
     * An incumbent's state, to carry between threads.
     *
     * @param cost the cost to beat, which is 0 once a fit is exact
     * @param floor the least sum of squares that a subset has, but that no coefficients in double precision attained
     */
    public record Snapshot(double[] coefficients, double cost, double floor) {}

    public final Regression regression;
    private final TrimmedSteps steps;
    private final DenseRows rows;

    private final double[] residuals;
    private final double[] weights;
    private Snapshot state;

    /** Starts from coefficients as they are, without improving them. */
    public Incumbent(Regression regression, double[] coefficients) {
        this(regression, new Snapshot(coefficients, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
        consider(coefficients);
    }

    /** Starts from another incumbent's state. */
    public Incumbent(Regression regression, Snapshot state) {
        this.regression = regression;
        this.rows = DenseRows.all(regression, Workers.ALONE);
        this.steps = new TrimmedSteps(rows);
        this.residuals = rows.newColumn();
        this.weights = rows.newColumn();
        this.state = state;
    }

    public Snapshot snapshot() {
        return state;
    }

    /** Becomes what a snapshot says, whether that is better or not. */
    public void reset(Snapshot other) {
        state = other;
    }

    /** Takes whatever is better in a snapshot. */
    public void merge(Snapshot other) {
        Snapshot better = other.cost() < cost() ? other : state;
        state = new Snapshot(better.coefficients(), better.cost(), Math.min(state.floor(), other.floor()));
    }

    public double[] coefficients() {
        return state.coefficients();
    }

    public double cost() {
        return state.cost();
    }

    /** Returns what a search has to refute: a share of the cost, or less if some subset is known to have less. */
    public double target(double share) {
        return Math.min(share * state.cost(), state.floor());
    }

    /** Records that a subset has a sum of squares which may not be attained. */
    public void lowerFloor(double squares) {
        merge(new Snapshot(coefficients(), cost(), squares));
    }

    /** Takes coefficients as they are, if they cost less. */
    public void consider(double[] coefficients) {
        for (double value : coefficients) {
            if (!Double.isFinite(value)) {
                return;
            }
        }
        double cost = evaluate(coefficients);
        if (cost < cost()) {
            boolean exact = regression
                    .rounding(coefficients, residuals, regression.problem.h())
                    .isExactFit();
            state = new Snapshot(coefficients, exact ? 0 : cost, state.floor());
        }
    }

    private double evaluate(double[] coefficients) {
        PreciseSum.residuals(regression.source, coefficients, residuals);
        return rows.trim(residuals, rows.h(), weights);
    }

    /**
     * Takes {@code count} C-steps from coefficients or, if that is negative, as many as help. Returns their approximate
     * cost.
     */
    public double offer(double[] coefficients, int count) {
        Candidate start = Candidate.at(regression.frame.fromOriginal(coefficients));
        rows.forget();
        Candidate end = count < 0 ? steps.refine(start) : steps.improve(start, count, Double.POSITIVE_INFINITY);
        double reached = end.cost() * regression.unit() * regression.unit();
        if (reached < cost()) {
            consider(regression.frame.toOriginal(end.coefficients()));
        }
        return reached;
    }

    /** Takes coefficients that are expected to cost less, and C-steps from them. */
    public void improveFrom(double[] coefficients) {
        consider(coefficients);
        offer(coefficients, -1);
    }

    /** Returns the best fit, refitted by an orthogonal factorisation, with no claim unless it is exact. */
    public Solution solution() {
        Candidate start = Candidate.at(regression.frame.fromOriginal(coefficients()));
        Solution refitted = FinalFit.of(regression, start, FinalFit.Polish.STEPS);
        // Within rounding of each other, the refitted coefficients are the more accurate.
        Solution precise = FinalFit.at(regression, refitted.coefficients());
        return precise.objective() <= cost() * (1 + SAME_COST) ? precise : FinalFit.at(regression, coefficients());
    }

    /** Returns the residuals of the best fit, in an array that the next call of any method may overwrite. */
    double[] residuals() {
        evaluate(coefficients());
        return residuals;
    }

    /** Returns the rows that the last {@link #residuals} fit best. */
    int[] subset() {
        return Subsets.rows(weights, regression.problem.h());
    }
}
