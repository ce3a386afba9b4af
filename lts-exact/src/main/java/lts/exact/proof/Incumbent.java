package lts.exact.proof;

import lts.api.Solution;
import lts.linalg.data.PreciseSum;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.order.Selection;
import lts.search.engine.Candidate;
import lts.search.regression.Regression;
import lts.search.trimming.Concentration;
import lts.search.trimming.FinalFit;
import lts.search.trimming.Subsets;

/**
 * The best fit so far, in the problem's own units and with its cost computed precisely from the problem's own numbers.
 * Standardised C-steps only propose fits to it. An instance belongs to one thread.
 */
public final class Incumbent {
    /**
     * An incumbent's state, to carry between threads.
     *
     * @param cost the cost to beat, which is 0 once a fit is exact
     * @param floor the least sum of squares that a subset has, but that no coefficients in double precision attained
     */
    public record Snapshot(double[] coefficients, double cost, double floor) {}

    public final Regression regression;
    private final Concentration fit;
    private final Selection selection;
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
        Sweep sweep = new Sweep(regression.data, regression.kernels(), Workers.ALONE);
        this.regression = regression;
        this.fit = new Concentration(sweep, regression.problem.h(), regression.run);
        this.selection = sweep.newSelection();
        this.residuals = sweep.newColumn();
        this.weights = sweep.newColumn();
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
        return selection.trim(residuals, fit.rows(), regression.problem.h(), weights);
    }

    /** Takes so many C-steps from coefficients or, if that is negative, as many as help. Returns about their cost. */
    public double offer(double[] coefficients, int steps) {
        fit.moveTo(regression.frame.fromOriginal(coefficients));
        int taken = 0;
        while (taken < steps && fit.step()) {
            taken++;
        }
        if (steps < 0) {
            fit.converge();
        }
        double reached = fit.cost() * regression.unit() * regression.unit();
        if (reached < cost()) {
            consider(regression.frame.toOriginal(fit.candidate().point()));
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
        return precise.objective() <= cost() * (1 + Proof.CLOSED / 1000)
                ? precise
                : FinalFit.at(regression, coefficients());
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
