package lts.heuristics;

import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.heuristics.exchange.ExchangeSteps;
import lts.heuristics.exchange.Exchanges;
import lts.heuristics.exchange.SubsetFit;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.engine.SearchParameters;
import lts.search.trimming.FinalFit;

/**
 * The default for LTS: starts from the shape of the data and random ones, then chains of restarts near the best fits, with
 * exchanges for the promising ones.
 */
public final class IteratedLts extends TrimmingSolver {

    /** A polish begins at a refined fit and needs few exchanges; this only bounds the time of one that does not. */
    private static final int MOST_EXCHANGES = 1000;

    private static final ExchangeSteps.Algorithm POLISH = new ExchangeSteps.Algorithm(
            Exchanges.Rule.SHARP, SubsetFit.Factorization.INVERSE, ExchangeSteps.Schedule.POLISH, MOST_EXCHANGES);

    public IteratedLts() {
        super(
                SolverInfo.of(
                                "iterated",
                                "lts",
                                "starts from the data's shape and at random, then restarts and exchanges")
                        .withCertifies(Certificate.Kind.SWAP_STABLE)
                        .withPriority(100),
                Scheme.thorough());
    }

    @Override
    protected Method method(Problem problem, Settings settings) {
        return new Trimming(
                rows -> new ExchangeSteps(rows, POLISH),
                null,
                settings.get(SearchParameters.CLEAN_START) ? FinalFit.Polish.START : FinalFit.Polish.STEPS);
    }
}
