package lts.model.anomaly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Column;
import lts.linalg.data.ColumnPasses;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.statistics.Ranks;

/** The rows at which the variance function and the checks look. They are chosen by their values, so their order is of no account. */
final class RowSample {
    /** This number of rows shows a bend of 2% of the variance. A long table gives a share of its rows, up to a limit, and a wide one some for each coefficient. */
    private static final int SIZE = 3000;

    private static final int ONE_IN = 50;
    private static final int MOST = 10_000;
    private static final int FOR_EACH_COEFFICIENT = 10;
    /** Absorbed levels are taken whole if they would otherwise have fewer rows than this in the sample. */
    private static final int FOR_EACH_LEVEL = 20;
    /** Equal rows are numbered, at the cost of a hash table, if this share of the rows repeat another. */
    private static final double MANY_REPEATS = 0.1;

    private RowSample() {}

    /** Returns the sample in a random order that depends on the rows' values alone. */
    static int[] of(Design design, ColumnPasses passes) {
        int n = design.n();
        int size = Math.max(SIZE, Math.max(Math.min(MOST, n / ONE_IN), FOR_EACH_COEFFICIENT * design.p()));
        long[] keys = new long[n];
        List<Factor> factors = Stream.concat(design.categories().stream(), design.kind().absorbed().stream())
                .toList();
        passes.sum(n, (kernels, from, count) -> {
            hash(design, factors, keys, from, from + count);
            return 0;
        });
        numberRepeats(keys);
        if (size >= n) {
            int[] all = new int[n];
            Arrays.setAll(all, i -> i);
            return Ranks.ascending(all, i -> (double) keys[i]);
        }
        IntToLongFunction lot = design.kind().absorbed().stream()
                .filter(factor -> (long) FOR_EACH_LEVEL * factor.levels().size() > size)
                .max(Comparator.comparingInt(factor -> factor.levels().size()))
                .<IntToLongFunction>map(factor ->
                        i -> mixed(factor.levels().get(factor.codes()[i]).hashCode()))
                .orElse(i -> mixed(keys[i]));
        long most = (long) ((double) Long.MAX_VALUE * size / n);
        IntStream.Builder rows = IntStream.builder();
        for (int i = 0; i < n; i++) {
            if (lot.applyAsLong(i) >>> 1 <= most) {
                rows.add(i);
            }
        }
        return Ranks.ascending(rows.build().toArray(), i -> (double) keys[i]);
    }

    /** Writes a hash of each of some rows, whatever the order of the columns. */
    private static void hash(Design design, List<Factor> factors, long[] keys, int from, int to) {
        add(design.data().observed(), 0, keys, from, to);
        for (Axis axis : design.axes()) {
            add(axis.values(), -1, keys, from, to);
        }
        for (int i = from; i < to; i++) {
            double weight = design.data().rootWeight(i);
            keys[i] += weight == 1 ? 0 : mixed(mixed(Double.doubleToRawLongBits(weight)));
        }
        for (Factor factor : factors) {
            int[] codes = factor.codes();
            List<String> levels = factor.levels();
            for (int i = from; i < to; i++) {
                keys[i] += mixed(levels.get(codes[i]).hashCode());
            }
        }
    }

    private static void add(Column values, long flip, long[] keys, int from, int to) {
        for (int i = from; i < to; i++) {
            keys[i] += mixed(flip ^ Double.doubleToRawLongBits(values.get(i) + 0.0));
        }
    }

    /** The number of distinct keys in a small part of their range estimates that of distinct rows. */
    private static void numberRepeats(long[] keys) {
        int expected = Math.min(keys.length, SIZE);
        long most = (long) ((double) Long.MAX_VALUE * expected / keys.length);
        Set<Long> distinct = new HashSet<>();
        for (long key : keys) {
            if (key >>> 1 <= most) {
                distinct.add(key);
            }
        }
        if (distinct.size() < (1 - MANY_REPEATS) * expected) {
            Map<Long, Integer> counts = new HashMap<>();
            Arrays.setAll(keys, i -> mixed(keys[i] + counts.merge(keys[i], 1, Integer::sum)));
        }
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mixed(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
