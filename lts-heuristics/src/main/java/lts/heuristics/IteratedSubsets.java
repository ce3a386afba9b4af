package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Run;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimizer;
import lts.api.SubsetMinimum;
import lts.heuristics.relaxation.SubsetLandscape;
import lts.search.engine.IteratedSearch;

/** The search of FAST-MCD for any subset function, followed by chains of restarts. The default subset minimizer. */
public final class IteratedSubsets implements SubsetMinimizer {
    private static final SolverInfo INFO = FastLts.SEARCH
            .describe("iterated", "subset", "elemental starts and C-steps, then restarts and exchanges")
            .withParameters(List.of(IteratedSearch.EFFORT))
            .withCertifies(Certificate.Kind.STEP_STABLE)
            .withPriority(100);

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public List<SubsetMinimum> minimize(SubsetFunction function, int h, Settings settings) {
        INFO.check(settings);
        Run run = settings.start();
        SubsetLandscape landscape =
                new SubsetLandscape(function, h, SubsetLandscape.Origin.ELEMENTAL, SubsetLandscape.Swap.MAX, run);
        // Local minima differ most in small samples. From some thousand rows on, they are too alike to be worth
        // restarts.
        long n = function.rows();
        long work = n >= 1000 ? 0 : Math.min(40_000 * n, 8_000_000);
        return landscape.minima(IteratedSearch.search(
                landscape,
                FastLts.SEARCH.plan(settings, landscape.dimension()),
                new IteratedSearch.Budget(work, 8, 30),
                run,
                List.of()));
    }
}
