package lts.glm;

import java.util.Arrays;
import lts.api.ResponseFamily;
import lts.linalg.factor.Cholesky;
import org.jspecify.annotations.Nullable;

/**
 * Fisher scoring under row weights w. A row has the score u and the information W, and a step adds
 * (X&prime;wWX)<sup>&minus;1</sup>X&prime;(wu + c) to the coefficients, where c is 0 or the term of Firth (1993). The coefficients are those of
 * the rows' frame. For one thread.
 */
final class Scoring {
    /** A fit that still moves after this number of steps has no finite maximum, or is left as it is. */
    private static final int MOST_STEPS = 100;

    /** A step may move a row's linear predictor by this, plus half its distance from the typical one. */
    private static final double MOST_MOVE = 3;

    /** A step is shortened while the likelihood falls at its end by more than this share of its rise at the start. */
    private static final double OVERSHOOT = 0.5;

    private static final int MOST_SHORTENINGS = 30;

    /** Rows are separated if, in this number of successive steps that gain under FLAT in 2L, one of them still moves by DRIFT. */
    private static final int DRIFTING_STEPS = 4;

    private static final double FLAT = 1e-5;
    private static final double DRIFT = 0.2;

    /** And a coefficient must move by this, in robust units. Otherwise the row that moves is merely far out, as a misprint is. */
    private static final double LEAST_RECESSION = 1e-3;

    final GlmRows rows;
    ResponseFamily law;
    double dispersion;
    double[] weights;

    final double[] coefficients;
    final double[] predictors;
    final double[] means;

    /** Each row's wW, and its residual on the link's scale, as of the last {@link #linearise}. */
    private final double[] information;

    private final double[] working;
    private final Cholesky factor;
    private final double[] direction;
    private final double[] change;

    /** Each row's x&prime;(X&prime;wWX)<sup>&minus;1</sup>x times its wW, while Firth's term is in use. */
    private double @Nullable [] leverages;

    Scoring(GlmRows rows, ResponseFamily law, double dispersion, double[] weights, double[] start) {
        this.rows = rows;
        this.law = law;
        this.dispersion = dispersion;
        this.weights = weights;
        this.coefficients = new double[rows.p];
        this.predictors = rows.newColumn();
        this.means = rows.newColumn();
        this.information = rows.newColumn();
        this.working = rows.newColumn();
        this.change = rows.newColumn();
        this.factor = new Cholesky(rows.p);
        this.direction = new double[rows.p];
        moveTo(start);
    }

    void moveTo(double[] point) {
        System.arraycopy(point, 0, coefficients, 0, rows.p);
        rows.sweep.times(coefficients, predictors);
        rows.each((from, to, kernels) -> {
            for (int i = from; i < to; i++) {
                predictors[i] += rows.offset(i);
                means[i] = predictors[i];
            }
            rows.means(means, from, to, kernels);
            return 0;
        });
    }

    double variance(int row) {
        return law.variance(means[row], rows.trials(row), dispersion);
    }

    double residual(int row) {
        return rows.y[row] - rows.trials(row) * means[row];
    }

    /** Returns the derivative of a row's expected response in its linear predictor. */
    double slope(int row) {
        return rows.trials(row) * rows.support.slope(means[row]);
    }

    double logDensity(int row) {
        return law.logDensity(rows.y[row], means[row], rows.trials(row), dispersion);
    }

    /** Returns a row's wu + c. */
    double pull(int row) {
        if (weights[row] == 0 || rows.isCertain(row, predictors[row])) {
            return 0;
        }
        return (weights[row] * residual(row) + firth(row)) * (slope(row) / variance(row));
    }

    /** Returns Firth's term as a change of the row's response. */
    private double firth(int row) {
        return leverages == null
                ? 0
                : leverages[row] * (rows.support == ResponseFamily.Support.SUCCESSES ? 0.5 - means[row] : 0.5);
    }

