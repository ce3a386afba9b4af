package lts.search.trimming;

import java.util.Arrays;
import lts.api.Run;
import lts.linalg.data.SubsetGram;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Cholesky;
import lts.linalg.order.Selection;
import lts.linalg.order.SlidingMoments;
import lts.search.engine.Candidate;
import lts.search.regression.RankRepair;

/**
 * C-steps (Rousseeuw and Van Driessen; Jen&ccaron; 2.2.1): fit the h rows with the smallest residuals, and repeat. The
 * workspace holds one fit with its residuals, subset and cost. It belongs to one thread.
 */
public final class Concentration {
    /** From this many rows on, convergence works on the band of rows near the h-th residual. */
    private static final int BAND_ROWS = 2500;

    /** From this many rows on, C-steps shrink so steadily that longer ones pay. */
    private static final int STRETCH_ROWS = 400;

    private static final int MOST_STEPS = 1000;

    final Sweep sweep;
    final int h;
    final double[] point;
    final double[] residuals;
    final double[] weights;

    /** The Gram matrix of further rows that are always kept; empty except inside a band. */
    final double[] fixed;

    private final Run run;
    private final int p;
    private final Selection selection;

    private final SubsetGram subsetGram;
    private final double[] gram;
    private final double[] previous;
    private final double[] fitted;
    /** The factorisation of the last subset that was fitted, here or in a band. */
    private Cholesky cholesky;

    private double cost = Double.POSITIVE_INFINITY;
    private long work;

    public Concentration(Sweep sweep, int h, Run run) {
        this(sweep, h, new double[0], run);
    }

    Concentration(Sweep sweep, int h, double[] fixed, Run run) {
        this.sweep = sweep;
        this.h = h;
        this.fixed = fixed;
        this.run = run;
        this.p = sweep.data().columns() - 1;
        this.point = new double[p];
        this.previous = new double[p];
        this.fitted = new double[p];
        this.residuals = sweep.newColumn();
        this.weights = sweep.newColumn();
        this.gram = new double[(p + 1) * (p + 1)];
        this.subsetGram = new SubsetGram(sweep);
        this.selection = sweep.newSelection();
        this.cholesky = new Cholesky(p);
    }

    /** Evaluates a fit, and returns the sum of its h smallest squared residuals. */
    public double moveTo(double[] coefficients) {
        subsetGram.forget();
        return evaluate(coefficients);
    }

    private double evaluate(double[] coefficients) {
        System.arraycopy(coefficients, 0, point, 0, p);
        sweep.residuals(point, residuals);
        return select();
    }

    private double select() {
        cost = selection.trim(residuals, rows(), h, weights) + (fixed.length == 0 ? 0 : fixedCost());
        work += rows();
        return cost;
    }

    private double fixedCost() {
        double sum = fixed[p * (p + 1) + p];
        for (int j = 0; j < p; j++) {
            double inner = fixed[j * (p + 1) + j] * point[j] / 2 - fixed[j * (p + 1) + p];
            for (int k = j + 1; k < p; k++) {
                inner += fixed[j * (p + 1) + k] * point[k];
            }
            sum += 2 * inner * point[j];
        }
        return sum;
    }

    /** Moves to a fit unless it costs more, which only rounding can cause here. Tells whether the cost fell. */
    public boolean tryMove(double[] coefficients) {
        double before = cost;
        System.arraycopy(point, 0, previous, 0, p);
        if (!(evaluate(coefficients) <= before)) {
            moveTo(previous);
        }
        return cost < before;
    }

    /** Takes one C-step, and tells whether the cost fell. */
    public boolean step() {
        return fitSubset() && tryMove(fitted);
    }

