package lts.curves;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lts.api.Certificate;
import lts.api.CurveProblem;
import lts.api.Notice;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.curves.LevenbergMarquardt.End;
import lts.curves.LevenbergMarquardt.Status;
import lts.search.TrimmedSearch;

/** One solve: the shared search, sized by the problem, and then the convergence of its best fit. */
final class CurveSearch {
    /** Number of random starts for a formula. A user's start may be far off, so that many fits to random rows fail. */
    static final int FORMULA_STARTS = 100;

    /** Number of those that are refined. */
    static final int FORMULA_KEEP = 5;

    /**
     * Number of random starts for a shape. With 25% of the rows bad, one of these sets of five is clean with probability
     * 0.96.
     */
    private static final int SHAPE_STARTS = 12;

    private static final int SHAPE_KEEP = 3;

    /** With fewer rows, a search is over before other threads have woken. */
    private static final int THREADED_FROM = 100;

    /** Each round lowers the cost, and one or two suffice unless a parameter is running off. */
    private static final int MOST_ROUNDS = 10;

    private final TrimmedSearch search;
    private final CurveProblem problem;
    private final Run run;
    private final LevenbergMarquardt steps;

    CurveSearch(TrimmedSearch search, CurveProblem problem, Run run) {
        this.search = search;
        this.problem = problem;
        this.run = run;
        this.steps = new LevenbergMarquardt(problem, run::shouldStop);
    }

    Solution solve() {
        List<double[]> starts =
                problem.shape().isPresent() ? problem.starts() : new FormulaStarts(problem, steps, run).all();
        Solution found = search(starts, sized(run.remaining(), starts.get(0)));
        int[] subset = found.subset();
        End end = steps.minimise(found.coefficients(), subset, null);
        if (problem.shape().isEmpty()) {
            // A formula may give one curve for several sets of parameters, and users expect those nearest their start.
            end = steps.orFromStarts(end, subset, null);
        }
        for (int round = 1; !fitsBest(end.parameters(), subset); round++) {
            Solution next = refined(end.parameters());
            subset = next.subset();
            boolean isSettled = steps.isNoWorse(end.cost(), next.objective(), subset, null);
            if (isSettled || round == MOST_ROUNDS) {
                end = new End(
                        next.coefficients(),
                        next.objective(),
                        isSettled ? end.status() : Status.UNFINISHED,
                        end.culprit());
                break;
            }
            end = steps.minimise(next.coefficients(), subset, null);
        }
        double[] parameters = Answers.canonical(problem, end.parameters());
        Solution answer = Answers.of(problem, parameters, steps.sumOfSquares(parameters, subset, null), end, run);
        if (end.converged() && FormulaStarts.areToBlame(problem, parameters)) {
            answer = answer.withNotice(Notice.warning(
                    "poor-start", "the curve fits little better than a constant. " + Answers.POOR_START));
        }
        return withEvidence(answer.withSubset(subset), found);
    }

    private Solution search(List<double[]> starts, Settings settings) {
        return search.minimise(
                () -> new LevenbergMarquardt(problem, run::shouldStop), problem.n(), problem.h(), starts, settings);
    }

    /** Takes C-steps from a point, and from nowhere else. */
    private Solution refined(double[] point) {
        return search(
                List.of(point),
                Settings.defaults()
                        .withCancellation(run::shouldStop)
                        .withWarmStart(point)
                        .with("starts", 0)
                        .with("effort", 0));
    }

    /** Fills in what the user has left open. */
    private Settings sized(Settings settings, double[] start) {
        Map<String, String> set = settings.parameters();
        Settings sized = set.containsKey("effort") ? settings : settings.with("effort", 0);
        if (problem.shape().isPresent()
                && Stream.of("starts", "keep", "stop", "contamination").noneMatch(set::containsKey)) {
            sized = sized.with("starts", SHAPE_STARTS).with("keep", SHAPE_KEEP);
        }
        if (problem.h() == problem.n() && settings.warmStart().isEmpty()) {
            // Where no row may be trimmed, a fit to a sample can be undefined in the other rows.
            sized = sized.withWarmStart(start);
        }
        return problem.n() < THREADED_FROM ? sized.withThreads(1) : sized;
    }

    /** Returns true if no row outside a subset fits better than one inside. */
    private boolean fitsBest(double[] parameters, int[] subset) {
        double worstKept = 0;
        double bestTrimmed = Double.POSITIVE_INFINITY;
        for (int i = 0, next = 0; i < problem.n(); i++) {
            double cost = steps.cost(i, parameters);
            if (next < subset.length && subset[next] == i) {
                next++;
                worstKept = Math.max(worstKept, cost);
            } else if (cost < bestTrimmed) {
                bestTrimmed = cost;
            }
        }
        return worstKept <= bestTrimmed;
    }

    private Solution withEvidence(Solution answer, Solution found) {
        Certificate searched = found.certificate();
        Solution described = answer.withCertificate(answer.certificate()
                .withMultistart(searched.multistart().orElseThrow())
                .withCleanChance(searched.cleanChance().orElse(Double.NaN))
                .withStartKind(searched.startKind().orElseThrow())
                .withStoppedEarly(searched.stoppedEarly() || run.wasStopped()));
        return found.rival()
                .map(rival -> described.withRival(Solution.of(
                                Answers.canonical(problem, rival.coefficients()),
                                rival.objective(),
                                Certificate.of(Certificate.Kind.NONE))
                        .withSubset(rival.subset())))
                .orElse(described);
    }
}