    double logLikelihood() {
        return rows.sum((from, to, kernels) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += weights[i] > 0 ? weights[i] * logDensity(i) : 0;
            }
            return sum;
        });
    }

    /** Factors X&prime;wWX, and writes X&prime;wu as the direction. */
    private void linearise() {
        rows.each((from, to, kernels) -> {
            for (int i = from; i < to; i++) {
                boolean counts = weights[i] > 0 && !rows.isCertain(i, predictors[i]);
                double slope = slope(i);
                information[i] = counts ? weights[i] * slope * (slope / variance(i)) : 0;
                working[i] = counts ? residual(i) / slope : 0;
            }
            return 0;
        });
        int size = rows.p + 1;
        double[] gram = new double[size * size];
        rows.sweep.gram(information, working, gram);
        factor.factor(gram, size);
        Arrays.setAll(direction, j -> gram[j * size + rows.p]);
    }

    /** Returns the variance of each row's linear predictor, which is vast for a row off the space of the weighted ones. */
    double[] predictorVariances() {
        linearise();
        double[] whitener = new double[rows.p * rows.p];
        double[] variances = rows.newColumn();
        factor.whitener(whitener);
        rows.sweep.squaredNorms(whitener, rows.p, variances);
        return variances;
    }

    /** Returns a row's wW, as of the last step or {@link #predictorVariances}. */
    double information(int row) {
        return information[row];
    }

    /** Finds the next step, and returns about what it would gain in 2L. */
    double aim(boolean firth) {
        leverages = null;
        if (firth && rows.isDiscrete()) {
            double[] own = predictorVariances();
            rows.sweep.kernels().multiply(information, 0, own, 0, rows.n);
            leverages = own;
            Arrays.setAll(working, i -> i < rows.n ? pull(i) : 0);
            rows.sweep.transposeTimes(working, direction);
        } else {
            linearise();
        }
        double[] score = direction.clone();
        factor.solve(direction);
        rows.sweep.times(direction, change);
        return rows.sweep.kernels().dot(score, 0, direction, 0, rows.p);
    }

    /** Returns the share of that step which moves no row too far. */
    double longestStep() {
        double typical = rows.support == ResponseFamily.Support.SUCCESSES ? 0 : typicalPredictor();
        double[] parts = rows.each((from, to, kernels) -> {
            double most = 1;
            for (int i = from; i < to; i++) {
                double share = information[i] > 0
                        ? Math.abs(change[i]) / (MOST_MOVE + Math.abs(predictors[i] - typical) / 2)
                        : 0;
                most = share > most ? share : most;
            }
            return most;
        });
        return 1 / Arrays.stream(parts).max().orElse(1);
    }

    private double typicalPredictor() {
        double mass = 0;
        for (int i = 0; i < rows.n; i++) {
            mass += information[i];
        }
        return rows.sweep.kernels().dot(information, 0, predictors, 0, rows.n) / mass;
    }

    /** Moves by a share of that step, and returns the derivative of the likelihood along it there. */
    double advance(double share) {
        rows.sweep.kernels().addScaled(share, direction, 0, coefficients, 0, rows.p);
        return rows.sum((from, to, kernels) -> {
            kernels.addScaled(share, change, from, predictors, from, to - from);
            System.arraycopy(predictors, from, means, from, to - from);
            rows.means(means, from, to, kernels);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += pull(i) * change[i];
            }
            return sum;
        });
    }

    /**
     * Takes steps until one gains less than a tolerance in 2L.
     *
     * @return false if the rows are separated: the likelihood has flattened out while the fit goes on moving
     */
    boolean fit(boolean firth, double tolerance) {
        int drifting = 0;
        for (int steps = 0; steps < MOST_STEPS && drifting < DRIFTING_STEPS; steps++) {
            double gain = aim(firth);
            if (!(gain > 0 && gain < Double.POSITIVE_INFINITY)) {
                return drifting == 0;
            }
            double share = longestStep();
            double slope = advance(share);
            for (int count = 0; count < MOST_SHORTENINGS && !(slope >= -OVERSHOOT * gain); count++) {
                double shorter = share * (slope > -3 * gain ? gain / (gain - slope) : 0.25);
                slope = advance(shorter - share);
                share = shorter;
            }
            boolean drifts = !firth
                    && rows.isDiscrete()
                    && gain < Math.max(FLAT, tolerance)
                    && largestChange() > DRIFT
                    && Arrays.stream(direction).anyMatch(step -> Math.abs(step) > LEAST_RECESSION);
            if (gain < tolerance && !drifts) {
                return true;
            }
            drifting = drifts && gain < FLAT ? drifting + 1 : 0;
        }
        return drifting == 0;
    }

    private double largestChange() {
        double largest = 0;
        for (int i = 0; i < rows.n; i++) {
            largest = weights[i] > 0 && Math.abs(change[i]) > largest ? Math.abs(change[i]) : largest;
        }
        return largest;
    }

    /**
     * Fits by maximum likelihood or, if the rows are separated, by Firth's method.
     *
     * @return the direction in which the maximum then recedes; zeros if it is finite
     */
    double[] fitFinite(double tolerance) {
        double[] start = coefficients.clone();
        if (fit(false, tolerance)) {
            return new double[rows.p];
        }
        double[] receding = direction.clone();
        moveTo(start);
        fit(true, tolerance);
        return receding;
    }

    /** Returns twice the log likelihood by which a row's own response, as its mean, beats this fit. */
    double deviance(int row) {
        double trials = rows.trials(row);
        return 2 * Math.max(0, law.logDensity(rows.y[row], rows.y[row] / trials, trials, dispersion) - logDensity(row));
    }

    /** Returns the sum of that over the weighted rows. */
    double deviance() {
        return rows.sum((from, to, kernels) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += weights[i] > 0 ? deviance(i) : 0;
            }
            return sum;
        });
    }
}
