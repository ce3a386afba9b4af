package lts.exact.subsets;

import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/**
 * The sum of squares of a regular factor with each of many rows, by substitution. Most proofs have up to three coefficients, where loops
 * would cost more than the arithmetic; so those are written out, with zeros for the missing ones.
 */
final class Additions {
    private static final int WRITTEN_OUT = 3;

    private final double[][] rows;
    private final int p;
    private final double[] inverses;

    /** Each row as three regressors and the response. */
    private final double[] padded;

    /** R in the same layout. */
    private final double[] r = new double[WRITTEN_OUT * (WRITTEN_OUT + 1)];

    private Qr factor;
    private double rss;

    Additions(double[][] rows) {
        this.rows = rows;
        this.p = rows[0].length - 1;
        this.inverses = new double[Math.max(p, WRITTEN_OUT)];
        this.factor = new Qr(p, Kernels.scalar());
        this.padded = new double[p > WRITTEN_OUT ? 0 : 4 * rows.length];
        for (int i = 0; i < padded.length / 4; i++) {
            System.arraycopy(rows[i], 0, padded, 4 * i, p);
            padded[4 * i + 3] = rows[i][p];
        }
    }

    void moveTo(Qr regular) {
        factor = regular;
        rss = regular.rss();
        regular.invertDiagonal(inverses);
        for (int j = 0; j < p && p <= WRITTEN_OUT; j++) {
            r[4 * j + 3] = regular.get(j, p);
        }
        r[1] = p > 1 ? regular.get(0, 1) : 0;
        r[2] = p > 2 ? regular.get(0, 2) : 0;
        r[6] = p > 2 ? regular.get(1, 2) : 0;
    }

    double rssWith(int row) {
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
