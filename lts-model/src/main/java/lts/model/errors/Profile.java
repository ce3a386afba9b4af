package lts.model.errors;

import java.util.Arrays;
import java.util.stream.IntStream;
import lts.api.CurveShape;
import lts.api.Solution;
import lts.linalg.kernel.Kernels;
import lts.model.finish.Finished;
import lts.model.statistics.NonlinearRows;
import org.jspecify.annotations.Nullable;

/**
 * The least sum of squares of a curve's weighted rows, as a function of one parameter. An interval ends where that has risen by
 * as much as the linearisation's does at the symmetric interval's end, so the two agree wherever the curve is nearly linear in its
 * parameters, whatever the kind of standard errors. A <i>height</i> is the root of the rise, as a share of that amount.
 */
final class Profile {
    /** A symmetric interval stands if the heights at both of its ends are within this factor of 1. */
    private static final double STRAIGHT = 1.5;

    /** An end is found to within this share of its height, or of its distance. */
    private static final double TOLERANCE = 0.002;

    /** An end is open if it lies beyond this number of Wald margins or, for a positive parameter, beyond this factor. */
    private static final double MOST_MARGINS = 300;

    private static final double MOST_FACTOR = 1e4;

    /** Each fit starts from the one before, so a step is at most this many times the last, and at least its inverse. */
    private static final double GROWTH = 3;

    private static final int MOST_STEPS = 80;

    private final NonlinearRows rows;
    private final double[] weights;
    private final double[] estimate;

    private final @Nullable CurveShape shape;
    private final int j;
    private final double margin;
    private final boolean positive;

    /** How the linearisation's other parameters follow this one. */
    private final double[] slopes;

    private final double least;
    private final double allowed;

    Profile(Finished fit, NonlinearRows rows, int j, double margin) {
        this.rows = rows;
        this.weights = fit.weights();
        this.estimate = fit.coefficients();
        this.shape = rows.shape().orElse(null);
        this.j = j;
        this.margin = margin;
        this.positive = shape != null && shape.isPositive(j) && estimate[j] > 0;
        double[] column = fit.rows().covariance(fit.factor(), fit.scale()).matrix()[j];
        this.slopes = Arrays.stream(column).map(entry -> entry / column[j]).toArray();
        this.least = rows.squares(weights, estimate);
        this.allowed = margin * margin / column[j] * fit.scale() * fit.scale();
    }

    /**
     * Tells whether the symmetric interval will do. The linearisation's own points mostly show that without a fit.
     *
     * @param thorough whether to fit in any case, and from the problem's starts too
     */
    boolean isStraight(boolean thorough) {
        return !crossesZero()
                && IntStream.of(-1, 1).allMatch(side -> {
                    double[] guess = along(estimate, slopes, side * margin);
                    if (!thorough && isNear(rows.squares(weights, guess))) {
                        return true;
                    }
                    Solution fit = lowest(guess, estimate);
                    return isNear(squares(thorough ? orFromStarts(fit, guess[j]) : fit));
                });
    }

    private boolean crossesZero() {
        return positive && margin >= estimate[j];
    }

    private boolean isNear(double squares) {
        return height(squares) < STRAIGHT && height(squares) > 1 / STRAIGHT;
    }

    private static double squares(@Nullable Solution fit) {
        return fit == null ? Double.POSITIVE_INFINITY : fit.objective();
    }

    /** Follows the profile to one side until it reaches the height 1, or an edge of the curve's domain. */
    double end(int side) {
        double far = positive ? Math.log(MOST_FACTOR) : MOST_MARGINS * margin;
        double step = positive
                ? Math.min(margin / estimate[j], 1) / 2
                : Math.min(margin, Math.abs(estimate[j]) + margin / MOST_MARGINS) / 2;
        double[] inside = estimate;
        double[] direction = slopes;
        double distance = 0;
        double reached = 0;
        boolean blocked = false;
        boolean doubted = true;
        for (int k = 0; k < MOST_STEPS && distance < far && step > TOLERANCE * distance; k++) {
            double value = value(side * (distance + step));
            double[] guess = along(inside, direction, value - inside[j]);
            guess[j] = value;
            Solution fit = lowest(guess, inside);
            double height = height(squares(fit));
            if (doubted && height > 1 - TOLERANCE) {
                fit = orFromStarts(fit, value);
                doubted = height(squares(fit)) < height * (1 - TOLERANCE);
                height = height(squares(fit));
            }
            if (Math.abs(height - 1) < TOLERANCE) {
                return value;
            }
            // The step that would reach 1, were the profile straight between these two heights.
            double secant = height > reached ? step * (1 - reached) / (height - reached) : Double.POSITIVE_INFINITY;
            blocked = height > 1;
            if (fit == null || blocked) {
                step = Math.max(secant, step / GROWTH);
            } else {
                double[] last = inside;
                double[] next = fit.coefficients();
                direction = IntStream.range(0, next.length)
                        .mapToDouble(i -> (next[i] - last[i]) / (next[j] - last[j]))
                        .toArray();
                inside = next;
                distance += step;
                reached = height;
                step = Math.min(secant - step, GROWTH * step);
            }
        }
        return value(side
                * (distance < far && (blocked || step <= TOLERANCE * distance)
                        ? distance + step
                        : Double.POSITIVE_INFINITY));
    }

    /** A positive parameter's distances are logarithms. */
    private double value(double distance) {
        return positive ? estimate[j] * Math.exp(distance) : estimate[j] + distance;
    }

    private double height(double squares) {
        return Math.sqrt(Math.max(0, squares - least) / allowed);
    }

    private static double[] along(double[] from, double[] direction, double length) {
        double[] point = from.clone();
        Kernels.scalar().addScaled(length, direction, 0, point, 0, point.length);
        return point;
    }

    /** Fits the other parameters from a guess or, if that is worse, from their values at a known point. */
    private @Nullable Solution lowest(double[] guess, double[] known) {
        double[] plain = known.clone();
        plain[j] = guess[j];
        boolean usable =
                IntStream.range(0, guess.length).allMatch(i -> shape == null || !shape.isPositive(i) || guess[i] > 0);
        return descend(usable && rows.squares(weights, guess) < rows.squares(weights, plain) ? guess : plain);
    }

    /** A descent cannot leave a curve that has become a step, and so would end the interval too soon. The starts are smooth. */
    private @Nullable Solution orFromStarts(@Nullable Solution known, double value) {
        Solution best = known;
        for (double[] start : rows.starts()) {
            start[j] = value;
            Solution other = descend(start);
            best = squares(other) < squares(best) ? other : best;
        }
        return best;
    }

    private @Nullable Solution descend(double[] start) {
        // A shape can give one curve twice, as with top and bottom swapped, and the second is no part of the interval.
        return rows.descend(weights, start, j)
                .filter(fit -> shape == null || shape.canonical(fit.coefficients())[j] == start[j])
                .orElse(null);
    }
}
