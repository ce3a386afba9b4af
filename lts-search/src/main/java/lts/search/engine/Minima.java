package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lts.api.Certificate;
import lts.search.step.Candidate;

/** The distinct local minima found so far, told apart by their costs, and how many starts led to each. */
public final class Minima {
    /** Only this many are kept whole; of the others, the cost is enough. */
    private static final int MOST_KEPT = 1000;

    private final TreeMap<Double, Long> hits = new TreeMap<>();
    private final TreeMap<Double, Minimum> best = new TreeMap<>();
    private long starts;
    private long refined;

    void addStarts(long count) {
        starts += count;
    }

    boolean isEmpty() {
        return best.isEmpty();
    }

    long starts() {
        return starts;
    }

    /** Records that {@code count} random starts were refined, and ended at a candidate. */
    void addRandom(Candidate end, long count) {
        refined += count;
        add(new Minimum(end, Minimum.RANDOM, count));
    }

    /**
     * Records where a further search from a known minimum ended. That is one start's luck, however many had led to where it
     * began, so it counts only for a new best, and only once.
     */
    void addImproved(Minimum end) {
        boolean counts = end.origin().equals(Minimum.RANDOM) && Minimum.beats(end.cost(), best().cost());
        add(end.withHits(counts ? 1 : 0));
    }

    /** Records a minimum with its hits. A known one keeps its first origin. */
    void add(Minimum minimum) {
        double cost = minimum.cost();
        for (Double known : new Double[] {hits.floorKey(cost), hits.ceilingKey(cost)}) {
            if (known != null && Minimum.isSameCost(known, minimum.cost())) {
                cost = known;
            }
        }
        long count = hits.merge(cost, minimum.hits(), Long::sum);
        Minimum twin = best.get(cost);
        int stronger = twin == null
                ? 1
                : minimum.candidate().stability().compareTo(twin.candidate().stability());
        Minimum kept = twin == null ? minimum : twin;
        if (stronger > 0 || (stronger == 0 && minimum.cost() < kept.cost())) {
            kept = kept.movedTo(minimum.candidate());
        }
        best.put(cost, kept.withHits(count));
        if (best.size() > MOST_KEPT) {
            best.pollLastEntry();
        }
    }

    /** Returns the minima, best first. */
    public List<Minimum> ranked() {
        return new ArrayList<>(best.values());
    }

    public Minimum best() {
        return best.firstEntry().getValue();
    }

    /** Returns the cost that half the refined starts did not beat; each minimum counts at least once. */
    double medianCost() {
        long total = 0;
        for (long count : hits.values()) {
            total += Math.max(1, count);
        }
        long seen = 0;
        for (Map.Entry<Double, Long> entry : hits.entrySet()) {
            seen += Math.max(1, entry.getValue());
            if (2 * seen > total) {
                return entry.getKey();
            }
        }
        return Double.NaN;
    }

    public Certificate.Multistart evidence() {
        return new Certificate.Multistart(
                starts,
                refined,
                hits.size(),
                hits.isEmpty() ? 0 : hits.firstEntry().getValue());
    }
}
