package lts.model.design;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lts.api.CurveProblem;
import lts.model.formula.Formula;

/**
 * The kind of a curve. Its design's formula has as terms only the variables that the curve reads, and its coefficients are
 * the curve's parameters.
 *
 * @param written the formula as R would write it
 * @param curve with the prior weights, and with no coverage yet
 */
record Nonlinear(
        String written, CurveForm form, CurveProblem curve, boolean needsAmounts, Optional<ParameterMap> parameterMap)
        implements ModelKind {
    /** The number of rows for each parameter from which the sandwich is used. */
    private static final int FOR_THE_SANDWICH = 5;

    @Override
    public boolean estimatesIntercept() {
        return false;
    }

    @Override
    public List<BitSet> terms(Formula formula) {
        return List.of();
    }

    @Override
    public String text(Formula formula) {
        return written;
    }

    @Override
    public Optional<CurveForm> predictor() {
        return Optional.of(form);
    }

    /** Eight doses without replicates are a usual design, and leave too few rows to trim. */
    @Override
    public double defaultAlpha(double ofSolver, int n, int p) {
        return n <= 2 * p ? 1 : ofSolver;
    }

    @Override
    public String otherUseOfCoverage() {
        return "the fit from which it starts";
    }

    @Override
    public Optional<String> whyNoDistances() {
        return Optional.of("on a curve, a row's pull does not follow its distance in the regressors");
    }

    @Override
    public Set<Diagnostic> diagnostics() {
        return Set.of(
                Diagnostic.NORMAL_ERRORS,
                Diagnostic.IDENTIFIABILITY,
                Diagnostic.POWER_OF_MEAN,
                Diagnostic.DOSES,
                Diagnostic.UNDEFINED_ROWS);
    }

    /** A curve has few rows for each parameter, often of a leverage near 1, and their own residuals then say little. */
    @Override
    public boolean poolsErrors(int n, int p) {
        return n < FOR_THE_SANDWICH * p;
    }

    @Override
    public String causeOfCurvature() {
        return "the curve may have the wrong shape";
    }
}
