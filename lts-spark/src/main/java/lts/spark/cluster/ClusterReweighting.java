package lts.spark.cluster;

import java.util.Arrays;
import java.util.List;
import lts.api.Notice;
import lts.linalg.data.Frame;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.linalg.kernel.Polynomial;
import lts.linalg.kernel.RhoCurve;
import lts.model.errors.ReweightedVariance;
import lts.model.finish.LtsReweighting;
import lts.model.finish.TrimmedScales;
import lts.model.statistics.CleanRows;
import lts.model.statistics.Consistency;
import lts.model.statistics.Window;
import lts.search.residuals.Refiner;
import lts.search.residuals.Residuals;

/** The executors' rows, as the model's {@link LtsReweighting} and {@link ReweightedVariance} see them. */
final class ClusterReweighting implements LtsReweighting.Rows, CleanRows.Residuals {
    /** 1 within the scale and 0 beyond. */
    private static final RhoCurve KEPT = Polynomial.zero(1).withCore(1, 1, 0);

    /** The square of the ratio to the scale within it, and 0 beyond. */
    private static final RhoCurve KEPT_SQUARE = Polynomial.zero(1).withCore(1, 0, 1);

    /** No standardised residual is larger than this, and its square is still a double. */
    private static final double EVERY_ROW = 1e140;

    private final Residuals residuals;
    private final double trimmedSquares;
    private final double rounding;
    private final double[] point;

    /** Takes the raw fit, and the size of a standardised residual that is no more than rounding. */
    ClusterReweighting(Residuals residuals, Refiner.Refined raw, double rounding) {
        this.residuals = residuals;
        this.trimmedSquares = raw.cost();
        this.rounding = rounding;
        this.point = raw.point().clone();
    }

    Refiner.Finished finish(TrimmedScales scales, Frame frame, List<Notice> notices) {
        residuals.moveTo(point);

        LtsReweighting fit = LtsReweighting.of(this, scales, notices);

        int p = scales.p();
        if (fit.scale() == 0) {
            return new Refiner.Finished(point, 0, new double[p][p]);
        }
        boolean trims = scales.h() < scales.n();
        double limit = trims ? Consistency.CUTOFF * fit.scale() : EVERY_ROW;
        Qr accepted = residuals.factor(limit, List.of(KEPT));
        Window inliers = new Window((long) residuals.sums(limit, KEPT)[0], Math.pow(accepted.columnLength(p), 2));
        if (!accepted.hasFullRank() || inliers.count() <= p) {
            return new Refiner.Finished(point, fit.scale(), new double[0][]);
        }
        double sigma = ReweightedVariance.of(scales.n(), p, scales.h(), fit.rawScale(), fit.scale(), inliers, this)
                .sigma();
        double[] covariance = Arrays.stream(accepted.inverseGram())
                .map(entry -> entry * sigma * sigma)
                .toArray();
        return new Refiner.Finished(point, fit.scale(), frame.covarianceToOriginal(covariance));
    }

    @Override
    public double trimmedSquares() {
        return trimmedSquares;
    }

    @Override
    public boolean isExact(Window best) {
        return Math.sqrt(best.squares() / best.count()) <= rounding;
    }

    @Override
    public Window refit(double limit) {
        Qr kept = residuals.factor(limit, List.of(KEPT));
        long count = (long) residuals.sums(limit, KEPT)[0];
        Kernels.scalar().addScaled(1, kept.leastSquares(), 0, point, 0, point.length);
        residuals.moveTo(point);
        return new Window(count, kept.rss());
    }

    @Override
    public Window within(double limit) {
        return within(residuals, limit);
    }

    static Window within(Residuals residuals, double limit) {
        double[] sums = residuals.sums(limit, KEPT, KEPT_SQUARE);
        return new Window((long) sums[0], sums[1] * limit * limit);
    }
}
