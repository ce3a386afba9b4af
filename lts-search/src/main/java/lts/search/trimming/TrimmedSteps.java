package lts.search.trimming;

import java.util.Arrays;
import java.util.Set;
import lts.api.Trait;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.SlidingMoments;
import lts.search.regression.DenseRows;
import lts.search.regression.RankRepair;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;

/**
 * The LTS cost and the C-step (Rousseeuw and Van Driessen; Jen&ccaron; 2.2.1): fit the h rows with the smallest residuals.
 * The rest of this class only makes that faster.
 */
public class TrimmedSteps extends Steps {

    /** What every solver of LTS declares. */
    public static final Set<Trait> TRAITS =
            Set.of(Trait.TRIMMED_SQUARES, Trait.EQUIVARIANT, Trait.REFIT, Trait.WEIGHTS);

    /** From this many rows on, convergence works on the band of rows near the h-th residual. */
    private static final int BAND_ROWS = 2500;

    /** A fit from a sample is off by some multiple of &radic;(p/n), and the band is this many of them wide. */
    private static final double BAND_WIDTH = 12;

    /** The limits on the band's width, as shares of the h-th residual. */
    private static final double NARROWEST = 0.02;

    private static final double WIDEST = 0.4;

    /** Each band inside a band is narrower by this factor. */
    private static final double NARROWING = 4;

    /** The local minima around a fit lie within a band this many times &radic;(p/n) wide. */
    private static final double RESTART_WIDTH = 9;

    /** Each band lowers the cost, and a few suffice. After this many, plain steps take over. */
    private static final int MOST_BANDS = 1000;

    /** Costs within this share of each other differ by rounding. */
    static final double ROUNDING = 1e-12;

    /** Approximate ratio of the h-th squared residual to the mean of the kept squares, at the normal. */
    private static final double LAST_SQUARE = 3;

    /** Approximate cost of a sort, in passes over the rows. */
    private static final int SORT_PASSES = 8;

    /** A bound must pass the bar by this share, far above rounding, so that it rejects only what a selection would. */
    private static final double BOUND_SLACK = 1e-9;

    protected final DenseRows view;
    protected final double[] residuals;
    protected final double[] weights;

    /** The Gram matrix of further rows that are always kept; empty except inside a band. */
    final double[] fixed;

    private final double[] gram;

    /** The factorisation of the last subset that was fitted, here or in a band. */
    private Cholesky lastFit;

    public TrimmedSteps(Rows rows) {
        this(DenseRows.of(rows), new double[0]);
    }

    TrimmedSteps(DenseRows rows, double[] fixed) {
        super(rows, 2);
        this.view = rows;
        this.fixed = fixed;
        this.gram = new double[fixed.length];
        this.residuals = rows.newColumn();
        this.weights = rows.newColumn();
        this.lastFit = rows.lastFit();
    }

    @Override
    public final double cost(double[] coefficients) {
        rows.residuals(coefficients, residuals);
        return rows.trim(residuals, rows.h(), weights) + (fixed.length == 0 ? 0 : fixedCost(coefficients));
    }

    private double fixedCost(double[] point) {
        int p = point.length;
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

    @Override
    public double[] step(double[] coefficients) {
        lastFit = view.lastFit();
        if (fixed.length == 0) {
            return rows.leastSquares(weights, coefficients);
        }
        double[] own = view.upperGram(weights);
        for (int i = 0; i < gram.length; i++) {
            gram[i] = own[i] + fixed[i];
        }
        return view.solve(gram, coefficients);
    }

    /**
     * A single step is judged without a selection where a bound shows that it ends above the bar. For any t, the cost is
     * at least the sum of the squares up to t&sup2;, plus t&sup2; for each row by which those fall short of h.
     */
    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        if (steps != 1 || Double.isInfinite(bar)) {
            return super.improve(from, steps, bar);
        }
        double before = cost(from.coefficients());
        double[] next = step(from.coefficients());
        rows.residuals(next, residuals);
        Kernels kernels = view.sweep.kernels();
        double t = Math.sqrt(LAST_SQUARE * bar / rows.h());
        double kept = kernels.trim(residuals, rows.n(), t, weights);
        double bound = kept + (rows.h() - kernels.count(residuals, rows.n(), t)) * t * t;
        if (before > bar && bound - BOUND_SLACK * kept > bar * (1 + BOUND_SLACK)) {
            return Candidate.at(next);
        }
        double after = rows.trim(residuals, rows.h(), weights);
        return after <= before * (1 + ROUNDING) ? Candidate.at(next, after) : Candidate.at(from.coefficients(), before);
    }

