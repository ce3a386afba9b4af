package lts.scale.absorb;

import java.util.BitSet;
import java.util.SplittableRandom;
import lts.linalg.data.Sampling;
import lts.linalg.panel.Panel;

/** Draws the rows on which the start is searched: each row as likely as any other, but in bunches that share a main level. */
final class PanelSample {
    /** As many rows as the groups of the nested S search hold together. */
    private static final int LEAST_ROWS = 2000;

    /** With this many rows for each slope, the sample's slopes raise the scale of all the rows by about 1%. */
    private static final int ROWS_PER_SLOPE = 150;

    /** With this many rows for each level of the other factors, few such levels have a majority of outliers. */
    private static final int ROWS_PER_LEVEL = 30;

    /** A level gives this many rows if it has them: enough for its median to cost little. */
    private static final int BUNCH = 16;

    /** A regressor must change this often in the sample, if it does in the data, for a start to find its slope. */
    private static final int LEAST_CHANGES = 40;

    private PanelSample() {}

    /** Returns rows enough for the slopes and the other factors' effects, ascending; all unless a sample would save half. */
    static int[] of(Panel panel, double[][] regressors, SplittableRandom random) {
        return draw(panel, regressors, panel.otherLevels(), random);
    }

    /** Does the same for the slopes alone. */
    static int[] forSlopes(Panel panel, double[][] regressors, SplittableRandom random) {
        return draw(panel, regressors, 0, random);
    }

    private static int[] draw(Panel panel, double[][] regressors, int otherLevels, SplittableRandom random) {
        int n = panel.rows();
        double wanted = Math.max(LEAST_ROWS, (double) ROWS_PER_SLOPE * regressors.length)
                + (double) ROWS_PER_LEVEL * otherLevels;
        BitSet chosen = new BitSet(n);
        if (2 * wanted >= n) {
            chosen.set(0, n);
            return chosen.stream().toArray();
        }
        for (int level = 0; level < panel.mainLevels(); level++) {
            int size = panel.starts[level + 1] - panel.starts[level];
            double due = size * wanted / n;
            int taken = Math.max(Math.min(size, BUNCH), (int) due);
            if (random.nextDouble() * taken < due) {
                for (int row : Sampling.subset(size, taken, random)) {
                    chosen.set(panel.starts[level] + row);
                }
            }
        }
        for (double[] regressor : regressors) {
            addChanges(panel, regressor, chosen, random);
        }
        return chosen.stream().toArray();
    }

    /** Adds bunches of rows in which a regressor changes, as a rare dummy may nowhere in the sample. */
    private static void addChanges(Panel panel, double[] regressor, BitSet chosen, SplittableRandom random) {
        int changes = 0;
        for (int level = 0, row = chosen.nextSetBit(0), last = -1;
                row >= 0 && changes < LEAST_CHANGES;
                last = row, row = chosen.nextSetBit(row + 1)) {
            while (panel.starts[level + 1] <= row) {
                level++;
            }
            changes += last >= panel.starts[level] && Standardisation.change(panel, regressor, last, row) != 0 ? 1 : 0;
        }
        int levels = panel.mainLevels();
        long stride = Sampling.scatteringStride(levels, random);
        for (int k = 0; k < levels && changes < LEAST_CHANGES; k++) {
            int level = (int) (k * stride % levels);
            int end = panel.starts[level + 1];
            for (int row = panel.starts[level] + 1; row < end && changes < LEAST_CHANGES; row++) {
                if (Standardisation.change(panel, regressor, row - 1, row) != 0) {
                    chosen.set(Math.max(panel.starts[level], row - BUNCH / 2), Math.min(end, row + BUNCH / 2));
                    changes++;
                    row += BUNCH;
                }
            }
        }
    }
}
