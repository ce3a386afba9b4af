package lts.scale.steps;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import lts.scale.rho.Score;
import lts.search.residuals.Residuals;
import org.jspecify.annotations.Nullable;

/**
 * Iteratively reweighted least squares on one objective. It holds one fit, and belongs to one thread.
 *
 * <p>Exact steps never raise the cost: each is checked, and halved until it does not. Near a minimum they are replaced by
 * Newton steps or lengthened, under the same check.
 */
public final class Reweigher {
    /** Finds the change of the coefficients that a weighted least-squares fit to the residuals gives. */
    public interface Direction {
        double[] find(double scale, Score score);
    }

    /** A standardised scale below this is rounding, and the fit is exact. */
    private static final double EXACT = 1e-15;

    /** An exact fit is weighed at this scale, which keeps the rows whose residuals are rounding. */
    private static final double EXACT_WIDTH = 100 * EXACT;

    /** A step of this many scales has converged: far below any standard error, and still above rounding. */
    private static final double CONVERGED = 1e-9;

    /** Within a step of this many scales few weights still change, so that acceleration stays in the same basin. */
    private static final double NEAR = 0.1;

    /** An accelerated step of more scales than this could reach another basin, and is not tried. */
    private static final double LONGEST = 1;

    /** Two costs that differ by less than this share differ by rounding. */
    private static final double SAME_COST = 1e-12;

    /** A step of this length changes the cost in its last digits only, so failing to gain by it is no failure. */
    private static final double FLAT = 1e-5;

    /** These shorten a step a million times, after which its gain is lost in rounding. */
    private static final int MOST_HALVINGS = 20;

    private final Objective objective;
    private final Residuals residuals;
    private final @Nullable Direction inexact;
    private final Cholesky weighted;
    private final Cholesky curved;
    private final int p;
    private double[] gradient;
    private double[] point;
    private double scale;
    private double cost;

    /** With {@code inexact} null, each weighted fit is solved exactly. */
    public Reweigher(Objective objective, Residuals residuals, int p, @Nullable Direction inexact) {
        this.objective = objective;
        this.residuals = residuals;
        this.inexact = inexact;
        this.p = p;
        this.weighted = new Cholesky(p);
        this.curved = new Cholesky(p);
        this.point = new double[p];
        this.gradient = new double[p];
    }

    public double[] point() {
        return point.clone();
    }

    public double scale() {
        return scale;
    }

    public double cost() {
        return cost;
    }

    /** Returns the factorisation of the last exact weighted fit. */
    public Cholesky lastFit() {
        return weighted;
    }

    /** Moves to a fit without solving for its scale; the cost is unknown until {@link #settle}. */
    public void place(double[] next, DoubleSupplier roughScale) {
        point = next;
        residuals.moveTo(point);
        scale = roughScale.getAsDouble();
        cost = Double.POSITIVE_INFINITY;
    }

    /** Solves for the scale of the present fit, and returns its cost. */
    public double settle() {
        scale = objective.scale(residuals, scale);
        cost = objective.cost(residuals, scale);
        return cost;
    }

    /** Moves to a fit, and returns its cost. */
    public double moveTo(double[] next) {
        place(next, () -> 0);
        return settle();
    }

    /**
     * Takes the I-step of Salibian-Barrera and Yohai with {@code scaleSteps} fixed-point steps for the scale, or with
     * the exact scale if that is 0. Nothing is checked. Returns the step's length in scales.
     */
    public double roughStep(int scaleSteps) {
        scale = scaleSteps == 0 ? objective.scale(residuals, scale) : scale;
        for (int i = 0; i < scaleSteps; i++) {
            scale = objective.approximateScale(residuals, scale);
        }
        if (!(scale > EXACT)) {
            return 0;
        }
        double[] step = direction(objective.score(residuals, scale));
        double kept = scale;
        place(moved(point, step, 1), () -> kept);
        return length(step);
    }

    private double[] direction(Score score) {
        if (inexact != null) {
            return inexact.find(scale, score);
        }
        double[] gram = residuals.gram(scale, score.weights());
        double[] step = new double[p];
        weighted.fit(gram, step);
        gradient = new double[p];
        Arrays.setAll(gradient, j -> gram[j * (p + 1) + p]);
        return step;
    }

    private double length(double[] step) {
        return Math.sqrt(Kernels.scalar().dot(step, 0, step, 0, p)) / scale;
    }

    private static double[] moved(double[] from, double[] step, double times) {
        double[] next = from.clone();
        Kernels.scalar().addScaled(times, step, 0, next, 0, next.length);
        return next;
    }

    /** Moves to a fit if it costs less. If not, the residuals are left at that fit. */
    private boolean attempt(double[] next) {
        residuals.moveTo(next);
        double nextScale = objective.scale(residuals, scale);
        double nextCost = objective.cost(residuals, nextScale);
        if (!(nextCost < cost)) {
            return false;
        }
        point = next;
        scale = nextScale;
        cost = nextCost;
        return true;
    }

    /** Moves to a fit if it costs less. Returns true if it did. The present fit must be settled. */
    public boolean tryMove(double[] next) {
        boolean moved = attempt(next);
        if (!moved) {
            residuals.moveTo(point);
        }
        return moved;
    }

    /** Takes at most {@code mostSteps} exact steps from a settled fit. Returns true if they converged. */
    public boolean converge(int mostSteps, boolean accelerates, BooleanSupplier stop) {
        for (int steps = 0; steps < mostSteps && !stop.getAsBoolean(); steps++) {
            if (!(scale > EXACT)) {
                return true;
            }
            Score score = objective.score(residuals, scale);
            double[] step = direction(score);
            double length = length(step);
            if (length < CONVERGED) {
                return true;
            }
            boolean near = accelerates && length < NEAR;
            if (!(near && inexact == null && newtonStep(score))
                    && !searchLine(step, near, length < FLAT ? 0 : MOST_HALVINGS)) {
                return length < FLAT;
            }
        }
        return false;
    }

    private boolean newtonStep(Score score) {
        if (!curved.factor(residuals.gram(scale, score.curvatures()), p + 1)) {
            return false;
        }
        double[] step = gradient.clone();
        curved.solve(step);
        return length(step) < LONGEST && tryMove(moved(point, step, 1));
    }

    private boolean searchLine(double[] step, boolean lengthens, int mostHalvings) {
        double[] from = point;
        for (int halvings = 0; halvings <= mostHalvings; halvings++) {
            if (attempt(moved(from, step, Math.scalb(1.0, -halvings)))) {
                double times = 2;
                while (lengthens
                        && halvings == 0
                        && times * length(step) < LONGEST
                        && tryMove(moved(from, step, times))) {
                    times *= 2;
                }
                return true;
            }
        }
        residuals.moveTo(point);
        return false;
    }

    /** Repeats the last weighted fit with an accurate factor, so that the answer does not rest on unchecked normal equations. */
    public void finish() {
        double width = Math.max(scale, EXACT_WIDTH);
        double[] before = point;
        double costBefore = cost;
        double[] step = residuals
                .factor(width, objective.score(residuals, width).weights())
                .leastSquares();
        if (!(moveTo(moved(point, step, 1)) <= costBefore * (1 + SAME_COST) + EXACT)) {
            moveTo(before);
        }
    }
}