    /** Takes C-steps to a fixed point, mends a subset that has lost its rank on the way, and leaves the workspace there. */
    @Override
    public Candidate refine(Candidate from) {
        double width = Math.max(NARROWEST, Math.min(WIDEST, BAND_WIDTH * Math.sqrt((double) rows.p() / rows.n())));
        Candidate best = converge(from, width);
        for (int round = 0; round < rows.p() && !rows.shouldStop() && !lastFit.isDefinite(); round++) {
            double[] repaired = RankRepair.repair(view.sweep, lastFit, best.coefficients());
            if (!(cost(repaired) < best.cost())) {
                cost(best.coefficients());
                break;
            }
            best = converge(Candidate.at(repaired), width);
        }
        return best;
    }

    /** Takes plain C-steps to a fixed point. */
    final Candidate descend(double[] start) {
        return super.refine(Candidate.at(start));
    }

    /** Converges; on many rows, by way of the rows whose residuals are within a share of the h-th. */
    private Candidate converge(Candidate from, double width) {
        if (rows.n() < BAND_ROWS) {
            return super.refine(from);
        }
        double[] point = from.coefficients();
        double cost = cost(point);
        for (int round = 0; round < MOST_BANDS && !rows.shouldStop(); round++) {
            TrimmedSteps band = Band.around(this, point, width);
            if (band == null) {
                break;
            }
            Candidate inner = band.converge(Candidate.at(new double[point.length]), width / NARROWING);
            view.addWork(2L * rows.n() + band.view.work());
            lastFit = band.lastFit;
            double[] moved = inner.coefficients().clone();
            view.sweep.kernels().addScaled(1, point, 0, moved, 0, moved.length);
            double next = cost(moved);
            if (!(next <= cost * (1 + ROUNDING))) {
                break;
            }
            if (next >= inner.cost() * (1 - ROUNDING / 10) || next >= cost) {
                return Candidate.at(moved, next).with(inner.stability());
            }
            point = moved;
            cost = next;
        }
        return super.refine(Candidate.at(point));
    }

    /**
     * Returns the best of a refined fit and its close neighbours. On many rows the basin of a minimum holds many local ones, which
     * differ in a few rows near the h-th residual. Restarts within a narrow band of those cost next to nothing.
     */
    protected final Candidate restartInBand(Candidate refined) {
        double width = RESTART_WIDTH * Math.sqrt((double) rows.p() / rows.n());
        if (width > WIDEST) {
            return refined;
        }
        cost(refined.coefficients());
        TrimmedSteps band = Band.around(this, refined.coefficients(), width);
        if (band == null) {
            return refined;
        }
        double[] moved = BandRestarts.best(band);
        view.addWork(2L * rows.n() + band.view.work());
        view.sweep.kernels().addScaled(1, refined.coefficients(), 0, moved, 0, moved.length);
        return cost(moved) < refined.cost() * (1 - ROUNDING) ? converge(Candidate.at(moved), NARROWEST) : refined;
    }

    /** Returns a fit with the intercept replaced by the exact best one for its slopes. */
    public final double[] adjustIntercept(double[] coefficients) {
        double[] shifted = coefficients.clone();
        rows.residuals(coefficients, residuals);
        shifted[0] += SlidingMoments.tightest(Arrays.copyOf(residuals, rows.n()), rows.h())
                .mean();
        view.addWork((long) SORT_PASSES * rows.n());
        return shifted;
    }

    /** Adjusts the intercept of a refined fit, and refines again, for as long as that helps. */
    public final Candidate refineWithIntercept(Candidate refined) {
        Candidate best = refined;
        while (!rows.shouldStop()) {
            double[] shifted = adjustIntercept(best.coefficients());
            if (!(cost(shifted) < best.cost() * (1 - ROUNDING))) {
                break;
            }
            best = refine(Candidate.at(shifted));
        }
        return best;
    }
}
