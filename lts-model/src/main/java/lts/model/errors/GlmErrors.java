package lts.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Linearisation;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import lts.linalg.kernel.Kernels;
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

    /** Separated rows have residuals near 0 whatever their coefficients are, so a sandwich gets the model's own variance of those added. */
    @Override
    public Inference completed(Finished fit, Inference inference) {
        if (inference.basis() == Inference.Basis.POOLED || glm.separated().isEmpty()) {
            return inference;
        }
        double[][] left = fit.rows()
                .covariance(
                        fit.factor(),
                        Math.sqrt(
                                glm.findings().overdispersed() ? glm.findings().pearsonRatio() : 1))
                .copy();
        List<double[]> vectors = new ArrayList<>();
        for (int j : glm.separated().stream().toArray()) {
            double deviation = Math.sqrt(left[j][j]);
            if (deviation > 0) {
                double[] vector =
                        Arrays.stream(left[j]).map(entry -> entry / deviation).toArray();
                IntStream.range(0, left.length)
                        .forEach(k -> Kernels.scalar().addScaled(-vector[k], vector, 0, left[k], 0, vector.length));
                vectors.add(vector);
            }
        }
        return inference.with(inference.covariance().plus(vectors), inference.basis(), inference.degreesOfFreedom());
    }
}
