package lts.scale.absorb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.Factors;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Solution;
import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.linalg.panel.Panel;
import lts.linalg.panel.Within;
import lts.scale.inference.AdaptiveScale;
import lts.scale.inference.FastBootstrap;
import lts.scale.inference.PooledCovariance;
import lts.scale.inference.StartComparison;
import lts.scale.rho.Adaptation;
import lts.scale.rho.Score;
import lts.scale.rho.Tuning;
import lts.scale.steps.Estimator;
import lts.search.residuals.LocalResiduals;

/** One solve with absorbed factors: the M-S start, the M-step, for SMDM the D step and the M-step again, and the covariance. */
public final class AbsorbedFit {
    /** Two S searches on rows without factors. Each returns the coefficients of its minimum. */
    public interface Searches {
        double[] rough(Problem problem);

        double[] thorough(Problem problem);
    }

    /** What is left of the effects in a regressor enters the covariance by its square. */
    private static final double FOR_COVARIANCE = 1e-8;

    /** Residuals below this share of the typical response are rounding: some units in the last place, as each sweep adds one. */
    private static final double ROUNDING = 1e-15;

    /** But not beyond this share of its change within levels, or noise about a large origin would pass for an exact fit. */
    private static final double MOST_ROUNDING = 1e-6;

    /** In an exact fit, a row is on the fit within this multiple of the typical rounding. */
    private static final double EXACT_WIDTH = 100;

    private final Problem problem;
    private final Estimator estimator;
    private final int mostSteps;
    private final Run run;
    private final Panel panel;
    private final int rank;
    private final Standardisation units;
    private final PanelFit fit;
    private final Score score;
    private final List<Notice> warnings = new ArrayList<>();

    /**
     * Lays out a problem that has no intercept.
     *
     * @throws BadInputException if the factors do not suit it, or leave too few degrees of freedom
     */
    public AbsorbedFit(Problem problem, Factors factors, Estimator estimator, int mostSteps, Run run) {
        if (problem.hasIntercept() || factors.rows() != problem.n()) {
            throw new BadInputException(
                    problem.hasIntercept()
                            ? "absorbed factors take the place of the intercept; leave it out of the problem"
                            : "the factors have " + factors.rows() + " rows, but the problem has " + problem.n());
        }
        this.problem = problem;
        this.estimator = estimator;
        this.mostSteps = mostSteps;
        this.run = run;
        this.panel = Panel.of(factors.levels(), factors::multiplier);
        this.rank = panel.rank();
        int all = rank + problem.p();
        if (panel.rows() < all + 2
                || estimator.objective(panel.rows(), all).mScale().zerosNeeded(panel.rows()) <= all) {
            throw new BadInputException("too few rows: " + problem.n() + " of them leave too little beside the "
                    + (problem.n() - panel.rows() + all)
                    + " absorbed effects and slopes; absorb a factor with fewer levels");
        }
        this.units =
                new Standardisation(problem, panel, new Workers(run.settings().threads()));
        this.fit = new PanelFit(panel, units.columns, run);
        this.score = Score.of(estimator.second());
    }

    /** Returns the slopes and the M-scale of the start, with the final estimate and its effects. */
    public Solution solve(Searches searches) {
        List<double[]> warm = run.settings().warmStart().stream().toList();
        if (warm.stream().anyMatch(start -> start.length != problem.p())) {
            throw new BadInputException(
                    "the warm start has " + warm.get(0).length + " coefficients, not " + problem.p());
        }
        double[] response = Arrays.copyOf(fit.residuals, panel.rows());
        double scale = MsStart.find(
                fit, estimator, rank, warm.stream().map(units::fromOriginal).toList(), searches, run);
        double[] raw = units.toOriginal(fit.slopes);
        double typical = fit.view().sweep().newSelection().kth(response, response.length, response.length / 2 + 1);
        double rounding = Math.max(MsStart.EXACT, Math.min(MOST_ROUNDING, ROUNDING * typical));
        boolean exact = scale <= rounding;
        Estimate estimate = exact ? exact(EXACT_WIDTH * rounding) : finish(scale);
        Certificate claim = exact ? Certificate.optimal(0) : Certificate.of(Certificate.Kind.NONE);
        Solution solution = Solution.of(raw, exact ? 0 : scale * units.unit(), claim.withStoppedEarly(run.wasStopped()))
                .withEstimate(estimate)
                .withKernelFrom(fit.view().sweep().kernels()::name);
        for (Notice warning : warnings) {
            solution = solution.withNotice(warning);
        }
        return solution;
    }

    private Estimate exact(double rounding) {
        double[] weights = new double[panel.rows()];
        Arrays.setAll(weights, i -> Math.abs(fit.residuals[i]) <= rounding ? 1 : 0);
        return estimate(0, weights, 1, 1).withPooledCovariance(new double[problem.p()][problem.p()]);
    }

