package lts.sparse;

import java.util.Arrays;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;
import lts.sparse.lasso.Lasso;
import lts.sparse.lasso.Penalty;

/** The cost of sparse LTS at one &lambda;, and its C-step: the lasso of the h rows that fit best. */
final class PenalisedSteps extends Steps {
    /** A start's first steps only have to rank the rows, for which the strongest few dozen columns are enough. */
    private static final int ROUGH_ROUNDS = 2;

    final Penalty penalty;
    final Lasso lasso;
    private final double[] residuals;
    private final double[] weights;
    private final double[] column;
    private double lambda;
    private int[] heldOut = new int[0];
    private int[] banned = new int[0];
    private boolean rough;

    PenalisedSteps(Rows rows, Penalty penalty, double lambda) {
        // Lambda is in the response's units, so the penalty is in their square too.
        super(rows, 2);
        this.penalty = penalty;
        this.lambda = lambda;
        this.lasso = new Lasso(rows, penalty);
        this.residuals = rows.newColumn();
        this.weights = rows.newColumn();
        this.column = rows.newColumn();
    }

    /** Moves these steps to another &lambda;, and returns them. */
    PenalisedSteps at(double nextLambda) {
        lambda = nextLambda;
        return this;
    }

    /** Hides some rows from every fit, for cross-validation. */
    void holdOut(int[] hidden) {
        heldOut = hidden;
    }

    /** Keeps some rows out of every subset, which is as large as before. */
    void ban(int[] unwanted) {
        banned = unwanted;
    }

    double lambda() {
        return lambda;
    }

    Rows rows() {
        return rows;
    }

    /** Returns the number of rows that are not held out. */
    int n() {
        return rows.n() - heldOut.length;
    }

    /** Returns how many of them are kept. */
    int h() {
        return (int) (((long) rows.h() * n() + rows.n() - 1) / rows.n());
    }

    /** Counts the intercept and the slopes that are not 0. */
    int size(double[] coefficients) {
        return penalty.first() + penalty.selected(coefficients);
    }

    /** Returns y &minus; X&beta; for all the rows, in an array that stays this object's. It reads only the selected columns. */
    double[] predictionErrors(double[] coefficients) {
        rows.column(rows.p(), residuals);
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                rows.column(j, column);
                rows.vectors().addScaled(-coefficients[j], column, residuals, column.length);
            }
        }
        for (int i = 0; i < rows.n(); i++) {
            residuals[i] = Double.isNaN(residuals[i]) ? Double.POSITIVE_INFINITY : residuals[i];
        }
        return residuals;
    }

    /** Returns the same with infinity for the rows that are banned or held out. */
    double[] residuals(double[] coefficients) {
        predictionErrors(coefficients);
        for (int row : banned) {
            residuals[row] = Double.POSITIVE_INFINITY;
        }
        for (int row : heldOut) {
            residuals[row] = Double.POSITIVE_INFINITY;
        }
        return residuals;
    }

    @Override
    public double cost(double[] coefficients) {
        return rows.trim(residuals(coefficients), h(), weights) + h() * lambda * penalty.of(coefficients);
    }

    /** Returns the rows, ascending, that the last cost kept. */
    int[] subset() {
        int[] subset = new int[h()];
        int count = 0;
        for (int i = 0; i < rows.n() && count < subset.length; i++) {
            subset[count] = i;
            count += weights[i] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(subset, count);
    }

    @Override
    public double[] step(double[] coefficients) {
        return rough
                ? lasso.fit(subset(), lambda, coefficients, ROUGH_ROUNDS)
                : lasso.fit(subset(), lambda, coefficients);
    }

    @Override
    public double[] fitTo(int[] subset) {
        return lasso.fit(subset, lambda, new double[rows.p()], ROUGH_ROUNDS);
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        rough = true;
        Candidate improved = super.improve(from, steps, bar);
        rough = false;
        return improved;
    }
}
