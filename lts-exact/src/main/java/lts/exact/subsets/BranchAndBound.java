package lts.exact.subsets;

import java.util.ArrayList;
import java.util.List;
import lts.api.Problem;
import lts.exact.proof.Coordinates;
import lts.exact.proof.Proof;
import lts.exact.proof.SubsetBounds;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/**
 * Agull&oacute;'s branch and bound over subsets (Jen&ccaron; 2.6). A node is some chosen rows and the candidates for the
 * rest. A candidate that alone lifts the sum of squares to the target is dropped, and the node ends when too few remain.
 * The others are ordered by falling increase, so that the large subtrees begin with the worst rows.
 */
public final class BranchAndBound {
    /** The search recurses h deep, and keeps a list of candidates at each level. */
    private static final int MOST_ROWS = 2000;

    private final Proof proof;
    private final int h;
    private final int p;
    private final boolean sorts;
    private final double[][] rows;
    private final List<Level> levels = new ArrayList<>();
    private final int[] chosen;
    private final Kernels kernels;
    private final Qr trial;
    private final Additions additions;
    private final SubsetBounds bounds;
    private final double share;

    private record Level(Qr factor, int[] candidates, double[] sums) {}

    private BranchAndBound(Proof proof, Coordinates coordinates, boolean sorts, double share) {
        this.proof = proof;
        this.sorts = sorts;
        this.share = share;
        this.h = proof.regression.problem.h();
        this.p = proof.regression.problem.p();
        this.chosen = new int[h];
        this.bounds = new SubsetBounds(coordinates, proof.incumbent);
        this.kernels = proof.regression.kernels();
        this.trial = new Qr(p, Kernels.scalar());
        this.rows = new double[coordinates.rows.rows()][p + 1];
        for (int i = 0; i < rows.length; i++) {
            coordinates.source().row(i, rows[i]);
        }
        this.additions = new Additions(rows);
    }

    /**
     * Shows that no subset costs less than a share of the incumbent, which it improves on the way; false if stopped.
     *
     * @param sorts whether the rows and the candidates are ordered
     */
    public static boolean refute(Proof proof, boolean sorts, double share) {
        Problem problem = proof.regression.problem;
        long bytes = 8L * problem.h() * (2L * problem.n() + (problem.p() + 3L) * (problem.p() + 3));
        if (problem.n() > MOST_ROWS || bytes > proof.memoryBytes) {
            proof.giveUp("branch and bound over subsets cannot hold so many rows; use cells");
            return false;
        }
        proof.begin("nodes");
        return proof.search(coordinates -> new BranchAndBound(proof, coordinates, sorts, share).searchAll());
    }

    private boolean searchAll() {
        int[] order = new int[rows.length];
        double[] sizes = new double[rows.length];
        for (int i = 0; i < order.length; i++) {
            insert(i, Math.abs(rows[i][p]), i, order, sizes, sorts);
        }
        return search(0, order, 0, order.length);
    }

    /** Appends a candidate or, if asked, inserts it in falling order; lists arrive nearly ordered. */
    private static void insert(int row, double key, int count, int[] candidates, double[] keys, boolean ordered) {
        int place = count;
        for (; ordered && place > 0 && keys[place - 1] < key; place--) {
            keys[place] = keys[place - 1];
            candidates[place] = candidates[place - 1];
        }
        keys[place] = key;
        candidates[place] = row;
    }

    private Level level(int depth) {
        if (depth == levels.size()) {
            levels.add(new Level(new Qr(p, kernels), new int[rows.length - depth], new double[rows.length - depth]));
        }
        return levels.get(depth);
    }

    private boolean search(int depth, int[] offered, int from, int to) {
        Level level = level(depth);
        int needed = h - depth;
        if (needed == 0) {
            bounds.decide(level.factor(), chosen, share, false);
            return true;
        }
        double target = bounds.target(share);
        double doubt = depth < p ? Double.POSITIVE_INFINITY : 2 * bounds.doubt(level.factor(), depth);
        // The doubt is doubled for the substitution's own rounding.
        additions.moveTo(level.factor(), doubt < Double.POSITIVE_INFINITY);
        double root = Math.sqrt(target);
        double length = level.factor().columnLength(p) + root;
        int count = 0;
        int next = from;
        for (; next < to && count + to - next >= needed; next++) {
            double sum = additions.rssWith(offered, next, to);
            double sure = root + doubt * (length + Math.abs(rows[offered[next]][p]));
            if (!(sum > sure * sure || (sum > target && reachesWith(depth, offered[next])))) {
                insert(offered[next], sum, count++, level.candidates(), level.sums(), sorts && depth >= p);
            }
        }
        if (!proof.proceed(1, (next - from + 2L) * (p + 1))) {
            return false;
        }
        for (int k = count - needed; k >= 0; k--) {
            if (level.sums()[k] > bounds.target(share) && reachesWith(depth, level.candidates()[k])) {
                continue;
            }
            chosen[depth] = level.candidates()[k];
            Qr child = level(depth + 1).factor();
            child.copyFrom(level.factor());
            child.insert(rows[level.candidates()[k]]);
            if (!search(depth + 1, level.candidates(), k + 1, count)) {
                return false;
            }
        }
        return true;
    }

    /** Decides what the node's own factor cannot, as when its rows are still singular. */
    private boolean reachesWith(int depth, int candidate) {
        trial.copyFrom(levels.get(depth).factor());
        trial.insert(rows[candidate]);
        chosen[depth] = candidate;
        return bounds.reaches(trial, chosen, depth + 1, share);
    }
}