    /**
     * Takes one C-step, unless a bound shows without a selection that it would end above the bar. For any t, the cost is
     * at least the sum of the squares up to t&sup2;, plus t&sup2; for each row by which those fall short of h.
     *
     * @return false if it would; the workspace then needs a {@link #moveTo}
     */
    boolean stepIfBelow(double bar) {
        if (!fitSubset()) {
            return true;
        }
        double before = cost;
        sweep.residuals(fitted, residuals);
        // The bound is tight if t is the h-th residual, whose square is about three times the mean of the kept ones.
        double t = Math.sqrt(3 * bar / h);
        double kept = sweep.kernels().trim(residuals, rows(), t, weights);
        double bound = kept + (h - sweep.kernels().count(residuals, rows(), t)) * t * t;
        if (before > bar && bound - 1e-9 * kept > bar * (1 + 1e-9)) {
            work += rows();
            return false;
        }
        System.arraycopy(point, 0, previous, 0, p);
        System.arraycopy(fitted, 0, point, 0, p);
        if (!(select() <= before)) {
            moveTo(previous);
        }
        return true;
    }

    /** Leaves least squares on the subset in {@code fitted}, and tells whether that differs from the present fit. */
    private boolean fitSubset() {
        System.arraycopy(subsetGram.of(weights), 0, gram, 0, gram.length);
        for (int i = 0; i < fixed.length; i++) {
            gram[i] += fixed[i];
        }
        System.arraycopy(point, 0, fitted, 0, p);
        cholesky.fit(gram, fitted);
        return !Arrays.equals(fitted, point);
    }

    /** Takes C-steps to a fixed point, and mends a subset that has lost its rank on the way. */
    public void converge() {
        converge(Math.max(0.02, Math.min(0.4, 12 * Math.sqrt((double) p / rows()))));
        for (int round = 0;
                round < p
                        && !run.shouldStop()
                        && !cholesky.isDefinite()
                        && tryMove(RankRepair.repair(sweep, cholesky, point));
                round++) {
            converge(0.1);
        }
    }

    /** Converges; on many rows, by way of the rows whose residuals are within a share of the h-th. */
    void converge(double width) {
        for (int round = 0; rows() >= BAND_ROWS && round < MOST_STEPS && !run.shouldStop(); round++) {
            Band band = Band.around(this, selection.kth(residuals, rows(), h), width, run);
            if (band == null) {
                break;
            }
            double[] proposal = band.converge(point, width / 4);
            work += 2L * rows() + band.inner().work;
            cholesky = band.inner().cholesky;
            double before = cost;
            System.arraycopy(point, 0, previous, 0, p);
            if (!(moveTo(proposal) <= before * (1 + 1e-12))) {
                moveTo(previous);
                break;
            }
            if (cost >= band.inner().cost * (1 - 1e-13) || cost >= before) {
                return;
            }
        }
        stepToFixedPoint();
    }

    private void stepToFixedPoint() {
        double stretch = 1;
        for (int steps = 0; steps < MOST_STEPS && !run.shouldStop() && fitSubset(); steps++) {
            double before = cost;
            if (stretch > 1) {
                for (int j = 0; j < p; j++) {
                    previous[j] = point[j] + stretch * (fitted[j] - point[j]);
                }
                if (evaluate(previous) < before) {
                    stretch = Math.min(4, stretch * 1.5);
                    continue;
                }
                evaluate(fitted);
                stretch = 1;
            } else if (tryMove(fitted)) {
                stretch = rows() >= STRETCH_ROWS || fixed.length > 0 ? 2 : 1;
            } else {
                return;
            }
        }
    }

    /** Replaces the intercept by the best one for the present slopes, and tells whether the cost fell. */
    public boolean adjustIntercept() {
        double[] shifted = point.clone();
        shifted[0] +=
                SlidingMoments.tightest(Arrays.copyOf(residuals, rows()), h).mean();
        double before = cost;
        work += 8L * rows();
        return tryMove(shifted) && cost < before * (1 - 1e-12);
    }

    public int rows() {
        return sweep.data().rows();
    }

    public double cost() {
        return cost;
    }

    public Sweep sweep() {
        return sweep;
    }

    /** Returns a copy of the present fit. */
    public Candidate candidate() {
        return Candidate.at(point.clone(), cost);
    }

    /** Returns the present residuals; not a copy. */
    public double[] residuals() {
        return residuals;
    }

    /** Returns 1 for the rows of the present subset and 0 for the others; not a copy. */
    public double[] weights() {
        return weights;
    }

    public long work() {
        return work;
    }
}
