package lts.exact.proof;

import lts.heuristics.regression.Regression;
import lts.heuristics.search.Candidate;
import lts.heuristics.trimming.Concentration;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Qr;

/**
 * The best fit so far, in standardised units. An instance belongs to one thread.
 *
 * <p>Subsets of deficient rank are ignored. That loses nothing: such a subset's fit can be moved to pass through one more
 * row at no cost, so some optimal subset has full rank.
 */
public final class Incumbent {
    public final Regression regression;
    private final Concentration fit;
    private Candidate best;
    private boolean exact;

    /** The least sum of squares that was seen but that no coefficients in double precision could be found to attain. */
    private double unattained = Double.POSITIVE_INFINITY;

    /** Starts from a point as it is, without improving it. */
    public Incumbent(Regression regression, double[] point) {
        this.regression = regression;
        this.fit = new Concentration(
                new Sweep(regression.data, regression.kernels(), Workers.ALONE),
                regression.problem.h(),
                regression.run);
        this.best = Candidate.at(point, fit.moveTo(point));
        checkExact();
    }

    /** A copy of an incumbent's state, to carry between threads. */
    public record Snapshot(Candidate best, boolean exact, double unattained) {}

    public Snapshot snapshot() {
        return new Snapshot(best, exact, unattained);
    }

    /** Becomes what a snapshot says, whether that is better or not. */
    public void reset(Snapshot state) {
        best = state.best();
        exact = state.exact();
        unattained = state.unattained();
    }

    /** Takes whatever is better in a snapshot. */
    public void merge(Snapshot state) {
        unattained = Math.min(unattained, state.unattained());
        if (!exact && (state.exact() || state.best().cost() < best.cost())) {
            best = state.best();
            exact = state.exact();
        }
    }

    public Candidate best() {
        return best;
    }

    /** Returns the cost to beat, which is 0 once a fit is exact. */
    public double cost() {
        return exact ? 0 : best.cost();
    }

    double unattained() {
        return unattained;
    }

    /** Takes so many C-steps from a point or, if that is negative, as many as help. Returns the cost at the end. */
    public double offer(double[] point, int steps) {
        fit.moveTo(point);
        int taken = 0;
        while (taken < steps && fit.step()) {
            taken++;
        }
        if (steps < 0) {
            fit.converge();
        }
        if (fit.cost() < cost()) {
            best = fit.candidate();
            checkExact();
        }
        return fit.cost();
    }

    /** Considers the subset that a factor stands for. */
    public void offer(Qr subset) {
        if (subset.rss() < cost() && subset.hasFullRank()) {
            double reached = offer(subset.leastSquares(), -1);
            if (!exact
                    && !(Math.sqrt(reached) <= Math.sqrt(subset.rss()) * (1 + 1e-10) + 1e-14 * Math.sqrt(fit.rows()))) {
                unattained = Math.min(unattained, subset.rss());
            }
        }
    }

    private void checkExact() {
        if (best.cost() < 1e-8 * fit.rows()) {
            double[] coefficients = regression.original(best.point());
            double[] residuals = fit.sweep().newColumn();
            regression.originalResiduals(coefficients, residuals);
            exact = regression
                    .rounding(coefficients, residuals, regression.problem.h())
                    .isExactFit();
        }
    }

    /** Returns the workspace at the best fit, for its residuals and its subset. */
    public Concentration atBest() {
        fit.moveTo(best.point());
        return fit;
    }
}
