package lts.search;

import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.search.engine.GlobalSearch;
import lts.search.engine.Outcome;
import lts.search.regression.DenseRows;
import lts.search.regression.Regression;
import lts.search.step.Rows;
import lts.search.step.Steps;

/**
 * A solver on the shared search. Give it an estimator's {@link Steps}, and it brings the rest: random starts and those from
 * the shape of the data, nested samples, threads, restarts, their parameters, limits, progress and evidence. Stateless.
 */
public abstract class SearchSolver implements Solver {
    private final SolverInfo info;
    private final Scheme scheme;

    /** Takes the solver's description with its own parameters, to which those of the search are added. */
    protected SearchSolver(SolverInfo info, Scheme scheme) {
        this.info = scheme.parameters.describe(info);
        this.scheme = scheme;
    }

    /**
     * Returns the method of one solve, whose parameters have been checked.
     *
     * @throws lts.api.BadInputException if the problem does not suit the estimator
     */
    protected abstract Method method(Problem problem, Settings settings);

    @Override
    public final SolverInfo info() {
        return info;
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        info.check(settings);
        Run run = settings.start();
        return search(problem, run, method(problem, settings));
    }

    /** Returns all the rows of a problem as the steps will see them, for work before or between searches. */
    protected final Rows rows(Problem problem, Run run) {
        Regression regression = regression(problem, run);
        return DenseRows.all(regression, regression.workers());
    }

    /** Runs the search with a method. A solver that needs several searches overrides {@link #solve}, and calls this. */
    protected final Solution search(Problem problem, Run run, Method method) {
        Settings settings = run.settings();
        RegressionLandscape landscape = new RegressionLandscape(regression(problem, run), method, info.has(Trait.WIDE));
        Outcome outcome = GlobalSearch.run(
                landscape,
                landscape.penalised
                        ? scheme.parameters.plan(settings, landscape.dimension())
                        : scheme.parameters.plan(settings, landscape.rows(), landscape.dimension()),
                run,
                landscape.regression.warmStarts());
        Rows rows = DenseRows.all(landscape.regression, landscape.regression.workers());
        Solution solution = method.finish(rows, outcome.best());
        if (outcome.rival() != null && solution.objective() != 0) {
            solution = solution.withRival(method.finish(rows, outcome.rival().candidate()));
        }
        Certificate claim = solution.certificate();
        return solution.withCertificate(
                outcome.describe(claim).withStoppedEarly(claim.stoppedEarly() || run.wasStopped()));
    }

    private Regression regression(Problem problem, Run run) {
        return new Regression(problem, run, !info.has(Trait.EQUIVARIANT));
    }

    @Override
    public String toString() {
        return info.toString();
    }
}
