package lts.heuristics.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.api.Run;
import lts.linalg.data.Frame;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exchange of a kept row o for a trimmed row a that lowers the sum of squares most. With D = (1 &minus; d_oo)(1 +
 * d_aa) + d_oa&sup2;, the change is [e_a&sup2;(1 &minus; d_oo) &minus; e_o&sup2;(1 + d_aa) + 2 e_o e_a d_oa]/D;
 * Jen&ccaron;'s equations 2.39 and 2.70 are misprinted.
 *
 * <p>The trimmed rows are ordered by what they would add, and packed into small blocks for the SIMD kernels. A bound is
 * monotone in a row's residual and leverage, so one evaluation at their extremes rules out a block, or all later ones.
 */
public final class PairScan {
    /** How pairs are ruled out before d_oa is computed. No bound ever changes the choice. */
    public enum Bound {
        /** Every pair is computed. */
        NONE,
        /** Agull&oacute;'s bound on the ratio of the sums of squares (Jen&ccaron; 2.76). */
        RATIO,
        /** The numerator above with d_oa&sup2; &le; d_oo d_aa, which rules out far more. */
        NUMERATOR
    }

    /** An exchange and its change to the sum of squares. */
    record Exchange(int leaving, int entering, double change) {}

    /** Smaller gains, as a share of the sum of squares, may be rounding. */
    static final double NEGLIGIBLE = 1e-11;

    /** Trimmed rows share one bound in groups of two of the widest vectors. Larger groups would have looser bounds. */
    private static final int BLOCK = 16;

    /** Rows between two looks at the clock, which costs more than a row that the bounds rule out. */
    private static final int LOOK_EVERY = 256;

    /** Bounds are loosened by these shares, so that rounding never rules out a pair that gains. */
    private static final double BOUND_SLACK = 1e-9;

    private static final double RATIO_SLACK = 1e-12;

    /** Some trimmed rows, with the least residual and the greatest leverage among them and among all from them on. */
    private static final class Group {
        final Block block;
        final double[] residuals = new double[BLOCK];
        final double[] leverages = new double[BLOCK];
        boolean packed;
        double leastSquare;
        double mostLeverage;
        double laterLeastSquare;
        double laterMostLeverage;

        Group(int p) {
            block = new Block(BLOCK, p + 1);
        }
    }

    private final SubsetFit fit;
    private final Bound bound;
    private final Run run;
    private final long[] kept;
    private final long[] trimmed;

    private final List<Group> groups = new ArrayList<>();
    private final double[] cross = new double[BLOCK];
    private final double[] row;
    private long work;
    private int keptCount;
    private int trimmedCount;

    PairScan(SubsetFit fit, Bound bound, Run run) {
        this.fit = fit;
        this.bound = bound;
        this.run = run;
        this.kept = new long[fit.rows()];
        this.trimmed = new long[fit.rows()];

        this.row = new double[fit.p + 1];
    }

    /** Returns the pairs computed and the bounds tried so far. */
    long work() {
        return work;
    }

    /** Returns the best exchange that helps, or null if there is none. A stopped run or a limit on work ends the scan early. */
    @Nullable
    Exchange best(long mostWork) {
        listRows();
        int count = summariseGroups();
        Exchange best = null;
        double least = -NEGLIGIBLE * fit.rss();
        for (int k = keptCount - 1;
                k >= 0 && work < mostWork && ((k + 1) % LOOK_EVERY != 0 || !run.shouldStop());
                k--) {
            int leaving = (int) kept[k];
            double[] direction = null;
            for (int g = 0; g < count; g++) {
                work++;
                Group group = groups.get(g);
                if (isRuledOut(leaving, group.laterLeastSquare, group.laterMostLeverage, least)) {
                    break;
                }
                if (isRuledOut(leaving, group.leastSquare, group.mostLeverage, least)) {
                    continue;
                }
                direction = direction == null ? fit.direction(leaving) : direction;
                work += BLOCK;
                double change = scan(g, leaving, direction);
                if (change < least) {
                    int at = 0;
                    while (cross[at] != change) {
                        at++;
                    }
                    least = change;
                    best = new Exchange(leaving, (int) trimmed[g * BLOCK + at], change);
                }
            }
        }
        return best;
    }

