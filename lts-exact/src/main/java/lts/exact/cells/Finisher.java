package lts.exact.cells;

import lts.exact.proof.Incumbent;
import lts.exact.proof.SubsetBounds;
import lts.linalg.data.Source;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Qr;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;

/**
 * Ends the search in a box with few undecided rows, by fitting every way to complete the subset. Identical rows are taken
 * all or none, except for one group: the least sum of squares is concave in how many of each are taken.
 */
final class Finisher {

    /** The completions double with each group, so beyond this halving the box is always cheaper. */
    static final int MOST_GROUPS = 16;

    /** The relative error of a Gram matrix, which the inverse of its scaled determinant magnifies at most. */
    private static final double GRAM_ERROR = 1e-13;

    /** Below this scaled determinant the errors are too large to estimate. */
    private static final double LEAST_INDEPENDENCE = 1e-9;

    /** Work charged for factoring a completion, in visits to rows for each column. */
    private static final long WORK_FOR_A_COLUMN = 10;

    private final Geometry geometry;
    private final Incumbent incumbent;
    private final int[] subset;
    private final int size;
    private final Cholesky cholesky;
    private final SubsetBounds bounds;
    private final Rank rank;
    private final double[] row;
    private final int[] starts = new int[MOST_GROUPS + 2];
    private final int[] taken = new int[MOST_GROUPS];
    private final double[][] grams;
    private int groups;
    private double share;
    private long work;

    /** The first entries of {@code subset} are the rows that are in. */
    Finisher(Geometry geometry, Incumbent incumbent, int[] subset) {
        this.geometry = geometry;
        this.incumbent = incumbent;
        this.subset = subset;
        this.size = geometry.rows.columns;
        this.cholesky = new Cholesky(size);
        this.bounds = new SubsetBounds(geometry.coordinates, incumbent);
        this.rank = new Rank(size - 1);
        this.row = new double[size];
        this.grams = new double[MOST_GROUPS + 1][size * size];
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Finishes the box if it has at most {@code mostGroups} distinct undecided rows. Returns true if it did. */
    boolean finish(Undecided state, int mostGroups, double targetShare) {
        groups = 0;
        for (int i = 0; i < state.rows.rows() && state.needed > 0; i++) {
            if (i == 0 || geometry.twins[state.numbers[i]] != geometry.twins[state.numbers[i - 1]]) {
                if (groups == mostGroups) {
                    return false;
                }
                starts[groups++] = i;
            }
        }
        starts[groups] = state.rows.rows();
        share = targetShare;
        System.arraycopy(state.gram, 0, grams[0], 0, size * size);
        choose(state, 0, state.needed, -1);
        return true;
    }

    /** Takes each group whole or not at all, leaving one to make up the rest. */
    private void choose(Undecided state, int group, int needed, int partial) {
        if (group == groups) {
            if (partial < 0 ? needed == 0 : needed > 0 && needed < count(partial)) {
                if (partial >= 0) {
                    taken[partial] = needed;
                    add(state, partial, needed, grams[group]);
                }
                evaluate(state, grams[group]);
            }
            return;
        }
        int length = count(group);
        for (int way = 0; way < (partial < 0 && length > 1 ? 3 : 2); way++) {
            taken[group] = way == 1 ? length : 0;
            int open = way == 2 ? group : partial;
            int left = needed - taken[group];
            if (left >= 0 && left <= starts[groups] - starts[group + 1] + (open < 0 ? 0 : count(open))) {
                System.arraycopy(grams[group], 0, grams[group + 1], 0, size * size);
                add(state, group, taken[group], grams[group + 1]);
                choose(state, group + 1, left, open);
            }
        }
    }

    private int count(int group) {
        return starts[group + 1] - starts[group];
    }

    private void add(Undecided state, int group, int times, double[] gram) {
        Block block = state.rows;
        for (int j = 0; j < size && times > 0; j++) {
            double scaled = times * block.cells[j * block.stride + starts[group]];
            for (int k = j; k < size; k++) {
                gram[j * size + k] += scaled * block.cells[k * block.stride + starts[group]];
            }
        }
    }

    /** Normal equations dismiss a subset if they are sure; otherwise an orthogonal factorisation decides. */
    private void evaluate(Undecided state, double[] gram) {
        int p = size - 1;
        cholesky.factor(gram, size);
        work += WORK_FOR_A_COLUMN * size;
        double independence = 1;
        for (int j = 0; j < p; j++) {
            independence *= Math.max(0, cholesky.pivot(j)) / (gram[j * size + j] + 1);
        }
        if (independence > LEAST_INDEPENDENCE
                && cholesky.pivot(p) - GRAM_ERROR * gram[p * size + p] / independence >= bounds.target(share)) {
            return;
        }
        int at = subset.length - state.needed;
        for (int group = 0; group < groups; group++) {
            System.arraycopy(state.numbers, starts[group], subset, at, taken[group]);
            at += taken[group];
        }
        Qr factor = new Qr(p, Kernels.scalar());
        Source rows = geometry.coordinates.source();
        for (int number : subset) {
            factor.insert(rows.row(number, row));
        }
        work += 2L * size * subset.length;
        bounds.decide(factor, subset, share, true);
    }

    /**
     * Returns true if the rows that can be in a subset here have deficient rank, as when a dummy's coefficient is so large
     * that none of its rows fit. No bound could ever discard such a box, and none is needed: its fits can be moved to
     * pass through one more row at no cost, so some optimal subset has full rank.
     */
    boolean isRankDeficient(Undecided state) {
        rank.follow(subset, subset.length - state.needed, this::row);
        state.determined = rank.isFull();
        work += 2L * size * size;
        // Like rows stand together, so the two ends differ soonest.
        int count = state.needed == 0 ? 0 : state.rows.rows();
        for (int k = 0; k < count && !rank.isFull(); k++) {
            rank.add(row(state.numbers[k % 2 == 0 ? k / 2 : count - 1 - k / 2]));
        }
        return !rank.isFull();
    }

    private double[] row(int number) {
        return incumbent.regression.source.row(number, row);
    }
}
