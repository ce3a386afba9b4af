package lts.spark.cluster;

import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Frame;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Curve;
import lts.linalg.kernel.Kernels;
import lts.model.statistics.Consistency;
import lts.model.statistics.TrimmedScales;

/** LTS on the cluster: C-steps, lengthened as far as the last two suggest, then the usual reweighting. */
record TrimmingRefiner(TrimmedScales scales, int mostSteps, double tolerance) implements Refiner {
    /** 1 within the cutoff and 0 beyond. */
    private static final Curve KEPT = new Curve(Consistency.CUTOFF, 1, 1, 0, 0, 0, 0, 0, 0, 0);

    /** At the normal, a C-step covers about a fourteenth of the way that is left. */
    private static final double LONGEST = 16;

    private static double[] moved(double[] point, double[] step, double times) {
        double[] next = point.clone();
        Kernels.scalar().addScaled(times, step, 0, next, 0, next.length);
        return next;
    }

    private Qr trimmed(ClusterResiduals residuals, double[] point) {
        residuals.moveTo(point);
        return residuals.trimmed(scales.h());
    }

    private double squares(Qr factor) {
        return Math.pow(factor.columnLength(scales.p()), 2);
    }

    @Override
    public Refined refine(ClusterResiduals residuals, double[] start) {
        double[] point = start;
        Qr factor = trimmed(residuals, point);
        double stretch = 1;
        boolean converged = false;
        for (int steps = 0; steps < mostSteps && !converged; steps++) {
            double cost = squares(factor);
            double promised = cost - factor.rss();
            double[] next = moved(point, factor.leastSquares(), stretch);
            Qr there = trimmed(residuals, next);
            double gained = cost - squares(there);
            converged = !(LONGEST * promised > tolerance * cost) || (stretch == 1 && !(gained > 0));
            if (gained > 0) {
                point = next;
                factor = there;
            }
            // Along the step the cost falls by about promised * (2t - ct^2), whose minimum is at t = 1/c.
            stretch = gained > 0
                    ? Math.max(
                            1, Math.min(LONGEST, stretch * stretch / Math.max(1e-9, 2 * stretch - gained / promised)))
                    : 1;
        }
        return new Refined(point, squares(factor), Math.sqrt(squares(factor) / scales.h()), converged);
    }

    @Override
    public Finished finish(ClusterResiduals residuals, Refined best, Frame frame, List<String> warnings) {
        double[] point = best.point();
        double scale = scales.raw(best.cost(), warnings);
        double window = 1e140;
        residuals.moveTo(point);
        if (scales.h() < scales.n()) {
            Qr kept = residuals.factor(scale, List.of(KEPT));
            scale = scales.reweighted(kept.rss(), (long) residuals.sums(scale, KEPT)[0], warnings);
            point = moved(point, kept.leastSquares(), 1);
            window = Math.max(scale, 1e-14);
            residuals.moveTo(point);
        }
        Qr accepted = residuals.factor(window, List.of(KEPT));
        double variance = squares(accepted) / (residuals.sums(window, KEPT)[0] - scales.p());
        return new Finished(
                point,
                scale,
                !accepted.hasFullRank()
                        ? new double[0][]
                        : frame.covarianceToOriginal(Arrays.stream(accepted.inverseGram())
                                .map(entry -> entry * variance)
                                .toArray()));
    }

    @Override
    public double objective(double cost, double unit) {
        return cost * unit * unit;
    }
}
