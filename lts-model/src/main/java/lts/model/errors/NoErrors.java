package lts.model.errors;

import java.util.Arrays;
import java.util.List;
import lts.api.Notice;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.model.finish.Finished;
import lts.model.statistics.Covariance;

/** For coefficients whose covariance nobody knows. The R&sup2; is that of the weighted rows, and a 0 uses up no freedom. */
public final class NoErrors implements ErrorMethod {
    @Override
    public Inference of(Finished fit) {
        SolverInfo solver = fit.solved().solver();
        int n = fit.design().n();
        int count = n - fit.rows().sweep().count(fit.weights(), n, 0);
        int spent = (int)
                Arrays.stream(fit.coefficients()).filter(value -> value != 0).count();
        boolean shrunk = solver.has(Trait.SHRINKS);
        return new Inference(
                Covariance.unknown(shrunk ? 0 : fit.design().p()),
                Inference.Basis.POOLED,
                Math.max(0, count - spent),
                fit.scale(),
                null,
                RSquared.ofWeights(fit, 1, count, spent),
                shrunk
                        ? List.of()
                        : List.of(Notice.warning(
                                "no-errors",
                                "there are no standard errors: the estimates are those of " + solver.estimator()
                                        + " itself, which gives none")));
    }
}
