package lts.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.exact.adaptive.AdaptiveSearch;
import lts.exact.proof.Incumbent;
import lts.search.regression.Regression;
import lts.search.trimming.FinalFit;
import lts.search.trimming.TrimmedSteps;

/**
 * Adaptive-LTS (Mount et al. 2016). With Q the objective and h&prime; = h &minus; &lfloor;n &epsilon;q&rfloor;, a finished run
 * returns a fit whose &radic;(Q/(h&prime; &minus; 1)) at h&prime; is at most 1 + &epsilon;r times the least
 * &radic;(Q/(h &minus; 1)) at h among all slopes in the box. Stateless.
 */
public final class Adaptive implements Solver {

    /** A hundred million stages would take hours, so a search that is expected to need more is refused. */
    private static final double MOST_LOG_STAGES = 8;

    /** Keeps the estimate of the stages finite where no error at all is allowed. */
    private static final double FINEST_ACCURACY = 1e-4;

    private static final Parameter<Double> EPSILON_R = Parameter.number(
            "epsilon-r", 0.01, 0, Double.POSITIVE_INFINITY, "relative error allowed in the root of the objective");
    private static final Parameter<Double> EPSILON_Q =
            Parameter.number("epsilon-q", 0, 0, 1, "share of all rows by which the coverage may fall short");
    private static final Parameter<double[]> LOWER =
            Parameter.numbers("slope-min", "lower ends of the slope box, or one for all; estimated if empty");
    private static final Parameter<double[]> UPPER =
            Parameter.numbers("slope-max", "upper ends of the slope box, or one for all");
    private static final Parameter<Integer> SAMPLES =
            Parameter.integer("samples", 500, 1, 1_000_000, "elemental fits that guide the splits");
    private static final Parameter<Double> BOX_FACTOR = Parameter.number(
            "box-factor",
            2,
            1,
            Double.POSITIVE_INFINITY,
            "an estimated box holds this many times the expected number of clean samples");
    private static final Parameter<Integer> STEPS =
            Parameter.integer("steps", 2, 0, 1000, "C-steps for each cell's upper bound");
    private static final Parameter<Integer> STAGES =
            Parameter.integer("max-stages", 1_000_000, 0, Integer.MAX_VALUE, "the most cells to split");
    private static final SolverInfo INFO = SolverInfo.of(
                    "adaptive", "lts", "Adaptive-LTS: a guaranteed approximation within a box of slopes")
            .withTraits(TrimmedSteps.TRAITS)
            .withParameters(List.of(
                    EPSILON_R,
                    EPSILON_Q,
                    LOWER,
                    UPPER,
                    SAMPLES,
                    BOX_FACTOR,
                    STEPS,
                    STAGES,
                    FirstIncumbent.WARM,
                    FirstIncumbent.MEMORY))
            .withCertifies(Certificate.Kind.BOUNDED_IN_BOX);

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        INFO.check(settings);
        int reduced = problem.h() - (int) (problem.n() * settings.get(EPSILON_Q));
        if (reduced <= problem.p()) {
            throw new BadInputException(
                    "epsilon-q leaves " + reduced + " rows, too few for " + problem.p() + " coefficients");
        }
        AdaptiveSearch.Options options = options(problem, settings);
        Run run = settings.start();
        Incumbent incumbent = FirstIncumbent.incumbent(problem.withH(reduced), run, settings.get(FirstIncumbent.WARM));
        AdaptiveSearch.Result result = new AdaptiveSearch(incumbent, options).run();
        Solution solution = incumbent.solution();
        if (reduced < problem.h()) {
            solution = FinalFit.at(new Regression(problem, run), solution.coefficients());
        }
        if (solution.objective() == 0) {
            return solution;
        }
        double bound = Math.min(solution.objective(), result.lowerBound());
        Certificate.Box box = new Certificate.Box(
                Arrays.stream(result.lower()).boxed().toList(),
                Arrays.stream(result.upper()).boxed().toList(),
                problem.h(),
                reduced);
        double[] fit = solution.coefficients();
        int first = fit.length - result.lower().length;
        if (IntStream.range(0, fit.length - first)
                .anyMatch(j -> fit[first + j] < result.lower()[j] || fit[first + j] > result.upper()[j])) {
            solution = solution.withWarning("the best fit found lies outside the slope box, so the bound says nothing"
                    + " of its neighbours; widen the box");
        }
        if (!result.finished() && !run.wasStopped()) {
            solution = solution.withWarning(
                    "the search reached max-stages or its memory cap before the promised accuracy");
        }
        return solution.withCertificate(Certificate.boundedInBox(bound, box).withStoppedEarly(!result.finished()));
    }

    private static AdaptiveSearch.Options options(Problem problem, Settings settings) {
        int slopes = problem.p() - (problem.hasIntercept() ? 1 : 0);
        double[] lower = ends(settings, LOWER, slopes);
        double[] upper = ends(settings, UPPER, slopes);
        if (lower.length != upper.length || IntStream.range(0, lower.length).anyMatch(j -> lower[j] > upper[j])) {
            throw new BadInputException(
                    "a slope box needs both slope-min and slope-max, and no minimum above its maximum");
        }
        // The paper's cells grow about tenfold with each slope, at the default accuracy.
        double logStages = slopes
                * Math.log10(
                        2 + 2 / Math.sqrt(settings.get(EPSILON_R) + 2 * settings.get(EPSILON_Q) + FINEST_ACCURACY));
        if (logStages > MOST_LOG_STAGES
                && settings.timeLimit().isEmpty()
                && !settings.parameters().containsKey(STAGES.name())) {
            throw new BadInputException(
                    "solver 'adaptive' would need about 1e" + Math.round(logStages) + " stages for " + slopes
                            + " slopes, which is out of reach. Use the default solver, a larger epsilon-r, or a time limit");
        }
        return new AdaptiveSearch.Options(
                problem.h(),
                settings.get(EPSILON_R),
                lower,
                upper,
                settings.get(SAMPLES),
                settings.get(BOX_FACTOR),
                settings.get(STEPS),
                settings.get(STAGES),
                settings.get(FirstIncumbent.WARM),
                FirstIncumbent.memoryBytes(settings));
    }

    private static double[] ends(Settings settings, Parameter<double[]> parameter, int slopes) {
        double[] given = settings.get(parameter);
        if (given.length > 1 && given.length != slopes) {
            throw new BadInputException(
                    parameter.name() + " has " + given.length + " numbers, but the model has " + slopes + " slopes");
        }
        return given.length == 1
                ? DoubleStream.generate(() -> given[0]).limit(slopes).toArray()
                : given;
    }
}
