package lts.curves;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import lts.api.CurveProblem;
import lts.search.RowModel;
import org.jspecify.annotations.Nullable;

/**
 * Nonlinear least squares on some of a problem's rows. No step raises their sum of squares or leaves one of them undefined.
 * An instance belongs to one thread.
 */
final class LevenbergMarquardt implements RowModel {
    /** How a descent ended. */
    enum Status {
        CONVERGED,
        /** The iterations ran out, or the run was stopped. */
        UNFINISHED,
        /** The slope in a parameter is not 0, and yet no step helps. */
        STALLED,
        /** The curve does not change with a parameter. */
        FLAT,
        /** A row is undefined at the start, or the squares overflow. */
        UNDEFINED
    }

    /**
     * Where a descent ended.
     *
     * @param culprit the parameter in which it is stalled or flat
     */
    record End(double[] parameters, double cost, Status status, int culprit) {
        boolean converged() {
            return status == Status.CONVERGED;
        }
    }

    /** Maximum number of shortened steps in a C-step, which otherwise ends with its first whole Gauss-Newton step. */
    private static final int STEP_ITERATIONS = 4;

    /** A start only has to come near its few rows, and a shape's begins nearer. */
    private static final int START_ITERATIONS = 6;

    private static final int SHAPE_START_ITERATIONS = 3;

    /** Maximum number of iterations, which the narrowest valleys need. It is lowered where it would visit too many rows. */
    private static final int MOST_ITERATIONS = 2000;

    private static final int FEWEST_ITERATIONS = 100;
    private static final int MOST_VISITS = 2_000_000;

    /** Maximum number of iterations for a shape, which starts near its minimum and reaches this only if there is none. */
    private static final int SHAPE_ITERATIONS = 400;

    /** A step that promises less than this share of the cost moves no parameter by a thousandth of its standard error. */
    private static final double CONVERGED = 1e-14;

    /** A descent has stalled if one parameter alone still promises this share of the cost. */
    private static final double STALLED = 1e-6;

    /** Residuals may be off by this share of the terms from which they are computed. */
    private static final double ROUNDING = 1e-13;

    /** Two descents to one minimum agree on its cost to this share, or on an exact fit to the responses' last digits. */
    private static final double SAME = 1e-10;

    static final double LAST_DIGITS = 1e-15;

    /** The radius shrinks by this factor after a step that gains less than the poor share of what it promised. */
    private static final double SHRINKAGE = 0.25;

    private static final double POOR = 0.25;

    /** It doubles after one that gains more than this share. */
    private static final double GOOD = 0.75;

    private final CurveProblem problem;
    private final BooleanSupplier stop;
    private final int p;
    private final boolean[] held;
    private final boolean[] keepsSign;
    private final TrustRegion region;
    private final double[] gradient;
    private final double[] row;
    private final double[] step;

    LevenbergMarquardt(CurveProblem problem, BooleanSupplier stop, int... heldParameters) {
        this.problem = problem;
        this.stop = stop;
        this.p = problem.p();
        this.held = new boolean[p];
        this.keepsSign = new boolean[p];
        this.region = new TrustRegion(p);
        this.gradient = new double[p];
        this.row = new double[p + 1];
        this.step = new double[p];
        for (int j = 0; j < p; j++) {
            keepsSign[j] = problem.model().keepsSign(j);
        }
        for (int j : heldParameters) {
            held[j] = true;
        }
    }

    @Override
    public double cost(int index, double[] parameters) {
        double residual = problem.residual(index, parameters);
        return residual * residual;
    }

    @Override
    public double[] step(double[] parameters, int[] rows) {
        return descend(parameters, rows, null, STEP_ITERATIONS, true).parameters();
    }

    @Override
    public double[] fitTo(double[] start, int[] rows) {
        return descend(
                        start,
                        rows,
                        null,
                        problem.shape().isPresent() ? SHAPE_START_ITERATIONS : START_ITERATIONS,
                        false)
                .parameters();
    }

    /** Takes one C-step's worth of iterations with a weight for each of the problem's rows. */
    End step(double[] parameters, int[] rows, double[] weights) {
        return descend(parameters, rows, weights, STEP_ITERATIONS, true);
    }

    /** Descends to a minimum, with a weight for each of the problem's rows or with none. */
    End minimise(double[] start, int[] rows, double @Nullable [] weights) {
        int most = Math.max(FEWEST_ITERATIONS, Math.min(MOST_ITERATIONS, MOST_VISITS / Math.max(1, rows.length)));
        return minimise(start, rows, weights, problem.shape().isPresent() ? Math.min(most, SHAPE_ITERATIONS) : most);
    }

    End minimise(double[] start, int[] rows, double @Nullable [] weights, int mostIterations) {
        return descend(start, rows, weights, mostIterations, false);
    }

    /** Descends from the problem's starts in turn, until one converges at no higher cost than a known end. Returns the best. */
    End orFromStarts(End known, int[] rows, double @Nullable [] weights) {
        End best = known;
        for (double[] start : problem.starts()) {
            End end = minimise(start, rows, weights);
            if (end.converged() && isNoWorse(end.cost(), best.cost(), rows, weights)) {
                return end;
            }
            best = isNoWorse(best.cost(), end.cost(), rows, weights) || Double.isNaN(end.cost()) ? best : end;
        }
        return best;
    }

