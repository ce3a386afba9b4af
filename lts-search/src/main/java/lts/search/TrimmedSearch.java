package lts.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.search.engine.GlobalSearch;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.step.Candidate;

/**
 * The shared search for any {@link RowModel}: it minimises the sum of the h least costs of n rows. A C-step keeps those
 * rows, and takes the model's step on them. It begins from the author's starts, and from fits that lead from those to
 * p + 1 random rows. Nested samples, threads, restarts, limits and evidence are those of a {@link SearchSolver}. Immutable.
 */
public final class TrimmedSearch {
    private final SolverInfo info;
    private final Scheme scheme;

    /** Takes a description with the author's own parameters, to which those of the search are added. */
    public TrimmedSearch(SolverInfo info, Scheme scheme) {
        this.info = scheme.parameters.describe(info);
        this.scheme = scheme;
    }

    /** Returns the description with all its parameters. */
    public SolverInfo info() {
        return info;
    }

    /**
     * Returns the best parameters found, with the kept rows as the subset.
     *
     * @param models is asked for a model for each thread and each sample, from any thread
     * @param starts one or more, each with the p parameters
     * @throws BadInputException if a setting is wrong, p &lt; h &le; n fails, or no fit is found at which h rows have a cost
     */
    public Solution minimise(
            Supplier<? extends RowModel> models, int n, int h, List<double[]> starts, Settings settings) {
        info.check(settings);
        int p = starts.isEmpty() ? 0 : starts.get(0).length;
        List<Candidate> warm = settings.warmStart().map(Candidate::at).stream().toList();
        if (p == 0
                || starts.stream().anyMatch(start -> start.length != p)
                || warm.stream().anyMatch(start -> start.coefficients().length != p)) {
            throw new BadInputException("the search needs one or more starts, all with the same number of parameters");
        }
        if (h <= p || h > n) {
            throw new BadInputException("h = " + h + " is impossible: it must exceed the " + p
                    + " parameters, and there are " + n + " rows");
        }
        String kinds = settings.parameters().getOrDefault("start-kinds", "random");
        if (!Arrays.stream(kinds.split(",", -1)).map(String::strip).allMatch(List.of("random", "shape")::contains)) {
            throw new BadInputException("start-kinds cannot be '" + kinds + "' for " + info.id()
                    + ": it has random starts, and its own, which 'shape' asks for alone");
        }
        Run run = settings.start();
        List<Candidate> own =
                starts.stream().map(start -> Candidate.at(start.clone())).toList();
        RowLandscape landscape = new RowLandscape(models, IntStream.range(0, n).toArray(), h, own, run);
        Plan plan = scheme.parameters.plan(settings, landscape.dimension());
        Outcome outcome = GlobalSearch.run(landscape, plan, run, warm);
        if (!Double.isFinite(outcome.best().cost())) {
            throw new BadInputException("no start led to parameters at which " + h + " rows have a finite cost");
        }
        RowWalker walker = new RowWalker(landscape);
        Solution solution = finish(walker, outcome.best());
        if (outcome.rival() != null && solution.objective() != 0) {
            solution = solution.withRival(finish(walker, outcome.rival().candidate()));
        }
        return solution.withCertificate(outcome.describe(solution.certificate()).withStoppedEarly(run.wasStopped()));
    }

    private static Solution finish(RowWalker walker, Candidate best) {
        return Solution.of(best.coefficients(), walker.cost(best.coefficients()), Certificate.of(best.stability()))
                .withSubset(walker.kept());
    }

    @Override
    public String toString() {
        return info.toString();
    }
}
