package lts.model.design;

import java.util.Optional;
import java.util.Set;
import lts.api.Settings;
import lts.api.glm.GlmFit;
import lts.api.glm.GlmProblem;
import lts.model.statistics.LeastSquares;

/** The kind of a generalised linear model that has been fitted. Its residuals are Pearson's, and its rows have been tested by their own law. */
record Generalised(GlmProblem problem, GlmFit fit, Settings settings) implements ModelKind {
    @Override
    public Optional<GlmFit> likelihood() {
        return Optional.of(fit);
    }

    @Override
    public Set<Diagnostic> diagnostics() {
        return Set.of(Diagnostic.IDENTIFIABILITY, Diagnostic.OTHER_TERMS);
    }

    @Override
    public double[] ordinary(LeastSquares rows) {
        return fit.solver()
                .ordinary(problem, rows.ones(), fit.dispersion(), settings)
                .coefficients();
    }

    @Override
    public double pValue(int row, double studentised, double degreesOfFreedom) {
        return fit.test().pValues().applyAsDouble(row);
    }
}
