package lts.model.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.statistics.Covariance;

/**
 * What is known of the final coefficients' precision. What cannot be had is NaN.
 *
 * @param covariance empty if the coefficients are shrunk
 * @param degreesOfFreedom those of the t statistics
 * @param errorScale the standard deviation of a new row's error, if it is no outlier
 */
public record Inference(
        Covariance covariance,
        Basis basis,
        int degreesOfFreedom,
        double errorScale,
        RSquared rSquared,
        List<Notice> notices) {
    /** What a covariance was estimated from. */
    public enum Basis {
        /** One scale for all the rows. */
        POOLED,
        /** Each row's own residual. */
        ROWS,
        /** Resamples of the rows. */
        RESAMPLES,
        /** The influences of clusters, or resamples of them: one more than the degrees of freedom. */
        CLUSTERS
    }

    Inference with(Covariance other, Basis from, int freedom) {
        return new Inference(other, from, freedom, errorScale, rSquared, notices);
    }

    Inference with(List<Notice> more) {
        List<Notice> all = new ArrayList<>(notices);
        all.addAll(more);
        return new Inference(covariance, basis, degreesOfFreedom, errorScale, rSquared, all);
    }

    /** Returns the p standard errors. */
    public double[] standardErrors(int p) {
        double[][] matrix = covariance.matrix();
        return IntStream.range(0, p)
                .mapToDouble(j -> matrix.length == 0 ? Double.NaN : Math.sqrt(matrix[j][j]))
                .toArray();
    }
}
