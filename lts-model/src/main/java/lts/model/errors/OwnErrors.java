package lts.model.errors;

import java.util.List;
import lts.api.Estimate;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.Covariance;

/** The covariance that came with the estimate: a sandwich, or a pooled one. */
public final class OwnErrors implements ErrorMethod {
    @Override
    public Inference of(Finished fit) {
        Estimate own = fit.solved().solution().estimate().orElseThrow();
        Design design = fit.design();
        return new Inference(
                own.covariance()
                        .map(matrix -> new Covariance(matrix, own.covarianceRoot()))
                        .orElse(Covariance.unknown(design.p())),
                own.isCovariancePooled() ? Inference.Basis.POOLED : Inference.Basis.ROWS,
                Math.max(0, design.degreesOfFreedom()),
                fit.scale(),
                null,
                own.rowWeights().length == design.n()
                        ? RSquared.ofWeights(fit, own.rSquaredCorrection(), design.n(), design.p())
                        : new RSquared(Double.NaN, Double.NaN),
                List.of());
    }
}