    private Estimate finish(double startScale) {
        double[] startResiduals = Arrays.copyOf(fit.residuals, panel.rows());
        boolean converged = mStep(startScale);
        Adaptation constants = estimator.adaptation();
        AdaptiveScale adapted = constants == null ? null : adapt(constants, startScale);
        double scale = adapted == null ? startScale : adapted.scale();
        if (adapted != null) {
            converged = mStep(scale) && converged && adapted.converged();
        }
        StartComparison.warning(startResiduals, fit.residuals, panel.rows(), scale)
                .ifPresent(warnings::add);
        Estimate estimate = estimate(scale, fit.view().weights(), score.weight(0), Tuning.rSquaredCorrection(score));
        Optional<double[]> covariance = !converged || !fit.isIdentified(score, scale)
                ? Optional.empty()
                : adapted == null
                        ? PooledCovariance.corrected(fit.view(), score, scale, rank + problem.p())
                        : PooledCovariance.adapted(fit.view(), score, adapted);
        if (covariance.isEmpty()) {
            warnings.add(Notice.warning(
                    "no-errors",
                    "there are no standard errors, as "
                            + (converged
                                    ? "the rows that the fit keeps do not determine every slope"
                                    : run.wasStopped()
                                            ? "the fit was stopped before it converged"
                                            : "the M-step did not converge; raise max-steps")));
            return estimate;
        }
        return estimate.withPooledCovariance(units.covarianceToOriginal(covariance.get()))
                .withLinearisation(linearisation(fit, score, scale, units));
    }

    /**
     * The effects answer to a change of the slopes by the curvature &psi;&prime;, so the regressors are swept again with those
     * weights (the theorem of Frisch, Waugh and Lovell). Static, so that the estimate keeps only what this needs.
     */
    private static Supplier<Optional<Linearisation>> linearisation(
            PanelFit fit, Score score, double scale, Standardisation units) {
        Panel panel = fit.panel;
        double[][] regressors = fit.regressors;
        double[] left = fit.residuals;
        Workers workers = fit.workers;
        return () -> {
            double[] curvatures = new double[panel.rows()];
            Arrays.setAll(curvatures, i -> score.curvature(left[i] / scale));
            Within within = new Within(panel, workers);
            within.weighSigned(curvatures);
            double[][] swept = Arrays.copyOf(regressors, regressors.length + 1);
            for (int j = 0; j < regressors.length; j++) {
                swept[j] = regressors[j].clone();
                within.sweep(swept[j], FOR_COVARIANCE * Math.sqrt(score.weight(0)));
            }
            swept[regressors.length] = left;
            Source source = Source.of(panel.rows(), swept.length, (i, j) -> swept[j][i]);
            LocalResiduals residuals = new LocalResiduals(
                    new Sweep(Dataset.copyOf(source), Kernels.forSize(source.cells()), Workers.ALONE));
            residuals.moveTo(new double[regressors.length]);
            return FastBootstrap.of(
                    residuals,
                    score,
                    scale,
                    FastBootstrap.ScaleResponse.none(panel.rows()),
                    i -> panel.order[i],
                    units::toOriginal);
        };
    }

    /** Runs the M-step, and leaves its weights filled and the regressors swept by them. */
    private boolean mStep(double scale) {
        boolean converged = new SweepingStep(fit, estimator.second(), scale).converge(mostSteps, run::shouldStop);
        fit.weigh(score, scale);
        fit.sweepRegressors(FOR_COVARIANCE * Math.sqrt(score.weight(0)));
        return converged && !run.wasStopped();
    }

    private AdaptiveScale adapt(Adaptation constants, double scale) {
        double[] leverages = AdaptiveScale.leverages(fit.view(), score, scale);
        fit.within.addLeverages(leverages);
        return AdaptiveScale.of(fit.view(), leverages, score, constants, scale, mostSteps);
    }

    /** Rows that are alone in a level are fitted exactly, and so have the full weight. */
    private Estimate estimate(double scale, double[] weights, double fullWeight, double correction) {
        double[] slopes = units.toOriginal(fit.slopes);
        double[] all = new double[problem.n()];
        Arrays.fill(all, 1);
        for (int i = 0; i < panel.rows(); i++) {
            all[panel.order[i]] = Math.max(0, Math.min(1, weights[i] / fullWeight));
        }
        double[][] effects = panel.effects(fit.residuals, units.unit(), row -> {
            double rest = problem.get(row, slopes.length);
            for (int j = 0; j < slopes.length; j++) {
                rest -= slopes[j] * problem.get(row, j);
            }
            return rest;
        });
        return Estimate.of(slopes, scale * units.unit())
                .withRowWeights(all, correction)
                .withEffects(effects);
    }
}
