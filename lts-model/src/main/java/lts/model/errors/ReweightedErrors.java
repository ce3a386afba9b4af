package lts.model.errors;

import java.util.List;
import lts.api.Notice;
import lts.api.Trait;
import lts.model.finish.Finished;
import lts.model.solve.Solved;
import lts.model.statistics.Consistency;
import lts.model.statistics.Covariance;
import lts.model.statistics.Window;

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
        Covariance covariance =
                kept.count() > p ? fit.rows().covariance(fit.factor(), variance.sigma()) : Covariance.unknown(p);
        List<Notice> notices = solved.solver().has(Trait.TRIMMED_SQUARES)
                ? List.of()
                : List.of(
                        Notice.warning(
                                "refit",
                                "the estimates are not those of "
                                        + solved.solver().estimator()
                                        + ", which are the raw ones, but a least-squares refit to the rows near them; its standard errors were calibrated only for LTS"));
        RSquared rSquared = RSquared.ofRefit(fit, kept);
        return new Inference(
                covariance,
                Inference.Basis.POOLED,
                (int) variance.degreesOfFreedom(),
                variance.errorScale(),
                variance.cleanLimit() > 0 && !fit.design().regressors().isEmpty()
                        ? rSquared.adjustedBy(fit, variance)
                        : rSquared,
                notices);
    }
}
