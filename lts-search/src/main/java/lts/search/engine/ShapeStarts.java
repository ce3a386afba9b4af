package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import lts.api.Run;
import lts.api.StartKind;
import lts.search.shape.ProposedSubsets;
import lts.search.shape.StandardPoints;
import lts.search.step.Candidate;

/** Asks the kinds of start for subsets, follows each for a while, and chooses those that deserve refining. */
final class ShapeStarts {
    /** A proposal is only mostly clean, and sheds its last outliers slowly; so it needs more steps than a random start. */
    private static final int STEPS = 12;

    /** The best few go on, and the best of each other story. */
    private static final int BEST = 3;

    private static final int MOST_STORIES = 4;

    /** A fit whose misfits have this share more variance than the best's will not catch up. */
    private static final double HOPELESS = 2;

    private ShapeStarts() {}

    static List<Minimum> best(WalkerPool pool, Plan plan, Run run) {
        StandardPoints points = pool.landscape.points().orElse(null);
        List<int[]> subsets = new ArrayList<>();
        List<String> origins = new ArrayList<>();
        for (int k = 0; points != null && k < plan.kinds().size() && (subsets.isEmpty() || !run.shouldStop()); k++) {
            StartKind kind = plan.kinds().get(k);
            for (int[] subset : ProposedSubsets.of(kind, points)) {
                subsets.add(subset);
                origins.add(kind.id());
            }
        }
        Candidate[] followed = new Candidate[subsets.size()];
        pool.run(followed.length, (walker, i) -> {
            if (i == 0 || !run.shouldStop()) {
                followed[i] = walker.startFrom(subsets.get(i), STEPS);
            }
        });
        Minima distinct = new Minima();
        for (int i = 0; i < followed.length; i++) {
            if (followed[i] != null) {
                distinct.add(new Minimum(followed[i], origins.get(i)), 0);
            }
        }
        List<Minimum> ranked = distinct.ranked();
        List<Minimum> chosen = new ArrayList<>(ranked.subList(0, Math.min(run.wasStopped() ? 1 : BEST, ranked.size())));
        if (chosen.size() < ranked.size() && !run.wasStopped()) {
            for (Minimum story : Verdict.stories(ranked, pool, Verdict.limit(ranked, pool, HOPELESS), MOST_STORIES)) {
                if (!chosen.contains(story)) {
                    chosen.add(story);
                }
            }
        }
        return chosen;
    }
}
