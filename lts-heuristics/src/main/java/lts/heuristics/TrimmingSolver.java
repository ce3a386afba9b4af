package lts.heuristics;

import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.search.engine.MultistartSearch;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;
import lts.search.regression.Regression;
import lts.search.trimming.TrimmedLandscape;

/** What the LTS heuristics have in common: check the parameters, standardise, search. Stateless. */
abstract class TrimmingSolver implements Solver {
    private final SolverInfo info;
    private final SearchParameters search;

    TrimmingSolver(SolverInfo info, SearchParameters search) {
        this.info = info;
        this.search = search;
    }

    @Override
    public final SolverInfo info() {
        return info;
    }

    @Override
    public final Solution solve(Problem problem, Settings settings) {
        info.check(settings);
        Plan plan = search.plan(settings, problem.p());
        return solve(new Regression(problem, settings.start()), plan, settings);
    }

    abstract Solution solve(Regression regression, Plan plan, Settings settings);

    static Outcome search(Regression regression, Plan plan, TrimmedLandscape.Method method) {
        return MultistartSearch.search(
                new TrimmedLandscape(regression, method), plan, regression.run, regression.warmStarts());
    }
}
