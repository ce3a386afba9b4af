package lts.scale;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.linalg.data.Workers;
import lts.scale.search.Iteration;
import lts.scale.search.ReweightingWalker;
import lts.scale.search.ScaleLandscape;
import lts.scale.search.ScaleResult;
import lts.scale.search.SurrealWalker;
import lts.scale.steps.Estimator;
import lts.search.engine.IteratedSearch;
import lts.search.engine.Landscape;
import lts.search.engine.MultistartSearch;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;
import lts.search.engine.Walker;
import lts.search.regression.Regression;

/** The solvers for S, tau and MM: the shared search with reweighting steps. Stateless. */
public abstract class ScaleSolver implements Solver {
    private static final SearchParameters FAST_S = new SearchParameters(500, 1, 5, 500, 4);
    private static final SearchParameters FAST_TAU = new SearchParameters(500, 2, 5, 500, 4);
    private static final Parameter<Integer> SEGMENT_POINTS = Parameter.integer(
            "segment-points",
            3,
            0,
            50,
            "points tried between each elemental fit and the best, each half as far from the best");

    /** From this many rows on, the cost is so smooth that restarts find nothing. */
    private static final int MANY_ROWS = 20_000;

    private final Estimator.Kind kind;
    private final SearchParameters search;
    private final boolean restarts;
    private final SolverInfo info;

    private ScaleSolver(String id, Estimator.Kind kind, SearchParameters search, boolean restarts, String description) {
        this.kind = kind;
        this.search = search;
        this.restarts = restarts;
        this.info = search.describe(id, kind.name().toLowerCase(Locale.ROOT), description)
                .withParameters(Estimator.parameters(kind))
                .withParameters(Iteration.parameters())
                .withParameters(
                        restarts
                                ? List.of(IteratedSearch.EFFORT)
                                : id.equals("surreal") ? List.of(SEGMENT_POINTS) : List.of())
                .withCertifies(Certificate.Kind.STEP_STABLE)
                .withPriority(restarts ? 100 : id.startsWith("fast") ? 50 : 0);
    }

    @Override
    public final SolverInfo info() {
        return info;
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        return solve(problem, settings, ReweightingWalker::new);
    }

    final Solution solve(Problem problem, Settings settings, BiFunction<ScaleLandscape, Workers, Walker> walkers) {
        info.check(settings);
        Estimator estimator = Estimator.of(kind, settings);
        if (estimator.objective(problem.n(), problem.p()).mScale().zerosNeeded(problem.n()) <= problem.p()) {
            throw new BadInputException("too few rows: with " + problem.n() + " of them, any plane through "
                    + problem.p() + " has scale 0; use fewer regressors, or a lower breakdown");
        }
        Plan plan = search.plan(settings, problem.p());
        Iteration iteration = Iteration.of(settings);
        Regression regression = new Regression(problem, settings.start());
        Landscape landscape = new ScaleLandscape(regression, estimator, iteration, walkers);
        Outcome outcome = restarts
                ? IteratedSearch.search(landscape, plan, budget(problem), regression.run, regression.warmStarts())
                : MultistartSearch.search(landscape, plan, regression.run, regression.warmStarts());
        return new ScaleResult(regression, estimator).of(outcome, iteration.mostSteps());
    }

    private static IteratedSearch.Budget budget(Problem problem) {
        long p = problem.p();
        long work = Math.min((20_000 + 600 * p * p) * problem.n(), (long) (6e7 / (1 + p * p / 400.0)));
        return new IteratedSearch.Budget(problem.n() >= MANY_ROWS ? 0 : work, (int) Math.min(12, 4 + p / 2), 20);
    }

    /** Salibian-Barrera and Yohai (2006). */
    public static final class FastS extends ScaleSolver {
        public FastS() {
            super("fast-s", Estimator.Kind.S, FAST_S, false, "elemental starts, each with an I-step");
        }
    }

    /** Their baseline S0. */
    public static final class Resampling extends ScaleSolver {
        public Resampling() {
            super(
                    "s-resampling",
                    Estimator.Kind.S,
                    new SearchParameters(2400, 0, 5, 0, 0),
                    false,
                    "elemental starts, of which only the best get I-steps; a baseline");
        }
    }

    /** Ruppert (1992). Each start depends on the best before it, so it runs on one thread. */
    public static final class Surreal extends ScaleSolver {
        public Surreal() {
            super(
                    "surreal",
                    Estimator.Kind.S,
                    new SearchParameters(1100, 1, 1, 0, 0),
                    false,
                    "Ruppert's search, which improves only a new best fit; a baseline");
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            int points = settings.get(SEGMENT_POINTS);
            return solve(
                    problem,
                    settings.withThreads(1),
                    (landscape, workers) -> new SurrealWalker(landscape, workers, points));
        }
    }

    /** The default for S. */
    public static final class IteratedS extends ScaleSolver {
        public IteratedS() {
            super("iterated-s", Estimator.Kind.S, FAST_S, true, "fast-s, then restarts near its best fits");
        }
    }

    /** Salibian-Barrera, Willems and Zamar (2008), with the variants of Flores (2010). */
    public static final class FastTau extends ScaleSolver {
        public FastTau() {
            super("fast-tau", Estimator.Kind.TAU, FAST_TAU, false, "elemental starts, each with two reweighting steps");
        }
    }

    /** The default for tau. */
    public static final class IteratedTau extends ScaleSolver {
        public IteratedTau() {
            super("iterated-tau", Estimator.Kind.TAU, FAST_TAU, true, "fast-tau, then restarts near its best fits");
        }
    }

    /** Yohai (1987). The objective and the certificate are those of its S start. */
    public static final class Mm extends ScaleSolver {
        public Mm() {
            super("mm", Estimator.Kind.MM, FAST_S, true, "iterated-s, then the efficient M-step");
        }
    }
}
