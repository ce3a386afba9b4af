package lts.model.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of numbers that copies none of them until the end. For one thread. */
final class Chunks {
    /** Chunks double from a size that costs a short column nothing up to one that the collector moves with ease. */
    private static final int SHORTEST = 16;

    private static final int LONGEST = 1 << 14;

    private static final double[] NONE = {};

    /** These are never changed, so that lists can share them. */
    private final List<double[]> full = new ArrayList<>();

    private double[] open = NONE;
    private int filled;
    private int size;

    int size() {
        return size;
    }

    void add(double number) {
        if (filled == open.length) {
            close();
            open = new double[Math.max(SHORTEST, Math.min(LONGEST, size))];
        }
        open[filled++] = number;
        size++;
    }

    void add(double[] numbers, int from, int count) {
        if (count < Math.max(SHORTEST, open.length - filled)) {
            for (int i = from; i < from + count; i++) {
                add(numbers[i]);
            }
        } else {
            close();
            full.add(Arrays.copyOfRange(numbers, from, from + count));
            size += count;
        }
    }

    private void close() {
        if (filled > 0) {
            full.add(filled == open.length ? open : Arrays.copyOf(open, filled));
        }
        open = NONE;
        filled = 0;
    }

    void addAll(Chunks other) {
        close();
        other.close();
        full.addAll(other.full);
        size += other.size;
    }

    /** Returns all the numbers, and lets go of the chunks. */
    double[] drain() {
        close();
        double[] all = new double[size];
        int at = 0;
        for (double[] chunk : full) {
            System.arraycopy(chunk, 0, all, at, chunk.length);
            at += chunk.length;
        }
        full.clear();
        size = 0;
        return all;
    }
}
