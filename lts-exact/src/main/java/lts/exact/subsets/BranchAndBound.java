package lts.exact.subsets;

import java.util.ArrayList;
import java.util.List;
import lts.exact.proof.Proof;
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
    private double share;

    private record Level(Qr factor, int[] candidates, double[] sums) {}

    /** With {@code sorts} false, neither the rows nor the candidates are ordered. */
    public BranchAndBound(Proof proof, boolean sorts) {
        this.proof = proof;
        this.sorts = sorts;
        this.h = proof.regression.problem.h();
        this.p = proof.regression.problem.p();
        int n = proof.regression.problem.n();
        this.rows = new double[n <= MOST_ROWS ? n : 0][p + 1];
        for (int i = 0; i < rows.length; i++) {
            proof.regression.data.row(i, rows[i]);
        }
        proof.begin("nodes");
    }

    /** Shows that no subset costs less than a share of the incumbent, which it improves on the way; false if stopped. */
    public boolean refute(double targetShare) {
        if (rows.length == 0 || 8L * h * (2L * rows.length + (p + 3L) * (p + 3)) > proof.memoryBytes) {
            proof.giveUp("branch and bound over subsets cannot hold so many rows; use cells");
            return false;
        }
        share = targetShare;
        double[] residuals = proof.incumbent.atBest().residuals();
        int[] order = new int[rows.length];
        double[] sizes = new double[rows.length];
        for (int i = 0; i < order.length; i++) {
            insert(i, Math.abs(residuals[i]), i, order, sizes, sorts);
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
            levels.add(new Level(
                    new Qr(p, Kernels.scalar()), new int[rows.length - depth], new double[rows.length - depth]));
        }
        return levels.get(depth);
    }

    private boolean search(int depth, int[] offered, int from, int to) {
        Level level = level(depth);
        int needed = h - depth;
        if (needed == 0) {
            proof.incumbent.offer(level.factor());
            return true;
        }
        double target = share * proof.incumbent.cost();
        int count = 0;
        int next = from;
        for (; next < to && count + to - next >= needed; next++) {
            double sum = level.factor().rssWith(rows[offered[next]]);
            if (!(sum >= target)) {
                insert(offered[next], sum, count++, level.candidates(), level.sums(), sorts && depth >= p);
            }
        }
        if (!proof.proceed(1, (next - from + 2L) * (p + 1))) {
            return false;
        }
        for (int k = count - needed; k >= 0; k--) {
            if (level.sums()[k] >= share * proof.incumbent.cost()) {
                continue;
            }
            Qr child = level(depth + 1).factor();
            child.copyFrom(level.factor());
            child.insert(rows[level.candidates()[k]]);
            if (!search(depth + 1, level.candidates(), k + 1, count)) {
                return false;
            }
        }
        return true;
    }
}
