package lts.scale.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import lts.api.Estimate;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.api.Solution;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.scale.rho.Adaptation;
import lts.scale.rho.Score;
import lts.scale.rho.Tuning;
import lts.scale.steps.Estimator;
import lts.scale.steps.FinalEstimate;
import lts.search.regression.Regression;
import lts.search.residuals.LocalResiduals;

/** Takes the minimum of a search to the estimator's own final estimate, with its inference and its warnings. */
public final class ScaleFinish {
    private final Regression regression;
    private final Estimator estimator;
    private final LocalResiduals residuals;
    private final int mostSteps;
    private final int n;

    /** The standardised scale at which the final equation holds: the M-scale, until a D step replaces it. */
    private double scale;

    /** Takes the M-scale of the minimum, which must be positive. */
    public ScaleFinish(
            Regression regression, Estimator estimator, LocalResiduals residuals, double scale, int mostSteps) {
        this.regression = regression;
        this.estimator = estimator;
        this.residuals = residuals;
        this.scale = scale;
        this.mostSteps = mostSteps;
        this.n = regression.problem.n();
    }

    /** Returns a solution, whose standardised coefficients are {@code raw}, with its final estimate. */
    public Solution of(Solution minimum, double[] raw, boolean converged) {
        Adaptation constants = estimator.adaptation();
        FinalEstimate last = constants == null
                ? FinalEstimate.of(estimator, residuals, raw, converged, scale, mostSteps)
                : adapted(constants, raw, converged);
        Solution solution = minimum;
        if (!converged) {
            solution = solution.withNotice(Notice.warning(
                    "not-converged",
                    "the refinement did not converge"
                            + (regression.run.wasStopped() ? " before it was stopped" : "; raise max-steps")));
        } else if (!last.converged()) {
            solution = solution.withNotice(Notice.warning(
                    "not-converged",
                    (constants == null ? "the M-step" : "an M-step or the D step")
                            + " did not converge; raise max-steps"));
        }
        double reported = constants == null ? minimum.objective() : scale * regression.unit();
        Estimate estimate = weighted(Estimate.of(regression.original(last.point()), reported), last);
        if (estimator.kind().hasMStep()) {
            estimate = estimate.withMStep(new FixedScaleStep(estimator.second(), reported, mostSteps));
            double[] before = residuals.sweep().newColumn();
            residuals.sweep().residuals(raw, before);
            solution = StartComparison.warning(before, residuals.values(), n, scale)
                    .map(solution::withNotice)
                    .orElse(solution);
        }
        if (last.covariance().length == 0) {
            return solution.withEstimate(estimate)
                    .withNotice(Notice.warning(
                            "no-errors", "there are no standard errors, as the estimate is not a regular minimum"));
        }
        double[][] covariance = last.covarianceIn(regression.frame);
        estimate = constants == null ? estimate.withCovariance(covariance) : estimate.withPooledCovariance(covariance);
        return solution.withEstimate(estimate.withCovarianceRoot(regression.frame.covarianceRoot(last.covariance()))
                .withLinearisation(new Lineariser(regression.source, regression.frame, estimator, raw, last, scale)));
    }

    /** The M, D and M of SMDM. */
    private FinalEstimate adapted(Adaptation constants, double[] raw, boolean rawConverged) {
        FinalEstimate first = FinalEstimate.mStep(estimator.second(), residuals, raw, scale, mostSteps);
        Score score = first.score();
        residuals.moveTo(first.point());
        double[] leverages = AdaptiveScale.leverages(residuals, score, scale);
        AdaptiveScale adapted = AdaptiveScale.of(residuals, leverages, score, constants, scale, mostSteps);
        scale = adapted.scale();
        FinalEstimate second = FinalEstimate.mStep(estimator.second(), residuals, first.point(), scale, mostSteps);
        boolean converged = rawConverged && first.converged() && adapted.converged() && second.converged();
        residuals.moveTo(second.point());
        double[] none = new double[0];
        double[] covariance =
                converged ? PooledCovariance.adapted(residuals, score, adapted).orElse(none) : none;
        return new FinalEstimate(second.point(), score, covariance, converged);
    }

    /** Leaves the residuals at the final fit. */
    private Estimate weighted(Estimate estimate, FinalEstimate last) {
        residuals.moveTo(last.point());
        residuals.weigh(scale, last.score().weights());
        residuals
                .sweep()
                .kernels()
                .standardise(residuals.weights(), 0, n, 0, 1 / last.score().weight(0), 1);
        return estimate.withRowWeights(Arrays.copyOf(residuals.weights(), n), Tuning.rSquaredCorrection(last.score()));
    }

    /** Keeps no array as long as the rows, since most fits are never linearised. */
    private record Lineariser(
            Source source, Frame frame, Estimator estimator, double[] raw, FinalEstimate last, double scale)
            implements Supplier<Optional<Linearisation>> {
        @Override
        public Optional<Linearisation> get() {
            Kernels kernels = Kernels.forSize(source.cells());
            LocalResiduals own =
                    new LocalResiduals(new Sweep(Dataset.of(source, frame, kernels), kernels, Workers.ALONE));
            own.moveTo(raw);
            FastBootstrap.ScaleResponse response = estimator.adaptation() == null
                    ? FastBootstrap.ScaleResponse.of(
                            own, estimator.objective(source.rows(), raw.length).mScale(), scale)
                    : FastBootstrap.ScaleResponse.none(source.rows());
            own.moveTo(last.point());
            return FastBootstrap.of(own, last.score(), scale, response, row -> row, frame::changeToOriginal);
        }
    }
}
