package lts.search.engine;

import java.util.List;
import lts.api.Certificate;
import lts.api.Run;
import lts.linalg.data.Workers;
import lts.search.step.Candidate;

/** The whole search: starts and their refinement, then restarts near the best, then a look for a rival. */
public final class GlobalSearch {
    /** The share of outliers for which the chance of a clean start is stated, unless fewer rows are trimmed. */
    static final double HEAVY_CONTAMINATION = 0.4;

    /** Maximum number of products in a pass at which the best minimum is still polished without restarts. */
    private static final double MOST_POLISH_PRODUCTS = 2e6;

    private GlobalSearch() {}

    /** Searches from the plan's starts and from the given ones. However early it is stopped, it returns a candidate. */
    public static Outcome run(Landscape landscape, Plan plan, Run run, List<Candidate> given) {
        WalkerPool whole = new WalkerPool(landscape, new Workers(run.settings().threads()));
        MultistartSearch first = new MultistartSearch(whole, plan, run);
        Minima minima = first.search(given);
        // Restarts lower the cost, and settle which of two rivals has the lower; they do not change which rows are out.
        boolean agreed = plan.cleanStart() && OutlierPattern.rival(minima.ranked(), whole) == null;
        if (!agreed && plan.effort() > 0 && minima.best().cost() != Double.NEGATIVE_INFINITY) {
            Restarts restarts = new Restarts(whole, plan, run, minima, first.spread());
            if (restarts.isAffordable()) {
                restarts.run();
            } else if (landscape.rows() * Math.pow(landscape.dimension(), 2) <= MOST_POLISH_PRODUCTS
                    && !run.shouldStop()) {
                Minimum best = minima.best();
                minima.addImproved(best.movedTo(whole.walker(0).polish(best.candidate())));
            }
        }
        List<Minimum> ranked = minima.ranked();
        Certificate.Multistart evidence = first.evidence(minima);
        double clean = Math.pow(
                Math.max(1 - HEAVY_CONTAMINATION, (double) landscape.kept() / landscape.rows()), landscape.dimension());
        return new Outcome(
                ranked,
                agreed || run.wasStopped() ? null : OutlierPattern.rival(ranked, whole),
                evidence,
                1 - Math.pow(1 - clean, (double) evidence.starts()));
    }
}
