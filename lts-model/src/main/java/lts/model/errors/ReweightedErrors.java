package lts.model.errors;

import java.util.List;
import lts.api.Notice;
import lts.api.Trait;
import lts.model.anomaly.OutlierTest;
import lts.model.finish.Finished;
import lts.model.solve.Solved;
import lts.model.statistics.Consistency;
import lts.model.statistics.Covariance;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Square;
import lts.model.statistics.Window;
import org.jspecify.annotations.Nullable;

/**
 * The errors of a least-squares refit to the accepted rows.
 *
 * @param naive whether to treat those rows as given, as robustbase does, in place of the {@link ReweightedVariance}
 */
public record ReweightedErrors(boolean naive) implements ErrorMethod {
    /** Gives the naive errors where there is such a refit, and otherwise the estimator's own with a warning. */
    public static Inference naive(Finished fit, ErrorMethod own) {
        return own instanceof ReweightedErrors
                ? new ReweightedErrors(true).of(fit)
                : own.of(fit)
                        .with(List.of(Notice.warning(
                                NOT_NAIVE,
                                "naive errors are for reweighted LTS, so the choice has no effect on this estimator")));
    }

    /** The code of that warning. */
    public static final String NOT_NAIVE = "not-naive";

    @Override
    public Inference of(Finished fit) {
        Solved solved = fit.solved();
        int n = fit.design().n();
        int p = fit.design().p();
        int h = solved.coverage().h();
        Window kept = fit.within(h == n ? Double.MAX_VALUE : Consistency.CUTOFF * fit.scale());
        kept = fit.scale() > 0 ? kept : new Window(n - fit.rows().sweep().count(fit.weights(), n, 0), 0);
        ReweightedVariance variance =
                ReweightedVariance.of(n, p, naive ? n : h, fit.rawScale(), fit.scale(), kept, fit::within);
        List<Notice> notices = solved.solver().has(Trait.TRIMMED_SQUARES)
                ? List.of()
                : List.of(
                        Notice.warning(
                                "refit",
                                "the estimates are not those of "
                                        + solved.solver().estimator()
                                        + ", which are the raw ones, but a least-squares refit to the rows near them; its standard errors were calibrated only for LTS"));
        RSquared rSquared = RSquared.ofRefit(fit, kept);
        if (variance.cleanLimit() > 0 && !fit.design().regressors().isEmpty()) {
            rSquared = rSquared.adjustedBy(fit, variance);
            OutlierTest clean = fit.outlierTest().get();
            Covariance unequal = clean.spread().isEqual() ? null : underUnequalSpread(fit, clean);
            if (unequal != null) {
                return new Inference(
                        unequal,
                        Inference.Basis.POOLED,
                        clean.degreesOfFreedom(),
                        clean.scale(),
                        clean.spread(),
                        rSquared,
                        notices);
            }
        }
        Covariance covariance =
                kept.count() > p ? fit.rows().covariance(fit.factor(), variance.sigma()) : Covariance.unknown(p);
        return new Inference(
                covariance,
                Inference.Basis.POOLED,
                (int) variance.degreesOfFreedom(),
                variance.errorScale(),
                null,
                rSquared,
                notices);
    }

    /**
     * The influences of {@link ReweightedVariance}, with q and c in each row's own spread &sigma;. With &lt;w&gt; = &Sigma;wxx&prime;,
     * M = &lt;&xi;(c)&gt;&lt;T(q)&gt;<sup>&minus;1</sup> and B = &lt;&sigma;&sup2;T(q)&gt;, the covariance is &lt;P(c)&gt;<sup>&minus;1</sup>
     * (&lt;&sigma;&sup2;T(c)&gt; + MB + BM&prime; + MBM&prime;)&lt;P(c)&gt;<sup>&minus;1</sup>; null if a sum is singular.
     */
    private static @Nullable Covariance underUnequalSpread(Finished fit, OutlierTest clean) {
        LeastSquares rows = fit.rows();
        int n = fit.design().n();
        double[] raw = rows.newColumn();
        rows.residuals(fit.solved().solution().coefficients(), raw);
        double q =
                rows.sweep().newSelection().kth(raw, n, fit.solved().coverage().h()) / clean.scale();
        double c = Consistency.CUTOFF * fit.rawScale() / clean.scale();
        double[][] weights = new double[5][raw.length];
        for (int i = 0; i < n; i++) {
            if (clean.weights()[i] > 0) {
                double variance = 1 / clean.weights()[i];
                double spread = Math.sqrt(variance);
                weights[0][i] = Consistency.share(c / spread);
                weights[1][i] = Math.max(0, Consistency.squares(q / spread));
                weights[2][i] = variance * weights[1][i];
                double own = Math.max(0, Consistency.squares(c / spread));
                weights[3][i] = weights[0][i] - own;
                weights[4][i] = variance * own;
            }
        }
        Square share = rows.gram(weights[0]).inverse();
        Square rawSlope = rows.gram(weights[1]).inverse();
        if (share == null || rawSlope == null) {
            return null;
        }
        Square shift = rows.gram(weights[3]).times(rawSlope);
        Square cross = shift.times(rows.gram(weights[2]));
        Square middle =
                rows.gram(weights[4]).plus(cross).plus(cross.transposed()).plus(cross.times(shift.transposed()));
        return rows.toOriginal(
                share.times(middle).times(share).entries(),
                clean.scale()
                        * (1 + ReweightedVariance.SMALL_SAMPLE * fit.design().p() / n));
    }
}
