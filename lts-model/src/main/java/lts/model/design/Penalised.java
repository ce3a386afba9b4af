package lts.model.design;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lts.api.Column;
import lts.api.Problem;
import lts.model.statistics.Coverage;
import lts.model.statistics.LeastSquares;

/** The kind of a linear model whose penalty selects among any number of regressors, aliased ones included. */
record Penalised() implements ModelKind {
    @Override
    public int elementalSize(int p) {
        return 0;
    }

    @Override
    public Coverage coverage(double alpha, int n, int p) {
        return Coverage.wide(alpha, n);
    }

    @Override
    public Problem problem(List<Column> columns, Column response, boolean intercept) {
        return Problem.penalised(columns, response, intercept);
    }

    @Override
    public double[] ordinary(LeastSquares rows) {
        double[] none = new double[rows.problem().p()];
        Arrays.fill(none, Double.NaN);
        return none;
    }

    @Override
    public Design tested(Design design, double[] coefficients) {
        return design.selected(coefficients);
    }

    @Override
    public Set<Diagnostic> diagnostics() {
        return Set.of(Diagnostic.NORMAL_ERRORS, Diagnostic.OTHER_TERMS, Diagnostic.SELECTION);
    }
}
