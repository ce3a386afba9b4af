package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import lts.linalg.data.Sampling;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import org.jspecify.annotations.Nullable;

/** How badly a minimum fits each of some hundreds of rows, in units of the worst misfit that it must accept. */
final class OutlierPattern {

    /** Maximum number of rows compared. They estimate the least disputed share, 3%, to about 0.7 points. */
    private static final int MOST_ROWS = 600;

    /** Comparing minima costs a pass over the rows each, and those further down are rarely anything new. */
    private static final int MOST_COMPARED = 64;

    /**
     * Minima have distinct patterns if one fits this share of the rows well and the other calls them gross outliers. Each
     * further pattern must differ more, or the many fits through one cluster would take every place.
     */
    private static final double DISPUTED = 0.03;

    /** For normal errors and half the rows kept, this is 2.7 standard deviations. */
    private static final double GROSS = 4;

    /** A rival is nearly as good if its misfits have at most this share more variance. */
    static final double NEARLY_AS_GOOD = 0.25;

    /** A rival that is worth a warning disputes more rows, and more sharply: by about four standard deviations. */
    private static final double RIVAL_DISPUTED = 0.05;

    private static final double RIVAL_GROSS = 6;

    /** A trimmed fit to few rows understates their variance, by a share of about this many times p/n. */
    private static final double OVERFIT = 6;

    /** Ratio of the worst kept misfit to their median for normal errors. Where a fit suits too few rows, it is far higher. */
    private static final double WORST_OVER_MEDIAN = 2.1;

    /** Enough for the clean fit and those through a few groups of outliers. Each pattern costs a refinement. */
    static final int MOST_PATTERNS = 4;

    private final double[] sizes;

    private OutlierPattern(Minimum minimum, WalkerPool pool, int[] rows) {
        double[] misfits = pool.walker(0).misfits(minimum.candidate());
        sizes = new double[rows.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(misfits[rows[i]]);
        }
        int kept = (int) Math.ceil((double) pool.landscape.kept() * sizes.length / pool.landscape.rows());
        Kernels kernels = Kernels.forSize((long) pool.landscape.rows() * pool.landscape.dimension());
        KthSelector selection = new KthSelector(kernels);
        double unit = Math.min(
                selection.kth(sizes, sizes.length, kept),
                WORST_OVER_MEDIAN * selection.kth(sizes, sizes.length, (kept + 1) / 2));
        kernels.standardise(sizes, 0, sizes.length, 0, 1 / Math.max(unit, Double.MIN_NORMAL), Double.MAX_VALUE);
    }

    private static int[] sample(WalkerPool pool) {
        return Sampling.fixed(pool.landscape.rows(), Math.min(pool.landscape.rows(), MOST_ROWS));
    }

    /** Returns the share of the rows that this fits well, and the other by more than a limit. */
    private double disputed(OutlierPattern other, double gross) {
        int disputed = 0;
        for (int i = 0; i < sizes.length; i++) {
            disputed += other.sizes[i] > gross && sizes[i] <= 1 ? 1 : 0;
        }
        return (double) disputed / sizes.length;
    }

    /** Returns the cost up to which a minimum's misfits have at most a share more variance than those of the best. */
    static double limit(List<Minimum> ranked, WalkerPool pool, double share) {
        Minimum best = ranked.get(Double.isInfinite(ranked.get(0).cost()) && ranked.size() > 1 ? 1 : 0);
        return best.cost() + share * pool.walker(0).sensitivity(best.candidate());
    }

    /** Returns the best few minima and, up to a cost, the best of each other pattern; {@code most} patterns at most. */
    static List<Minimum> bestAndDistinct(List<Minimum> ranked, int best, WalkerPool pool, double limit, int most) {
        List<Minimum> chosen = new ArrayList<>(ranked.subList(0, Math.min(best, ranked.size())));
        if (best >= ranked.size() || ranked.get(best).cost() > limit) {
            return chosen;
        }
        int[] rows = sample(pool);
        List<OutlierPattern> patterns = new ArrayList<>(List.of(new OutlierPattern(ranked.get(0), pool, rows)));
        for (int i = 1;
                i < Math.min(ranked.size(), MOST_COMPARED) && ranked.get(i).cost() <= limit && patterns.size() < most;
                i++) {
            OutlierPattern pattern = new OutlierPattern(ranked.get(i), pool, rows);
            boolean differs = true;
            for (OutlierPattern other : patterns) {
                differs &= pattern.disputed(other, GROSS) + other.disputed(pattern, GROSS)
                        > DISPUTED * patterns.size() * patterns.size();
            }
            if (differs) {
                patterns.add(pattern);
                if (i >= best) {
                    chosen.add(ranked.get(i));
                }
            }
        }
        return chosen;
    }

    /** Returns the best minimum that is nearly as good as the best of all and calls other rows outliers, or null. */
    static @Nullable Minimum rival(List<Minimum> ranked, WalkerPool pool) {
        if (ranked.size() < 2 || !Double.isFinite(ranked.get(0).cost())) {
            return null;
        }
        double limit = limit(ranked, pool, NEARLY_AS_GOOD);
        double gross = RIVAL_GROSS * (1 + OVERFIT * pool.landscape.dimension() / pool.landscape.rows());
        int[] rows = sample(pool);
        double least = Math.max(RIVAL_DISPUTED, (pool.landscape.dimension() + 1.0) / pool.landscape.rows());
        OutlierPattern best = null;
        for (int i = 1;
                i < Math.min(ranked.size(), MOST_COMPARED) && ranked.get(i).cost() <= limit;
                i++) {
            best = best == null ? new OutlierPattern(ranked.get(0), pool, rows) : best;
            OutlierPattern other = new OutlierPattern(ranked.get(i), pool, rows);
            if (Math.max(best.disputed(other, gross), other.disputed(best, gross)) >= least) {
                return ranked.get(i);
            }
        }
        return null;
    }
}
