package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimizer;
import lts.api.SubsetMinimum;
import lts.heuristics.relaxation.SubsetLandscape;
import lts.search.engine.GlobalSearch;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;

/** The search of the default LTS solver for any subset function. The default subset minimizer, and so that of the MCD. */
public final class IteratedSubsets implements SubsetMinimizer {
    /** A step costs several times that of a regression, and the shape of the data says more; so there are fewer random starts. */
    private static final SearchParameters SEARCH = new SearchParameters(120, 2, 5, 300, 5, true, true);

    private static final SolverInfo INFO = SEARCH.describe(SolverInfo.of(
                    "iterated", "subset", "starts from the data's shape and at random, then restarts and exchanges")
            .withCertifies(Certificate.Kind.STEP_STABLE)
            .withPriority(100));

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public List<SubsetMinimum> minimize(SubsetFunction function, int h, Settings settings) {
        INFO.check(settings);
        SubsetLandscape landscape = new SubsetLandscape(
                function, h, SubsetLandscape.Origin.ELEMENTAL, SubsetLandscape.Swap.MAX, settings.start());
        Plan plan = SEARCH.plan(settings, landscape.rows(), landscape.dimension());
        // Short chains often agree on a minimum of the MCD that is not the least, so they are only for a low effort.
        plan = plan.effort() < 1 ? plan : plan.withPatience(SearchParameters.PATIENCE);
        return landscape.minima(GlobalSearch.run(landscape, plan, landscape.run, List.of()));
    }
}
