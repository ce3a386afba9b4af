package lts.search.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Frame;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/**
 * The columns of rows that are mostly zeros, as the kinds of start should see them. Dummies of rare levels have no shape, and
 * their effects would hide that of the rest; so they are left out, and the others lose each level's median. Rare columns
 * that hold measurements can hold outliers too, so they stay; those that share no row, as the levels' own slopes, as one column.
 */
final class WithinLevels {
    /** A column is rare if it has entries in at most 1/{@value} of the rows. */
    private static final int ONE_IN = 5;

    private WithinLevels() {}

    static List<double[]> of(List<double[]> columns, int n, KthSelector selection) {
        List<double[]> measured = new ArrayList<>();
        List<int[]> levels = new ArrayList<>();
        int[] all = new int[n];
        double[] merged = new double[0];
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        // Under prior weights, the first column holds their roots in the place of ones, and so do the dummies.
        double[] first = Arrays.copyOf(columns.get(0), n);
        double[] roots = Arrays.stream(first).allMatch(cell -> cell > 0) ? first : ones;
        boolean weighted = false;
        for (int j = 0; j < columns.size(); j++) {
            double[] column = columns.get(j);
            int count = 0;
            for (int i = 0; i < n; i++) {
                all[count] = i;
                count += column[i] == 0 ? 0 : 1;
            }
            int[] rows = Arrays.copyOf(all, count);
            if (count * (long) ONE_IN > n || j == columns.size() - 1) {
                measured.add(column);
            } else if (isMultiple(column, rows, ones)) {
                levels.add(rows);
            } else if (isMultiple(column, rows, roots)) {
                levels.add(rows);
                weighted = true;
            } else if (count > 0 && !merge(column, rows, merged)) {
                merged = column;
                measured.add(column);
            }
        }
        for (double[] column : measured) {
            centre(column, weighted ? roots : ones, levels, selection);
        }
        return measured;
    }

    private static void centre(double[] column, double[] roots, List<int[]> levels, KthSelector selection) {
        int n = roots.length;
        for (int i = 0; i < n; i++) {
            column[i] /= roots[i];
        }
        // The reference level has no dummy, so a constant must not be taken from the others alone.
        Kernels.scalar().standardise(column, 0, n, selection.kthSigned(column.clone(), n, (n + 1) / 2), 1, Frame.CLIP);
        for (int[] level : levels) {
            double[] own = new double[level.length];
            Arrays.setAll(own, k -> column[level[k]]);
            double median = selection.kthSigned(own, own.length, (own.length + 1) / 2);
            for (int row : level) {
                column[row] -= median;
            }
        }
        Kernels.scalar().multiply(roots, 0, column, 0, n);
    }

    /** The columns' units are powers of two, so a dummy's ratios agree exactly. */
    private static boolean isMultiple(double[] column, int[] rows, double[] other) {
        return rows.length > 0
                && Arrays.stream(rows).allMatch(i -> column[i] / other[i] == column[rows[0]] / other[rows[0]]);
    }

    /** Copies a column's entries into another, unless that has one in any of their rows. Returns true if it did. */
    private static boolean merge(double[] column, int[] rows, double[] into) {
        if (into.length == 0 || Arrays.stream(rows).anyMatch(i -> into[i] != 0)) {
            return false;
        }
        for (int row : rows) {
            into[row] = column[row];
        }
        return true;
    }
}
