package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.statistics.Consistency;
import lts.model.statistics.Ranks;

/**
 * A robust Mahalanobis distance in the numeric regressors. It finds the rows that break a correlation, and so have a high
 * leverage though no regressor of theirs is far. Mean and covariance are those of the central rows of a sample, after a few concentration steps.
 */
final class JointDistance {
    /** Below this variance inflation factor the distance adds too little to those in each regressor to be worth a pass over the rows. */
    private static final double CORRELATED = 2;
    /** The first estimate keeps this share of the rows: it withstands a cluster of the rest. */
    private static final double CORE = 0.75;
    /** The number of concentration steps. */
    private static final int STEPS = 3;
    /** Minimum number of rows for each regressor, below which the covariance itself is too rough. */
    private static final int ROWS_FOR_EACH = 10;

    private JointDistance() {}

    /** Returns the rows beyond the distance that a share of normal rows exceed; none if the regressors are nearly uncorrelated. */
    static BitSet beyond(List<FarRows.Bulk> bulks, int[] sample, BitSet far, double share, Workers workers) {
        int q = bulks.size();
        int m = sample.length;
        if (q < 2 || m < ROWS_FOR_EACH * q) {
            return new BitSet();
        }
        Kernels kernels = Kernels.forSize((long) m * q);
        Sweep rows = new Sweep(Dataset.copyOf(source(bulks, m, k -> sample[k])), kernels, Workers.ALONE);
        double[] weights = rows.newColumn();
        for (int k = 0; k < m; k++) {
            weights[k] = far.get(sample[k]) ? 0 : 1;
        }
        Qr factor = rows.factor(weights, null);
        if (!factor.hasFullRank() || inflation(factor, q) < CORRELATED) {
            return new BitSet();
        }
        double[] distances = rows.newColumn();
        for (int step = 0; step < STEPS && factor.hasFullRank(); step++) {
            rows.squaredNorms(factor.whitener(q + 1), q + 1, distances);
            rows.newSelection().trim(distances, m, (int) (CORE * m), weights);
            factor = rows.factor(weights, null);
        }
        if (!factor.hasFullRank()) {
            return new BitSet();
        }
        // A leverage is 1/k plus a multiple of the squared distance, which the median makes consistent.
        double[] whitener = factor.whitener(q + 1);
        double centre = 1.0 / (int) (CORE * m);
        rows.squaredNorms(whitener, q + 1, distances);
        double limit = centre
                + (Ranks.median(Arrays.copyOf(distances, m)) - centre)
                        * Consistency.quantile(q, 1 - share)
                        / Consistency.quantile(q, 0.5);
        int n = bulks.get(0).axis().values().size();
        Sweep all = new Sweep(Dataset.view(source(bulks, n, i -> i), null), kernels, workers);
        double[] leverages = all.newColumn();
        all.squaredNorms(whitener, q + 1, leverages);
        BitSet beyond = new BitSet();
        for (int i = 0; i < n; i++) {
            if (leverages[i] > limit) {
                beyond.set(i);
            }
        }
        return beyond;
    }

    /** Returns the rows of a constant, the standardised regressors, and a response that nothing uses. */
    private static Source source(List<FarRows.Bulk> bulks, int rows, IntUnaryOperator row) {
        int q = bulks.size();
        return Source.of(
                rows,
                q + 2,
                (i, j) -> j == 0
                        ? 1
                        : j > q
                                ? i & 1
                                : Math.max(
                                        -Frame.CLIP,
                                        Math.min(Frame.CLIP, bulks.get(j - 1).distance(row.applyAsInt(i)))));
    }

    /** Returns the largest variance inflation factor. */
    private static double inflation(Qr factor, int q) {
        double[] inverse = factor.inverseGram();
        double most = 0;
        for (int j = 1; j <= q; j++) {
            double squares = Math.pow(factor.columnLength(j), 2) - Math.pow(factor.get(0, j), 2);
            most = Math.max(most, squares * inverse[j * (q + 1) + j]);
        }
        return most;
    }
}
