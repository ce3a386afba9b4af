package lts.model.design;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.glm.GlmFit;
import lts.linalg.data.Sampling;
import lts.model.formula.Formula;
import lts.model.statistics.Coverage;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Student;

/**
 * All that the stages after the design need to know of a model's kind: its fit under row weights, its linearisation, its
 * checks and its predictor. The defaults are those of a plain linear model, whose fitted values are X&beta;.
 */
public interface ModelKind {
    ModelKind LINEAR = new ModelKind() {};

    /** Returns the factors whose levels have effects beside the coefficients. */
    default List<Factor> absorbed() {
        return List.of();
    }

    /** Returns the number of those effects that the rows can tell apart. With more than two factors it may be too high. */
    default int rank() {
        return 0;
    }

    /** Returns true if a formula's constant is the first coefficient. */
    default boolean estimatesIntercept() {
        return true;
    }

    /** Returns the terms of a formula that have coefficients of their own. */
    default List<BitSet> terms(Formula formula) {
        return formula.terms();
    }

    /** Returns the formula as R would write it. */
    default String text(Formula formula) {
        return formula.text();
    }

    /** Returns the curve that a saved model predicts by; empty if it predicts by X&beta;. */
    default Optional<CurveForm> predictor() {
        return Optional.empty();
    }

    /** Returns how the coefficients give the model's parameters, if some of those are fixed or belong to levels. */
    default Optional<ParameterMap> parameterMap() {
        return Optional.empty();
    }

    /** Returns true if the one regressor is a dose or a concentration, which cannot be negative. */
    default boolean needsAmounts() {
        return false;
    }

    /** Returns the indices of the regressors that the rest of the model determines. */
    default BitSet aliased(List<Column> regressors, boolean intercept) {
        return Aliasing.find(regressors, intercept, regressors.get(0).size());
    }

    /** Returns what must be said before any fit. */
    default List<Notice> notices() {
        return List.of();
    }

    // The search.

    /** Returns the number of rows that any fit of p coefficients can pass through, which the coverage must exceed. */
    default int elementalSize(int p) {
        return p;
    }

    /** Returns the coverage for a share of n rows. */
    default Coverage coverage(double alpha, int n, int p) {
        return Coverage.ofAlpha(alpha, n, p);
    }

    /** Returns the share of n rows that is kept by default, given the solver's own. */
    default double defaultAlpha(double ofSolver, int n, int p) {
        return ofSolver;
    }

    /** Names what the coverage still affects if the estimator trims nothing. */
    default String otherUseOfCoverage() {
        return "the leverage distances";
    }

    /** Returns the id of the robust estimator that suits this kind. */
    default String robustEstimator() {
        return "lts";
    }

    default Problem problem(List<Column> columns, Column response, boolean intercept) {
        return Problem.of(columns, response, intercept);
    }

    default Solution solve(Solver solver, Problem problem, Settings settings) {
        return solver.solve(problem, settings);
    }

    // The fit under row weights.

    /** Returns the linear problem in which a solution's coefficients alone leave its residuals. */
    default Problem linearAt(Problem problem, Solution solution) {
        return problem;
    }

    /** Returns rows on which least squares under some weights gives the coefficients and residuals of the whole model. */
    default LeastSquares linearUnder(double[] weights, LeastSquares rows) {
        return rows;
    }

    /** Returns the rows to which the later stages apply {@link #linearUnder}, after a refit has led from some to others. */
    default LeastSquares afterRefit(LeastSquares before, LeastSquares after) {
        return after;
    }

    /** Returns the least-squares fit to all the rows; NaN if there is none. */
    default double[] ordinary(LeastSquares rows) {
        return linearUnder(rows.ones(), rows).ordinary();
    }

    /** Returns the design against whose least-squares fit the rows are tested, given a robust fit's coefficients. */
    default Design tested(Design design, double[] coefficients) {
        return design;
    }

    /** Returns columns less their least-squares fit, under some weights, by the absorbed factors. */
    default List<Column> within(List<Column> columns, double[] weights) {
        return columns;
    }

    /** Does the same for one variable, which need not be computed in every row. */
    default IntToDoubleFunction within(IntToDoubleFunction variable, double[] weights) {
        return variable;
    }

    /**
     * Adds the effects' part of each row's x&prime;(X&prime;WX)<sup>&minus;1</sup>x.
     *
     * @param spreads each row's standard deviation, as a multiple of the typical one
     */
    default void addLeverages(double[] weights, IntToDoubleFunction spreads, double[] leverages) {}

    /** Returns the number of absorbed levels in which no row has weight. Their effects cost no degrees of freedom. */
    default int emptyLevels(double[] weights) {
        return 0;
    }

    /** Returns the effects of the least-squares fit to some values, under some weights, by the absorbed factors alone. */
    default double[][] effectsIn(double[] values, double[] weights) {
        return new double[0][];
    }

    // Errors, tests and checks.

    /** Returns the fit of a generalised linear model, which has tested its own rows; empty where errors are taken to be normal. */
    default Optional<GlmFit> likelihood() {
        return Optional.empty();
    }

    /** Returns the two-sided p-value of a row's studentised residual, or NaN. */
    default double pValue(int row, double studentised, double degreesOfFreedom) {
        return Student.pValue(studentised, degreesOfFreedom);
    }

    /** Returns the multiple of a row's squared residual that the sandwich takes for its variance: that of HC3. */
    default double sandwichFactor(double leverage) {
        return 1 / ((1 - leverage) * (1 - leverage));
    }

    /** Returns true if n rows are too few for that sandwich, so that one scale serves them all. */
    default boolean poolsErrors(int n, int p) {
        return false;
    }

    /** Returns the factor by which the effects make clustered variances too small. */
    default double shrinkage(Factor clusters) {
        return 1;
    }

    /** Says why smaller models cannot be refitted by the loss of a larger one, if they cannot. */
    default Optional<String> whyNoNestedFits() {
        return Optional.empty();
    }

    /** Says why robust distances in the regressors do not measure leverage, if they do not. */
    default Optional<String> whyNoDistances() {
        return Optional.empty();
    }

    /** Returns the checks that apply beside those of every kind. */
    default Set<Diagnostic> diagnostics() {
        return Set.of(Diagnostic.NORMAL_ERRORS, Diagnostic.IDENTIFIABILITY, Diagnostic.OTHER_TERMS);
    }

    default boolean has(Diagnostic diagnostic) {
        return diagnostics().contains(diagnostic);
    }

    /** Names the likely cause of residuals that bend, where no other formula cures them. */
    default String causeOfCurvature() {
        return "an interaction or another term may be missing";
    }

    /** Returns a sample of the n rows, of about a given size, on which the model can be fitted. */
    default int[] sample(int n, int size) {
        return Sampling.fixed(n, size);
    }
}
