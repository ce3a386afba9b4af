package lts.search.descent;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Concentration: take a step that cannot raise the cost, and repeat until it no longer lowers it. With the step "refit the
 * h rows that fit best" this is the C-step of Rousseeuw and Van Driessen, for LTS in memory and on Spark, for the MCD, and
 * for whatever a plugin trims.
 *
 * <p>On many rows each step covers only a small, steady share of the way. Two successive steps show that share (Barzilai
 * and Borwein 1988), so the next is lengthened, and stands if it lowers the cost.
 *
 * @param mostSteps the number of steps after which the descent ends unconverged
 * @param tolerance a step that gains no more than this share of the cost is the last
 */
public record Descent(int mostSteps, boolean lengthens, double tolerance, BooleanSupplier stop) {
    /** At the normal, a C-step covers about a fourteenth of the way that is left. */
    public static final double LONGEST = 16;

    /** Early steps are erratic, so a length grows by at most this factor at a time. */
    private static final double MOST_GROWTH = 3;

    /** A step that raises the cost by less than this share has only met rounding errors. */
    private static final double ROUNDING = 1e-12;

    /** A cost and its step, over a workspace. */
    public interface Method {
        /** Moves the workspace to a point, and returns its cost. */
        double cost(double[] point);

        /** Returns the next point from the one whose cost was found last, which it must not change. */
        double[] step(double[] point);
    }

    /** Where a descent ended. The method's workspace is left there. */
    public record End(double[] point, double cost, boolean converged) {}

    /** Descends from the point whose cost the method found last. */
    public End from(Method method, double[] start, double startCost) {
        double[] point = start;
        double cost = startCost;
        double[] direction = new double[lengthens ? start.length : 0];
        double length = 1;
        for (int steps = 0; steps < mostSteps && !stop.getAsBoolean(); steps++) {
            double[] next = method.step(point);
            if (Arrays.equals(next, point)) {
                return new End(point, cost, true);
            }
            if (lengthens) {
                length = nextLength(length, direction, point, next);
                if (length > 1) {
                    double[] far = moved(point, direction, length);
                    double farCost = method.cost(far);
                    if (gains(cost, farCost)) {
                        point = far;
                        cost = farCost;
                        continue;
                    }
                    length = 1;
                }
            }
            double nextCost = method.cost(next);
            if (!(nextCost <= cost + ROUNDING * Math.abs(cost))) {
                return new End(point, method.cost(point), true);
            }
            if (!gains(cost, nextCost)) {
                return new End(next, nextCost, true);
            }
            point = next;
            cost = nextCost;
        }
        return new End(point, cost, false);
    }

    private boolean gains(double before, double after) {
        return before - after > tolerance * Math.abs(after) || (after < before && Double.isInfinite(after));
    }

    /** Replaces the last direction, which is 0 at first, by that from a point to the next, and compares the two. */
    private static double nextLength(double length, double[] direction, double[] point, double[] next) {
        double along = 0;
        double squares = 0;
        for (int j = 0; j < direction.length; j++) {
            double previous = direction[j];
            direction[j] = next[j] - point[j];
            along += previous * direction[j];
            squares += previous * previous;
        }
        double left = along / squares;
        return left > 0 ? Math.min(LONGEST, length / Math.max(1 - left, 1 / MOST_GROWTH)) : 1;
    }

    private static double[] moved(double[] from, double[] direction, double times) {
        double[] point = new double[from.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = from[j] + times * direction[j];
        }
        return point;
    }
}
