package lts.search.step;

import lts.api.Certificate;
import lts.search.descent.Descent;

/**
 * An estimator's cost and its local step, on one set of rows. Write {@link #cost} and {@link #step}; the rest follows from
 * them, and is there to be overridden by something faster. An instance belongs to one thread and may keep a workspace, but
 * each result must depend on the arguments alone: that makes a fit the same on any number of threads.
 */
public abstract class Steps {
    /** A refinement that has not converged by then is making no progress worth its time. */
    private static final int MOST_STEPS = 1000;

    /** From this many rows on, steps shrink so steadily that longer ones pay. */
    private static final int LENGTHENED_FROM = 400;

    /** A step that gains less than this share of the cost changes only its last digits. */
    private static final double CONVERGED = 1e-13;

    /** The rows. */
    protected final Rows rows;

    private final int degree;

    /**
     * Takes the rows, and the power of the response's unit in the cost: 2 for a sum of squares, and 1 for a sum of
     * absolute values or a scale.
     */
    protected Steps(Rows rows, int degree) {
        this.rows = rows;
        this.degree = degree;
    }

    /** Returns the cost of some coefficients, which must not be changed. */
    public abstract double cost(double[] coefficients);

    /**
     * Returns new coefficients that should cost less. The given ones are those whose cost was asked for last, so whatever
     * {@link #cost} left in the workspace is still there. A step that raises the cost is taken back, and ends a refinement.
     */
    public abstract double[] step(double[] coefficients);

    /** Returns the power of the response's unit in the cost. */
    public final int degree() {
        return degree;
    }

    /** Returns the fit to a subset with which a start begins, if the estimator has a penalty; such an estimator overrides this. */
    public double[] fitTo(int[] subset) {
        double[] weights = rows.newColumn();
        for (int row : subset) {
            weights[row] = 1;
        }
        return rows.leastSquares(weights, new double[rows.p()]);
    }

    /**
     * Takes at most the given number of steps, and finds the cost.
     *
     * @param bar a cost above this is of no use, so the result may say infinity as soon as that is known
     */
    public Candidate improve(Candidate from, int steps, double bar) {
        Candidate end = descend(from.coefficients(), steps, false).with(Certificate.Kind.NONE);
        return steps == 0 ? end.withRows(from.rows()) : end;
    }

    /** Takes steps until they stop helping. The result is step-stable unless the run was stopped. */
    public Candidate refine(Candidate from) {
        return descend(from.coefficients(), MOST_STEPS, rows.n() >= LENGTHENED_FROM);
    }

    /** Applies a stronger and dearer search to a refined candidate that is among the best; by default none. */
    public Candidate polish(Candidate refined) {
        return refined;
    }

    private Candidate descend(double[] start, int mostSteps, boolean lengthens) {
        Descent.Method method = new Descent.Method() {
            @Override
            public double cost(double[] point) {
                return Steps.this.cost(point);
            }

            @Override
            public double[] step(double[] point) {
                return Steps.this.step(point);
            }
        };
        Descent.End end =
                new Descent(mostSteps, lengthens, CONVERGED, rows::shouldStop).from(method, start, cost(start));
        return Candidate.at(end.point(), end.cost())
                .with(end.converged() ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
    }
}
