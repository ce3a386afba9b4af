package lts.scale.search;

import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.Solution;
import lts.linalg.data.Sweep;
import lts.scale.inference.ScaleFinish;
import lts.scale.steps.Estimator;
import lts.scale.steps.Objective;
import lts.scale.steps.Reweigher;
import lts.search.regression.Regression;
import lts.search.residuals.LocalResiduals;
import lts.search.step.Candidate;

/** Turns a search's best candidate into the answer, with its objective computed from the problem's own numbers. */
public final class ScaleResult {
    private final Regression regression;
    private final Estimator estimator;
    private final Objective.Global objective;
    private final LocalResiduals residuals;
    private final int n;

    public ScaleResult(Regression regression, Estimator estimator) {
        this.regression = regression;
        this.estimator = estimator;
        this.n = regression.problem.n();
        this.objective = estimator.objective(n, regression.problem.p());
        this.residuals = new LocalResiduals(new Sweep(regression.data, regression.kernels(), regression.workers()));
    }

    /** Finishes the best candidate; an M-step takes at most {@code mostSteps} steps. */
    public Solution of(Candidate best, int mostSteps) {
        Reweigher fit = new Reweigher(objective, residuals, regression.problem.p(), null);
        fit.moveTo(best.coefficients());
        fit.finish();
        double[] coefficients = regression.original(fit.point());
        double scale = scale(coefficients, fit.scale());
        double value = objective.cost(residuals, scale) * regression.unit();
        boolean converged = best.stability() == Certificate.Kind.STEP_STABLE;
        Certificate certificate = value == 0 ? Certificate.optimal(0) : Certificate.of(best.stability());
        Solution solution = Solution.of(coefficients, value, certificate)
                .withKernelFrom(residuals.sweep().kernels()::name);
        if (value == 0) {
            return solution.withEstimate(exactEstimate(coefficients));
        }
        return new ScaleFinish(regression, estimator, residuals, scale, mostSteps).of(solution, fit.point(), converged);
    }

    /** Returns the objective at the problem's own coefficients. */
    public double objective(double[] coefficients) {
        return objective.cost(residuals, scale(coefficients, 0)) * regression.unit();
    }

    /** Returns the standardised scale of the problem's own residuals, and leaves them in the workspace. */
    private double scale(double[] coefficients, double guess) {
        regression.originalResiduals(coefficients, residuals.values());
        boolean exact = regression
                .rounding(coefficients, residuals.values(), (int)
                        objective.mScale().zerosNeeded(n))
                .isExactFit();
        residuals.sweep().kernels().standardise(residuals.values(), 0, n, 0, 1 / regression.unit(), Double.MAX_VALUE);
        return exact ? 0 : objective.scale(residuals, guess);
    }

    private Estimate exactEstimate(double[] coefficients) {
        double[] weights = new double[n];
        double limit = residuals.kth(objective.mScale().zerosNeeded(n));
        residuals.sweep().kernels().trim(residuals.values(), n, limit, weights);
        return Estimate.of(coefficients, 0)
                .withCovariance(new double[coefficients.length][coefficients.length])
                .withRowWeights(weights, 1);
    }
}
