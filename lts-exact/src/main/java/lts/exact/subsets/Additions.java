package lts.exact.subsets;

import lts.linalg.factor.Qr;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;

/**
 * The sum of squares of a factor with each of many rows. A singular factor needs Givens rotations, which take several rows at
 * once. A regular one allows substitution. Most proofs have up to three coefficients, where its loops would cost more than the
 * arithmetic; so those are written out, with zeros for the missing ones.
 */
final class Additions {
    private static final int WRITTEN_OUT = 3;

    /** Two of the widest vectors. More rows would often be rotated in vain, as a node ends once too few candidates remain. */
    private static final int BATCH = 16;

    private final double[][] rows;
    private final int p;
    private final double[] inverses;

    /** Each row as three regressors and the response. */
    private final double[] padded;

    /** R in the same layout. */
    private final double[] r = new double[WRITTEN_OUT * (WRITTEN_OUT + 1)];

    /** The rows that were rotated last, and the place of the first in its list. */
    private final Block rotated;

    private int first;
    private boolean substitutes;
    private Qr factor;
    private double rss;

    Additions(double[][] rows) {
        this.rows = rows;
        this.p = rows[0].length - 1;
        this.inverses = new double[Math.max(p, WRITTEN_OUT)];
        this.rotated = new Block(BATCH, p + 1);
        this.factor = new Qr(p, Kernels.scalar());
        this.padded = new double[p > WRITTEN_OUT ? 0 : 4 * rows.length];
        for (int i = 0; i < padded.length / 4; i++) {
            System.arraycopy(rows[i], 0, padded, 4 * i, p);
            padded[4 * i + 3] = rows[i][p];
        }
    }

    /** Takes the factor, and whether its X has full rank. */
    void moveTo(Qr next, boolean regular) {
        factor = next;
        rss = next.rss();
        substitutes = regular;
        first = 0;
        rotated.resize(0);
        if (substitutes) {
            next.invertDiagonal(inverses);
            for (int j = 0; j < p && p <= WRITTEN_OUT; j++) {
                r[4 * j + 3] = next.get(j, p);
            }
            r[1] = p > 1 ? next.get(0, 1) : 0;
            r[2] = p > 2 ? next.get(0, 2) : 0;
            r[6] = p > 2 ? next.get(1, 2) : 0;
        }
    }

    /** Returns the sum of squares with the row at a place of a list. Places are asked for in turn, up to the end at most. */
    double rssWith(int[] list, int place, int end) {
        if (substitutes) {
            return substituted(list[place]);
        }
        if (place >= first + rotated.rows()) {
            rotate(list, place, Math.min(BATCH, end - place));
        }
        double left = rotated.cells[p * rotated.stride + place - first];
        return rss + left * left;
    }

    private void rotate(int[] list, int from, int count) {
        first = from;
        rotated.resize(count);
        for (int i = 0; i < count; i++) {
            double[] row = rows[list[from + i]];
            for (int j = 0; j <= p; j++) {
                rotated.cells[j * rotated.stride + i] = row[j];
            }
        }
        factor.rotateEach(rotated);
    }

    private double substituted(int row) {
        if (p > WRITTEN_OUT) {
            return factor.rssWith(rows[row], inverses);
        }
        double z0 = padded[4 * row] * inverses[0];
        double z1 = (padded[4 * row + 1] - r[1] * z0) * inverses[1];
        double z2 = (padded[4 * row + 2] - r[2] * z0 - r[6] * z1) * inverses[2];
        double residual = padded[4 * row + 3] - z0 * r[3] - z1 * r[7] - z2 * r[11];
        return rss + residual * residual / (1 + z0 * z0 + z1 * z1 + z2 * z2);
    }
}
