package lts.spark.cluster;

import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Frame;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Curve;
import lts.linalg.kernel.Kernels;
import lts.linalg.kernel.Polynomial;
import lts.model.statistics.Consistency;
import lts.model.statistics.ReweightedVariance;
import lts.model.statistics.ReweightedVariance.Window;
import lts.model.statistics.TrimmedScales;
import lts.search.residuals.Refiner;
import lts.search.residuals.Residuals;

/** The usual reweighting of an LTS fit, on the cluster. */
final class ClusterReweighting {
    /** 1 within the cutoff and 0 beyond. */
    private static final Curve KEPT = Polynomial.zero(Consistency.CUTOFF).withCore(1, 1, 0);

    /** The square of the ratio to the cutoff within it, and 0 beyond. */
    private static final Curve KEPT_SQUARE = Polynomial.zero(Consistency.CUTOFF).withCore(1, 0, 1);

    private ClusterReweighting() {}

    static Refiner.Finished of(
            Residuals residuals, TrimmedScales scales, Refiner.Refined best, Frame frame, List<String> warnings) {
        double[] point = best.point().clone();
        double rawScale = scales.raw(best.cost(), warnings);
        double scale = rawScale;
        double window = 1e140;
        residuals.moveTo(point);
        if (scales.h() < scales.n()) {
            Qr kept = residuals.factor(scale, List.of(KEPT));
            scale = scales.reweighted(kept.rss(), (long) residuals.sums(scale, KEPT)[0], warnings);
            Kernels.scalar().addScaled(1, kept.leastSquares(), 0, point, 0, point.length);
            window = Math.max(scale, 1e-14);
            residuals.moveTo(point);
        }
        Qr accepted = residuals.factor(window, List.of(KEPT));
        Window inliers =
                new Window((long) residuals.sums(window, KEPT)[0], Math.pow(accepted.columnLength(scales.p()), 2));
        double variance =
                scales.h() < scales.n() && inliers.squares() > 0 && rawScale > 0 && inliers.count() > scales.p()
                        ? Math.pow(
                                ReweightedVariance.of(
                                                scales.n(),
                                                scales.p(),
                                                scales.h(),
                                                rawScale,
                                                window,
                                                inliers,
                                                limit -> within(residuals, limit))
                                        .sigma(),
                                2)
                        : inliers.squares() / (inliers.count() - scales.p());
        return new Refiner.Finished(
                point,
                scale,
                !accepted.hasFullRank()
                        ? new double[0][]
                        : frame.covarianceToOriginal(Arrays.stream(accepted.inverseGram())
                                .map(entry -> entry * variance)
                                .toArray()));
    }

    private static Window within(Residuals residuals, double limit) {
        double[] sums = residuals.sums(limit / Consistency.CUTOFF, KEPT, KEPT_SQUARE);
        return new Window((long) sums[0], sums[1] * limit * limit);
    }
}
