package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import lts.search.step.Candidate;

/** The candidates of lowest cost, each cost once. The content does not depend on the order in which they came. */
final class Shortlist {
    /**
     * A candidate, and the starts that led to it.
     *
     * @param first the lowest number among those starts
     * @param count how many they are
     */
    record Entry(Candidate candidate, long first, long count) {
        Entry movedTo(Candidate next) {
            return new Entry(next, first, count);
        }
    }

    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();

    Shortlist(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the cost above which a candidate cannot enter. */
    double bar() {
        return entries.size() < capacity ? Double.POSITIVE_INFINITY : key(entries.get(capacity - 1));
    }

    /** Rounds a cost up to 36 bits, as two paths to one fit leave different rounding errors. */
    private static double key(Entry entry) {
        double cost = entry.candidate().cost();
        long bits = Double.doubleToRawLongBits(cost);
        return Double.isInfinite(cost) ? cost : Double.longBitsToDouble(cost > 0 ? bits | 0xFFFF : bits & ~0xFFFF);
    }

    void add(Entry entry) {
        double cost = key(entry);
        int place = entries.size();
        while (place > 0 && key(entries.get(place - 1)) > cost) {
            place--;
        }
        if (place > 0 && key(entries.get(place - 1)) == cost) {
            Entry twin = entries.get(place - 1);
            Entry earlier = twin.first() < entry.first() ? twin : entry;
            entries.set(place - 1, new Entry(earlier.candidate(), earlier.first(), twin.count() + entry.count()));
        } else if (place < capacity) {
            entries.add(place, entry);
            if (entries.size() > capacity) {
                entries.remove(capacity);
            }
        }
    }

    /** Returns the entries, best first. */
    List<Entry> entries() {
        return entries;
    }
}
