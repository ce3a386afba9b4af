package lts.search.border;

import java.util.ArrayList;
import java.util.List;
import lts.linalg.data.Dataset;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/**
 * Visits the ways to complete a set of rows from a list of candidates, depth first, with one triangular factor for each
 * level. Adding a row never lowers the sum of squares, so a branch ends when the visitor finds that too high. It belongs
 * to one thread.
 */
public final class Completions {
    /** Receives the completions. */
    public interface Visitor {
        /** Returns true if the first {@code count} rows, which the factor stands for, cost too much to be of use. */
        boolean isHopeless(Qr factor, int[] rows, int count);

        /** Takes a whole subset that is not hopeless, and its factor. Both are overwritten afterwards. */
        void accept(Qr factor, int[] subset);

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

    /**
     * Fills a subset in every way from the first {@code count} candidates. Returns false if the visitor stopped it.
     *
     * @param base the factor of the subset's first {@code given} rows
     */
    public boolean visit(Qr base, int[] subset, int given, int[] candidates, int count, Visitor visitor) {
        int needed = subset.length - given;
        if (needed == 0) {
            if (!visitor.isHopeless(base, subset, given)) {
                visitor.accept(base, subset);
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
            subset[given + depth] = candidates[position[depth]++];
            data.row(subset[given + depth], row);
            factor.insert(row);
            if (visitor.isHopeless(factor, subset, given + depth + 1)) {
                continue;
            }
            if (depth == needed - 1) {
                visitor.accept(factor, subset);
            } else {
                position[depth + 1] = position[depth];
                depth++;
            }
        }
        return true;
    }
}
