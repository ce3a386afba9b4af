package lts.model.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lts.api.Column;
import lts.api.Problem;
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

    /** Only the problem of a penalty may have as few rows as a saturated model has. */
    @Override
    public Problem problem(List<Column> columns, Column response, boolean intercept) {
        return response.size() > problem.p()
                ? Problem.of(columns, response, intercept)
                : Problem.penalised(columns, response, intercept);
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
