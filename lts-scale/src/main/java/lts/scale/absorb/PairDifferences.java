package lts.scale.absorb;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.linalg.panel.Panel;

/**
 * Pairs rows of one main level, so that their differences are free of its effect. Each row is paired with an anchor: the
 * row nearest the level's medians in all the columns. That is seldom an outlier, so an outlier spoils one difference and not
 * two, as it would among pairs drawn at random.
 */
final class PairDifferences {
    /** A larger level is dealt into random bunches of about this size, so that no one anchor decides for many rows. */
    private static final int BUNCH = 16;

    /** Minimum number of rows for each level and slope at which a panel can afford to lose a row in each bunch. */
    private static final long SPARE_ROWS = 4;

    private final Panel panel;
    private final int[] rows;
    private final int[] anchors;
    private int count;

    /** Takes a fit whose regressors and residuals have had their medians taken out, and the rows to pair, ascending. */
    PairDifferences(PanelFit fit, int[] chosen, SplittableRandom random) {
        panel = fit.panel;
        rows = new int[chosen.length];
        anchors = new int[chosen.length];
        double[] distances = new double[panel.rows()];
        for (int j = 0; j <= fit.slopes.length; j++) {
            double[] column = j < fit.slopes.length ? fit.regressors[j] : fit.residuals;
            for (int row : chosen) {
                distances[row] += column[row] * column[row];
            }
        }
        boolean deals = panel.rows() > SPARE_ROWS * (panel.mainLevels() + fit.slopes.length);
        int[] dealt = chosen.clone();
        for (int level = 0, end = 0; level < panel.mainLevels(); level++) {
            int first = end;
            while (end < chosen.length && chosen[end] < panel.starts[level + 1]) {
                end++;
            }
            int size = end - first;
            int bunches = deals ? Math.max(1, size / BUNCH) : 1;
            for (int i = 1; bunches > 1 && i < size; i++) {
                int other = first + random.nextInt(i + 1);
                dealt[first + i] = dealt[other];
                dealt[other] = chosen[first + i];
            }
            for (long k = 0; k < bunches && size > 0; k++) {
                pair(dealt, first + (int) (k * size / bunches), first + (int) ((k + 1) * size / bunches), distances);
            }
        }
    }

    private void pair(int[] dealt, int from, int to, double[] distances) {
        int anchor = dealt[from];
        for (int i = from; i < to; i++) {
            anchor = distances[dealt[i]] < distances[anchor] ? dealt[i] : anchor;
        }
        for (int i = from; i < to; i++) {
            if (dealt[i] != anchor) {
                rows[count] = dealt[i];
                anchors[count++] = anchor;
            }
        }
    }

    /** Returns a column's differences. */
    double[] of(double[] column) {
        double[] changes = new double[count];
        Arrays.setAll(changes, k -> Standardisation.change(panel, column, rows[k], anchors[k]));
        return changes;
    }
}
