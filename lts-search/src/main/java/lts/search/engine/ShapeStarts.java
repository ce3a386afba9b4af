package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import lts.api.Run;
import lts.api.StartKind;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.search.shape.ProposedSubsets;
import lts.search.shape.StandardPoints;
import lts.search.step.Candidate;
import lts.search.trimming.Subsets;

/** Asks the kinds of start for subsets, follows each for a while, and chooses those that deserve refining. */
final class ShapeStarts {
    /** Every proposal gets a few steps. It is only mostly clean, and sheds its last outliers slowly; so the leaders get more. */
    private static final int FIRST_STEPS = 3;

    private static final int MORE_STEPS = 8;

    /** Many proposals lead to one fit, and count once; so these few cover the distinct good ones. */
    private static final int LEADERS = 8;

    /** The best few go on, and the best of each other pattern of outliers. */
    private static final int BEST = 2;

    /** Number of patterns of outliers whose best fits have their rejected rows tried as a start. */
    private static final int COMPLEMENTED = 3;

    private record Proposal(int[] subset, String origin) {}

    private final WalkerPool pool;
    private final Run run;
    private final Minima followed = new Minima();

    private ShapeStarts(WalkerPool pool, Run run) {
        this.pool = pool;
        this.run = run;
    }

    /** On a small sample no cost rules a fit out: a tight cluster may by chance fill nearly half of it. */
    static List<Minimum> best(WalkerPool pool, boolean isSample, Plan plan, Run run) {
        ShapeStarts starts = new ShapeStarts(pool, run);
        starts.follow(starts.propose(plan.kinds()));
        if (starts.followed.isEmpty()) {
            return List.of();
        }
        if (plan.complements() && !run.shouldStop()) {
            starts.follow(starts.complements());
        }
        List<Minimum> ranked = starts.followed.ranked();
        return run.shouldStop()
                ? ranked.subList(0, 1)
                : OutlierPattern.bestAndDistinct(
                        ranked,
                        BEST,
                        pool,
                        isSample ? Double.MAX_VALUE : Promotion.limit(ranked, pool),
                        OutlierPattern.MOST_PATTERNS);
    }

    private List<Proposal> propose(List<StartKind> kinds) {
        List<Proposal> proposals = new ArrayList<>();
        StandardPoints points = pool.landscape.points().orElse(null);
        for (int k = 0; points != null && k < kinds.size() && (proposals.isEmpty() || !run.shouldStop()); k++) {
            for (int[] subset : ProposedSubsets.of(kinds.get(k), points)) {
                proposals.add(new Proposal(subset, kinds.get(k).id()));
            }
        }
        return proposals;
    }

    /** A fit that has been fooled suits the outliers, so the rows that it rejects, and the worse half of them above all, are clean. */
    private List<Proposal> complements() {
        List<Proposal> proposals = new ArrayList<>();
        int n = pool.landscape.rows();
        KthSelector selection = new KthSelector(Kernels.scalar());
        double[] weights = new double[n];
        for (Minimum fit : OutlierPattern.bestAndDistinct(followed.ranked(), 1, pool, Double.MAX_VALUE, COMPLEMENTED)) {
            double[] misfits = pool.walker(0).misfits(fit.candidate());
            int rejected = n - pool.landscape.kept();
            for (int size : new int[] {rejected, rejected / 2}) {
                if (size > pool.landscape.dimension()) {
                    selection.trim(misfits, n, n - size, weights);
                    Kernels.scalar().standardise(weights, 0, n, 1, -1, 1);
                    proposals.add(new Proposal(Subsets.rows(weights, size), Minimum.COMPLEMENT));
                }
            }
        }
        return proposals;
    }

    /** Races some proposals. */
    private void follow(List<Proposal> proposals) {
        Candidate[] begun = new Candidate[proposals.size()];
        pool.run(begun.length, (walker, i) -> {
            if (i == 0 || !run.shouldStop()) {
                begun[i] = walker.startFrom(proposals.get(i).subset(), FIRST_STEPS);
            }
        });
        Minima distinct = new Minima();
        for (int i = 0; i < begun.length; i++) {
            if (begun[i] != null) {
                distinct.add(new Minimum(begun[i], proposals.get(i).origin()));
            }
        }

        List<Minimum> ranked = distinct.ranked();
        Candidate[] leaders = new Candidate[Math.min(LEADERS, ranked.size())];
        pool.run(
                leaders.length,
                (walker, i) ->
                        leaders[i] = walker.follow(ranked.get(i).candidate(), run.shouldStop() ? 0 : MORE_STEPS));
        for (int i = 0; i < ranked.size(); i++) {
            followed.add(i < leaders.length ? ranked.get(i).movedTo(leaders[i]) : ranked.get(i));
        }
    }
}
