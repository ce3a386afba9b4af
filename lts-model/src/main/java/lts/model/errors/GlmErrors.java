package lts.model.errors;

import java.util.List;
import java.util.Optional;
import lts.api.Linearisation;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.Student;

/**
 * The errors of a generalised linear model: the inverse of its information, as in R's {@code glm}, or the sandwich HC3 if it is
 * over-dispersed. Its R&sup2; is the share of the deviance that the regressors explain.
 */
public record GlmErrors(GlmFit glm) implements ErrorMethod {
    private static final ErrorMethod SANDWICH = new SandwichErrors(new NoErrors());

    @Override
    public Inference of(Finished fit) {
        boolean sandwich = glm.findings().overdispersed();
        boolean known =
                !sandwich && fit.design().glmProblem().family().dispersion() != ResponseFamily.Dispersion.PEARSON;
        return new Inference(
                sandwich ? SANDWICH.of(fit).covariance() : fit.rows().covariance(fit.factor(), fit.scale()),
                sandwich ? Inference.Basis.CORRECTED_ROWS : Inference.Basis.POOLED,
                known ? Student.INFINITE : fit.degreesOfFreedom(),
                0,
                null,
                explained(fit),
                List.of());
    }

    private RSquared explained(Finished fit) {
        Design design = fit.design();
        if (!design.hasIntercept()) {
            return new RSquared(Double.NaN, Double.NaN);
        }
        double whole = glm.solver()
                .ordinary(
                        design.glmProblem().withoutRegressors(),
                        glm.weights(),
                        glm.dispersion(),
                        design.request().settings())
                .deviance();
        double share = design.p() == 1 ? 0 : 1 - glm.solution().objective() / whole;
        return RSquared.adjusted(share, design, fit.degreesOfFreedom() + design.p(), design.p());
    }

    @Override
    public Optional<Linearisation> linearise(Finished fit) {
        return SANDWICH.linearise(fit);
    }
}
