package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.heuristics.regression.Regression;
import lts.heuristics.search.Landscape;
import lts.heuristics.search.MultistartSearch;
import lts.heuristics.search.Outcome;
import lts.heuristics.search.SearchParameters;
import lts.heuristics.trimming.ConcentratingWalker;
import lts.heuristics.trimming.FinalFit;
import lts.heuristics.trimming.TrimmedLandscape;

/**
 * FAST-LTS (Rousseeuw and Van Driessen 2006; Jen&ccaron; 2.2): elemental starts, two C-steps for each, and the ten best
 * followed to a fixed point, with the nested extension for large n. Stateless.
 */
public final class FastLts implements Solver {
    /** When the intercept is replaced by the exact best one for the slopes. */
    private enum Adjust {
        AUTO,
        FINAL,
        EVERY_STEP,
        NEVER
    }

    /** Above this many rows the adjustment's sort would take as long as the whole search, and change next to nothing. */
    private static final int MOST_ROWS_ADJUSTED = 20_000;

    static final SearchParameters SEARCH = new SearchParameters(500, 2, 10, 300, 5);

    private static final Parameter<Adjust> INTERCEPT = Parameter.choice(
            "intercept",
            Adjust.AUTO,
            "when to adjust the intercept exactly; auto is final up to " + MOST_ROWS_ADJUSTED + " rows");
    private static final SolverInfo INFO = SolverInfo.of("fast-lts", "lts", "elemental starts and C-steps; the fastest")
            .withParameters(SEARCH.all())
            .withParameters(List.of(INTERCEPT))
            .withCertifies(Certificate.Kind.STEP_STABLE)
            .withPriority(50);

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        INFO.check(settings);
        Regression regression = new Regression(problem, settings.start());
        Adjust adjust = settings.get(INTERCEPT);
        Landscape landscape = new TrimmedLandscape(
                regression, (rows, workers) -> new ConcentratingWalker(rows, workers, adjust == Adjust.EVERY_STEP));
        Outcome outcome = MultistartSearch.search(
                landscape, SEARCH.plan(settings, problem.p()), regression.run, regression.warmStarts());
        boolean adjusts = adjust == Adjust.AUTO ? problem.n() <= MOST_ROWS_ADJUSTED : adjust != Adjust.NEVER;
        return FinalFit.of(regression, outcome, adjusts ? FinalFit.Polish.INTERCEPT : FinalFit.Polish.STEPS);
    }
}
