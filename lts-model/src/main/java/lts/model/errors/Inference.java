package lts.model.errors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lts.api.Notice;
import lts.model.anomaly.VarianceFunction;
import lts.model.statistics.Covariance;
import lts.model.statistics.Student;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the final coefficients' precision. What cannot be had is NaN.
 *
 * @param covariance empty if the coefficients are shrunk
 * @param degreesOfFreedom those of the t statistics
 * @param errorScale the standard deviation of a new row's error, if it is no outlier
 * @param spread the multiple of that scale in each row; null if it is 1 for all
 */
public record Inference(
        Covariance covariance,
        Basis basis,
        int degreesOfFreedom,
        double errorScale,
        @Nullable VarianceFunction spread,
        RSquared rSquared,
        List<Notice> notices) {
    /** What a covariance was estimated from. */
    public enum Basis {
        /** One scale for all the rows. */
        POOLED,
        /** Each row's own residual. */
        ROWS,
        /** Each row's own residual, enlarged for its leverage. */
        CORRECTED_ROWS,
        /** The rows' influences in the order of time. */
        SERIES,
        /** Resamples of the rows. */
        RESAMPLES,
        /** The influences of clusters, or resamples of them: one more than the degrees of freedom. */
        CLUSTERS
    }

    /** Returns the standard error of the j-th coefficient that is not aliased. */
    public double standardError(int j) {
        return covariance.matrix().length == 0
                ? Double.NaN
                : Math.sqrt(covariance.matrix()[j][j]);
    }

    /** Returns the half-width of its Wald interval. */
    public double margin(int j, double level) {
        return standardError(j) * Student.quantile(level, degreesOfFreedom);
    }

    Inference with(Covariance other, Basis from, int freedom) {
        return new Inference(other, from, freedom, errorScale, spread, rSquared, notices);
    }

    /** Returns this with nothing known of a coefficient whose variance rounding has made negative, as on a curve that is a step. */
    public Inference withoutNegativeVariances() {
        BitSet negative = new BitSet();
        for (int j = 0; j < covariance.matrix().length; j++) {
            negative.set(j, covariance.matrix()[j][j] < 0);
        }
        return negative.isEmpty() ? this : with(covariance.without(negative), basis, degreesOfFreedom);
    }

    /** Returns this for coefficients that are at no minimum, where a covariance means nothing. */
    public Inference withoutCovariance() {
        return with(Covariance.unknown(covariance.matrix().length), basis, degreesOfFreedom);
    }

    Inference with(List<Notice> more) {
        List<Notice> all = new ArrayList<>(notices);
        all.addAll(more);
        return new Inference(covariance, basis, degreesOfFreedom, errorScale, spread, rSquared, all);
    }
}
