package lts.heuristics.relaxation;

import java.util.stream.IntStream;
import lts.api.Run;
import lts.api.SubsetFunction;

/**
 * Projected-gradient descent to a vertex (Critchley et al. 6.2). Each move follows the centred gradient of the free weights
 * until one of them reaches 0 or 1, where it stays; so there are at most n moves.
 */
final class ProjectedGradient {

    /** The step is chosen to take a weight to its bound, and misses it by no more than this rounding. */
    private static final double AT_BOUND = 1e-12;

    private final double[] weights;
    private final double[] gradient;
    private final int[] free;
    private int count;

    private ProjectedGradient(double[] weights, double[] gradient, int n) {
        this.weights = weights;
        this.gradient = gradient;
        this.free = IntStream.range(0, n).toArray();
        this.count = n;
    }

    /** Moves the weights to a vertex or, if the gradient vanishes or the run is stopped, as far as it came. */
    static void descend(SubsetFunction function, double[] weights, double[] gradient, Run run) {
        ProjectedGradient descent = new ProjectedGradient(weights, gradient, function.rows());
        boolean moving = true;
        while (moving && descent.count > 1 && !run.shouldStop()) {
            moving = Double.isFinite(function.evaluate(weights, gradient)) && descent.move(descent.centre());
        }
    }

    /** Returns the mean derivative of the free weights, after fixing those at a bound that would have to cross it. */
    private double centre() {
        while (true) {
            double mean = 0;
            for (int k = 0; k < count; k++) {
                mean += gradient[free[k]] / count;
            }
            // Only the side with the larger excess is fixed in one round, as that moves the mean away from its rows.
            double outwards = 0;
            for (int k = 0; k < count; k++) {
                outwards += isBlocked(free[k], mean) ? gradient[free[k]] - mean : 0;
            }
            int left = 0;
            for (int k = 0; k < count; k++) {
                int i = free[k];
                if (!isBlocked(i, mean) || (gradient[i] - mean) * outwards < 0) {
                    free[left++] = i;
                }
            }
            if (left == count) {
                return mean;
            }
            count = left;
        }
    }

    private boolean isBlocked(int i, double mean) {
        return (weights[i] == 0 && gradient[i] > mean) || (weights[i] == 1 && gradient[i] < mean);
    }

    private boolean move(double mean) {
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double slope = mean - gradient[free[k]];
            if (slope != 0) {
                longest = Math.min(longest, ((slope > 0 ? 1 : 0) - weights[free[k]]) / slope);
            }
        }
        if (!Double.isFinite(longest)) {
            return false;
        }
        int left = 0;
        for (int k = 0; k < count; k++) {
            int i = free[k];
            double slope = mean - gradient[i];
            weights[i] += longest * slope;
            if (slope > 0 ? weights[i] > 1 - AT_BOUND : slope < 0 && weights[i] < AT_BOUND) {
                weights[i] = slope > 0 ? 1 : 0;
            } else {
                free[left++] = i;
            }
        }
        boolean progressed = left < count;
        count = left;
        return progressed;
    }
}
