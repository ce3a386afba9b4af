package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.heuristics.exchange.Exchanges;
import lts.heuristics.exchange.ExchangingWalker;
import lts.heuristics.exchange.SubsetFit;
import lts.search.engine.IteratedSearch;
import lts.search.engine.Landscape;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.regression.Regression;
import lts.search.trimming.FinalFit;
import lts.search.trimming.TrimmedLandscape;

/** FAST-LTS, then chains of restarts near its best fits, with exchanges for the promising ones. The default for LTS. */
public final class IteratedLts extends TrimmingSolver {
    private static final ExchangingWalker.Method METHOD = new ExchangingWalker.Method(
            Exchanges.Rule.SHARP, SubsetFit.Factorization.INVERSE, ExchangingWalker.Schedule.POLISH, false, 1000);

    /** From this many rows on, the minima near the best differ by less than is worth a restart. */
    private static final int MANY_ROWS = 50_000;

    public IteratedLts() {
        super(
                FastLts.SEARCH
                        .describe("iterated", "lts", "fast-lts, then restarts and exchanges near its best fits")
                        .withParameters(List.of(IteratedSearch.EFFORT))
                        .withCertifies(Certificate.Kind.SWAP_STABLE)
                        .withPriority(100),
                FastLts.SEARCH);
    }

    @Override
    Solution solve(Regression regression, Plan plan, Settings settings) {
        Landscape landscape = new TrimmedLandscape(regression, METHOD);
        Outcome outcome = IteratedSearch.search(
                landscape, plan, budget(regression.problem), regression.run, regression.warmStarts());
        return FinalFit.of(regression, METHOD.confirm(regression, outcome), FinalFit.Polish.STEPS);
    }

    /** Local minima multiply with both n and p, while a pass over the rows costs more the wider they are. */
    private static IteratedSearch.Budget budget(Problem problem) {
        long n = problem.n();
        long p = problem.p();
        long passes = 2000 + 25 * n * p + 100 * p * p;
        long affordable = (long) (5e7 / (1 + p * p / 200.0));
        return new IteratedSearch.Budget(n >= MANY_ROWS ? 0 : Math.min(passes * n, affordable), 12, 30);
    }
}