    /**
     * Lists the rows of each side, each as its effect's bits above its number. A kept row gains only by an exchange for a trimmed one whose
     * effect is below its reach, e&sup2;/(1 &minus; &radic;d)&sup2;. The tests take no root, and share one branch that is seldom taken.
     */
    private void listRows() {
        double[] weights = fit.weights;
        double[] leverages = fit.leverages;
        double[] residuals = fit.residuals;
        int n = kept.length;
        double reach = 0;
        double cheapest = Frame.CLIP;
        for (int i = 0; i < n; i++) {
            double size = Math.abs(residuals[i]);
            double leverage = Math.abs(leverages[i]);
            if (!(beyond(weights[i], size, leverage, reach, cheapest) <= 0)) {
                if (weights[i] == 0) {
                    cheapest = Math.min(cheapest, Math.sqrt(fit.effectOf(i)));
                } else if (fit.effectOf(i) > 0) {
                    reach = Math.max(reach, size / Math.abs(1 - Math.sqrt(leverage)));
                }
            }
        }
        reach *= 1 + BOUND_SLACK;
        cheapest *= 1 - BOUND_SLACK;
        keptCount = 0;
        trimmedCount = 0;
        for (int i = 0; i < n; i++) {
            if (bound != Bound.NUMERATOR
                    || !(beyond(weights[i], Math.abs(residuals[i]), Math.abs(leverages[i]), cheapest, reach) < 0)) {
                double effect = fit.effectOf(i);
                long key = ((long) Float.floatToRawIntBits((float) effect) << 32) | i;
                if (weights[i] == 0) {
                    trimmed[trimmedCount++] = key;
                } else if (effect > 0) {
                    kept[keptCount++] = key;
                }
            }
        }
        // Only the ratio's bound tightens with the best change so far.
        if (bound != Bound.NUMERATOR) {
            Arrays.sort(kept, 0, keptCount);
        }
        Arrays.sort(trimmed, 0, trimmedCount);
    }

    /** Is positive if the root of a kept row's reach is above one limit, or that of a trimmed row's effect below another. */
    private static double beyond(double weight, double size, double leverage, double above, double below) {
        double gap = above - size;
        return weight * (above * above * leverage - gap * Math.abs(gap))
                + (1 - weight) * (below * below * (1 + leverage) - size * size);
    }

    private int summariseGroups() {
        int count = (trimmedCount + BLOCK - 1) / BLOCK;
        while (groups.size() < count) {
            groups.add(new Group(fit.p));
        }
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int g = count - 1; g >= 0; g--) {
            Group group = groups.get(g);
            group.packed = false;
            group.leastSquare = Double.POSITIVE_INFINITY;
            group.mostLeverage = 0;
            for (int k = g * BLOCK; k < Math.min(trimmedCount, (g + 1) * BLOCK); k++) {
                int index = (int) trimmed[k];
                group.leastSquare = Math.min(group.leastSquare, fit.residuals[index] * fit.residuals[index]);
                group.mostLeverage = Math.max(group.mostLeverage, fit.leverages[index]);
            }
            least = Math.min(least, group.leastSquare);
            most = Math.max(most, group.mostLeverage);
            group.laterLeastSquare = least;
            group.laterMostLeverage = most;
        }
        return count;
    }

    /** Returns true if no row with at least this squared residual and at most this leverage can beat a change. */
    private boolean isRuledOut(int leaving, double square, double leverage, double change) {
        double slack = 1 - fit.leverages[leaving];
        double own = fit.residuals[leaving] * fit.residuals[leaving];
        double rss = fit.rss();
        return switch (bound) {
            case NONE -> false;
            case RATIO ->
                (1 + leverage + square / rss) * (slack - own / rss)
                        > (1 + change / rss + RATIO_SLACK) * (slack + leverage);
            case NUMERATOR ->
                square * slack > own * (1 + leverage) + 2 * Math.sqrt(own * square * (1 - slack) * leverage);
        };
    }

    private double scan(int g, int leaving, double[] direction) {
        Group group = groups.get(g);
        Block block = group.block;
        if (!group.packed) {
            block.resize(Math.min(BLOCK, trimmedCount - g * BLOCK));
            for (int k = 0; k < block.rows(); k++) {
                int index = (int) trimmed[g * BLOCK + k];
                fit.sweep.data().row(index, row);
                for (int j = 0; j < fit.p; j++) {
                    block.cells[j * block.stride + k] = row[j];
                }
                group.residuals[k] = fit.residuals[index];
                group.leverages[k] = fit.leverages[index];
            }
            group.packed = true;
        }
        Kernels kernels = fit.sweep.kernels();
        kernels.residuals(block, direction, cross, 0);
        kernels.exchanges(
                cross,
                group.residuals,
                group.leverages,
                block.rows(),
                fit.residuals[leaving],
                1 - fit.leverages[leaving]);
        return kernels.least(cross, block.rows());
    }
}
