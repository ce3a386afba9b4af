package lts.heuristics.border;

import java.util.ArrayList;
import java.util.List;
import lts.linalg.data.Dataset;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/**
 * Visits the ways to complete a set of rows from a list of candidates, depth first, with one triangular factor for each
 * level. Adding a row never lowers the sum of squares, so a branch ends when that reaches the visitor's cutoff. It belongs
 * to one thread.
 */
public final class Completions {
    /** Receives the completions. */
    public interface Visitor {
        /** Returns the sum of squares from which a branch is of no use; infinity to see them all. */
        double cutoff();

        /** Takes a completion below the cutoff: its factor, and the added rows. Both are overwritten afterwards. */
        void accept(Qr factor, int[] added);

        /** Is told of each node, and says whether to go on. */
        boolean proceed();
    }

    private final Dataset data;
    private final Kernels kernels;
    private final List<Qr> levels = new ArrayList<>();
    private final double[] row;

    public Completions(Dataset data, Kernels kernels) {
        this.data = data;
        this.kernels = kernels;
        this.row = new double[data.columns()];
    }

    /** Adds {@code needed} of the first {@code count} candidates in every way. Returns false if the visitor stopped it. */
    public boolean visit(Qr base, int[] candidates, int count, int needed, Visitor visitor) {
        int[] added = new int[needed];
        if (needed == 0) {
            if (base.rss() < visitor.cutoff()) {
                visitor.accept(base, added);
            }
            return true;
        }
        int[] position = new int[needed];
        int depth = 0;
        while (depth >= 0) {
            if (position[depth] > count - (needed - depth)) {
                depth--;
                continue;
            }
            if (!visitor.proceed()) {
                return false;
            }
            if (levels.size() == depth) {
                levels.add(new Qr(data.columns() - 1, kernels));
            }
            Qr factor = levels.get(depth);
            factor.copyFrom(depth == 0 ? base : levels.get(depth - 1));
            added[depth] = candidates[position[depth]++];
            data.row(added[depth], row);
            factor.insert(row);
            if (factor.rss() >= visitor.cutoff()) {
                continue;
            }
            if (depth == needed - 1) {
                visitor.accept(factor, added);
            } else {
                position[depth + 1] = position[depth];
                depth++;
            }
        }
        return true;
    }
}
