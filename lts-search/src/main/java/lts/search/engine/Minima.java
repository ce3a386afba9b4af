package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lts.api.Certificate;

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

    /** Records that some random starts ended at a minimum. A known one keeps its first origin. */
    void add(Minimum minimum, long count) {
        double cost = minimum.cost();
        for (Double known : new Double[] {hits.floorKey(cost), hits.ceilingKey(cost)}) {
            if (known != null && Minimum.isSameCost(known, minimum.cost())) {
                cost = known;
            }
        }
        hits.put(cost, hits.getOrDefault(cost, 0L) + count);
        refined += count;
        Minimum twin = best.get(cost);
        int stronger = twin == null
                ? 1
                : minimum.candidate().stability().compareTo(twin.candidate().stability());
        if (twin == null || stronger > 0 || (stronger == 0 && minimum.cost() < twin.cost())) {
            best.put(cost, twin == null ? minimum : twin.movedTo(minimum.candidate()));
        }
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