    /** Returns true if one sum of squares exceeds another by no more than rounding. */
    boolean isNoWorse(double cost, double other, int[] rows, double @Nullable [] weights) {
        return Math.sqrt(cost) <= Math.sqrt(other * (1 + SAME)) + LAST_DIGITS * responseNorm(rows, weights);
    }

    private double responseNorm(int[] rows, double @Nullable [] weights) {
        double squares = 0;
        for (int i : rows) {
            squares += (weights == null ? 1 : weights[i]) * problem.response(i) * problem.response(i);
        }
        return Math.sqrt(squares);
    }

    private End descend(double[] start, int[] rows, double @Nullable [] weights, int most, boolean isBrief) {
        double[] point = start;
        double cost = Double.NaN;
        double radius = 0;
        for (int iteration = 0; iteration < most; iteration++) {
            cost = linearise(point, rows, weights, iteration > 0);
            if (!Double.isFinite(cost)) {
                return new End(point, cost, Status.UNDEFINED, 0);
            }
            if (stop.getAsBoolean()) {
                break;
            }
            radius = iteration == 0 ? Math.max(size(point), Math.sqrt(cost)) : radius;
            boolean isWhole;
            double[] next;
            double nextCost;
            do {
                isWhole = region.step(radius, step);
                double promise = region.gain(step);
                next = moved(point);
                if (!(promise > CONVERGED * cost && radius > 0 && Double.isFinite(radius))
                        || Arrays.equals(next, point)) {
                    return isBrief ? new End(point, cost, Status.UNFINISHED, 0) : judge(point, cost, rows, weights);
                }
                nextCost = sumOfSquares(next, rows, weights);
                double share = (cost - nextCost) / promise;
                double length = Math.min(region.length(step), radius);
                radius = share > GOOD ? Math.max(radius, 2 * length) : share > POOR ? radius : SHRINKAGE * length;
            } while (!(nextCost < cost));
            point = next;
            cost = nextCost;
            if (isBrief && isWhole) {
                break;
            }
        }
        return new End(point, cost, Status.UNFINISHED, 0);
    }

    private boolean isLogarithmic(int j, double[] point) {
        return keepsSign[j] && point[j] != 0;
    }

    /** Builds the linear model at a point, and returns the cost there. */
    private double linearise(double[] point, int[] rows, double @Nullable [] weights, boolean continues) {
        region.clear(continues);
        double sum = 0;
        for (int i : rows) {
            double residual = problem.residual(i, point, gradient);
            double weight = weights == null ? 1 : weights[i];
            for (int j = 0; j < p; j++) {
                row[j] = held[j] ? 0 : isLogarithmic(j, point) ? gradient[j] * point[j] : gradient[j];
            }
            row[p] = residual;
            region.add(row, weight);
            sum += weight * (residual * residual);
        }
        return sum;
    }

    /** Returns NaN for a point that has left the range of a double. */
    double sumOfSquares(double[] point, int[] rows, double @Nullable [] weights) {
        for (double parameter : point) {
            if (!Double.isFinite(parameter)) {
                return Double.NaN;
            }
        }
        double sum = 0;
        for (int i : rows) {
            sum += (weights == null ? 1 : weights[i]) * cost(i, point);
        }
        return sum;
    }

    private double[] moved(double[] point) {
        double[] next = new double[p];
        for (int j = 0; j < p; j++) {
            if (isLogarithmic(j, point)) {
                double scaled = point[j] * Math.exp(step[j]);
                next[j] = scaled == 0 ? Double.NaN : scaled;
            } else {
                next[j] = point[j] + step[j];
            }
        }
        return next;
    }

    /** Returns the length of a step that changes each parameter by its own size. */
    private double size(double[] point) {
        for (int j = 0; j < p; j++) {
            step[j] = isLogarithmic(j, point) ? 1 : point[j];
        }
        return region.length(step);
    }

    /** Tells a minimum from the other places where no step helps. */
    private End judge(double[] point, double cost, int[] rows, double @Nullable [] weights) {
        double noise = ROUNDING * (responseNorm(rows, weights) + size(point));
        // At an edge such as that of a square root the slope is infinite, and promises nothing; the step crosses it.
        region.step(Math.sqrt(cost), step);
        boolean isAtEdge = cost > noise * noise && !Double.isFinite(sumOfSquares(moved(point), rows, weights));
        double most = isAtEdge ? 0 : STALLED * cost + noise * Math.sqrt(cost);
        End end = new End(point, cost, Status.CONVERGED, 0);
        for (int j = 0; j < p; j++) {
            double gain = held[j] ? 0 : region.gainAlone(j);
            if (Double.isNaN(gain)) {
                return new End(point, cost, Status.FLAT, j);
            }
            if (gain > most) {
                most = gain;
                end = new End(point, cost, Status.STALLED, j);
            }
        }
        return end;
    }
}
