package lts.search.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.Selection;

/**
 * The columns of rows that are mostly dummies of rare levels, as the kinds of start should see them. Dummies have no shape, and
 * their effects would hide that of the rest; so they are left out, and the others lose each level's median.
 */
final class WithinLevels {
    /** A column stands for a rare level if it has entries in no more than one row of so many. */
    private static final int ONE_IN = 5;

    private WithinLevels() {}

    static List<double[]> of(List<double[]> columns, int n, Selection selection) {
        List<double[]> measured = new ArrayList<>();
        List<int[]> levels = new ArrayList<>();
        int[] rows = new int[n];
        for (int j = 0; j < columns.size(); j++) {
            double[] column = columns.get(j);
            int count = 0;
            for (int i = 0; i < n; i++) {
                rows[count] = i;
                count += column[i] == 0 ? 0 : 1;
            }
            if (count * (long) ONE_IN > n || j == columns.size() - 1) {
                measured.add(column);
            } else if (count > 0) {
                levels.add(Arrays.copyOf(rows, count));
            }
        }
        for (double[] column : measured) {
            // The reference level has no dummy, so a constant must not be taken from the others alone.
            Kernels.scalar()
                    .standardise(
                            column, 0, n, selection.kthSigned(column.clone(), n, (n + 1) / 2), 1, Double.MAX_VALUE);
            for (int[] level : levels) {
                double[] own = new double[level.length];
                Arrays.setAll(own, k -> column[level[k]]);
                double median = selection.kthSigned(own, own.length, (own.length + 1) / 2);
                for (int row : level) {
                    column[row] -= median;
                }
            }
        }
        return measured;
    }
}
