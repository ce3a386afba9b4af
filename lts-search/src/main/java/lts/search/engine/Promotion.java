package lts.search.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses which minima of a sample deserve the next larger one. Most minima differ only by the sample's noise, so the best
 * few stand for them all. One that calls other rows outliers goes on too, unless it is clearly worse.
 */
final class Promotion {
    /** The best minima all go on while refining them together visits no more cells than this in a pass. */
    private static final int CELLS_FOR_NEIGHBOURS = 120_000;

    private static final int MOST_STORIES = 4;

    /** A variance that exceeds the best by this many times 1/&radic;rows is not explained by sampling. */
    private static final double MARGIN = 15;

    private Promotion() {}

    /** Takes the minima on a pool's rows, best first. */
    static List<Minimum> choose(List<Minimum> ranked, WalkerPool pool, Landscape next) {
        long affordable = CELLS_FOR_NEIGHBOURS / ((long) next.rows() * (next.dimension() + 1));
        List<Minimum> chosen =
                new ArrayList<>(ranked.subList(0, (int) Math.max(1, Math.min(affordable, ranked.size()))));
        if (chosen.size() < ranked.size()) {
            double share = Verdict.NEARLY_AS_GOOD + MARGIN / Math.sqrt(pool.landscape.rows());
            for (Minimum story : Verdict.stories(ranked, pool, Verdict.limit(ranked, pool, share), MOST_STORIES)) {
                if (!chosen.contains(story)) {
                    chosen.add(story);
                }
            }
        }
        return chosen;
    }
}
