package lts.search.engine;

import java.util.List;

/**
 * Chooses which minima of a sample deserve the next larger one. Most minima differ only by the sample's noise, so the best
 * few stand for them all. One that calls other rows outliers goes on too, even if it looks much worse: the cost of a fit
 * through a tight cluster swings widely with the cluster's share of a sample.
 */
final class Promotion {
    /** The best minima all go on while refining them together visits no more cells than this in a pass. */
    private static final int CELLS_FOR_NEIGHBOURS = 120_000;

    /** A variance that exceeds the best by this many times 1/&radic;rows is not explained by sampling, even with such a cluster. */
    private static final double MARGIN = 120;

    /** A minimum on a sample of m rows misses that of all the rows by up to {@value}p/m of the variance. */
    private static final double SAMPLING_LOSS = 15;

    /** With this many rows for each coefficient, a trimmed fit misses that of all the rows by 15% of the variance at most. */
    private static final int DECIDING_ROWS_FOR_EACH = 100;

    private Promotion() {}

    /** Returns true if a sample shows which rows are out: it is large enough, and no fit with other outliers may yet win. */
    static boolean isDecided(List<Minimum> ranked, WalkerPool pool) {
        return pool.landscape.rows() >= (long) DECIDING_ROWS_FOR_EACH * pool.landscape.dimension()
                && OutlierPattern.bestAndDistinct(ranked, 1, pool, limit(ranked, pool), 2)
                                .size()
                        == 1;
    }

    /** Returns the cost on a pool's rows up to which a fit with other outliers may yet be the best on all the rows. */
    static double limit(List<Minimum> ranked, WalkerPool pool) {
        return OutlierPattern.limit(
                ranked, pool, OutlierPattern.NEARLY_AS_GOOD + MARGIN / Math.sqrt(pool.landscape.rows()));
    }

    /** Takes the minima on a pool's rows, best first, and returns those to refine on the next. */
    static List<Minimum> choose(List<Minimum> ranked, WalkerPool pool, WalkerPool next, boolean isLast) {
        long affordable = CELLS_FOR_NEIGHBOURS / ((long) next.landscape.rows() * (next.landscape.dimension() + 1));
        int neighbours = (int) Math.max(1, Math.min(affordable, ranked.size()));
        List<Minimum> chosen = OutlierPattern.bestAndDistinct(
                ranked, neighbours, pool, limit(ranked, pool), OutlierPattern.MOST_PATTERNS);
        return isLast && chosen.size() > neighbours ? contenders(chosen, pool, next) : chosen;
    }

    /** On all the rows there is no sampling noise, so one pass shows which minima are worth their refinement. */
    private static List<Minimum> contenders(List<Minimum> chosen, WalkerPool pool, WalkerPool all) {
        Minima judged = new Minima();
        for (Minimum minimum : chosen) {
            judged.add(minimum.movedTo(all.walker(0).improve(minimum.candidate(), 0, Double.POSITIVE_INFINITY)));
        }
        List<Minimum> ranked = judged.ranked();
        double limit = OutlierPattern.limit(
                ranked,
                all,
                OutlierPattern.NEARLY_AS_GOOD + SAMPLING_LOSS * pool.landscape.dimension() / pool.landscape.rows());
        while (ranked.size() > 1 && ranked.get(ranked.size() - 1).cost() > limit) {
            ranked.remove(ranked.size() - 1);
        }
        return ranked;
    }
}
