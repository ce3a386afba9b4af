package lts.model.anomaly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.linalg.data.Sampling;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.statistics.Ranks;

/** The rows at which the variance function and the checks look. They are chosen by their values, so their order is of no account. */
public final class RowSample {
    /** This number of rows shows a bend of 2% of the variance. A long table gives a share of its rows, and a wide one some for each coefficient. */
    private static final int SIZE = 3000;

    private static final int ONE_IN = 50;
    private static final int FOR_EACH_COEFFICIENT = 10;
    /** Absorbed levels are taken whole if they would otherwise have fewer rows than this in the sample. */
    private static final int FOR_EACH_LEVEL = 20;
    /** Equal rows are numbered, at the cost of a hash table, if a first look finds this share of repeats. */
    private static final double MANY_REPEATS = 0.1;

    private RowSample() {}

    /** Returns the sample in a random order that depends on the rows' values alone. */
    public static int[] of(Design design) {
        int n = design.n();
        int size = Math.max(SIZE, Math.max(n / ONE_IN, FOR_EACH_COEFFICIENT * design.p()));
        long[] keys = keys(design);
        IntToLongFunction lot = design.kind().absorbed().stream()
                .filter(factor -> (long) FOR_EACH_LEVEL * factor.levels().size() > size)
                .max(Comparator.comparingInt(factor -> factor.levels().size()))
                .<IntToLongFunction>map(factor ->
                        i -> mixed(factor.levels().get(factor.codes()[i]).hashCode()))
                .orElse(i -> mixed(keys[i]));
        double most = (double) Long.MAX_VALUE * size / n;
        int[] rows = IntStream.range(0, n)
                .filter(i -> lot.applyAsLong(i) >>> 1 <= most)
                .toArray();
        return Ranks.ascending(rows, i -> (double) keys[i]);
    }

    /** Returns a hash of each row, whatever the order of the columns. */
    private static long[] keys(Design design) {
        long[] keys = new long[design.n()];
        Column observed = design.data().observed();
        Arrays.setAll(keys, i -> mixed(bits(observed.get(i))));
        for (Axis axis : design.axes()) {
            Column values = axis.values();
            for (int i = 0; i < keys.length; i++) {
                keys[i] += mixed(~bits(values.get(i)));
            }
        }
        for (Factor factor : design.factors()) {
            long[] levels = factor.levels().stream()
                    .mapToLong(level -> mixed(level.hashCode()))
                    .toArray();
            for (int i = 0; i < keys.length; i++) {
                keys[i] += levels[factor.codes()[i]];
            }
        }
        int[] some = Sampling.fixed(keys.length, Math.min(keys.length, SIZE));
        long[] seen = Arrays.stream(some).mapToLong(i -> keys[i]).sorted().toArray();
        if (IntStream.range(1, seen.length).filter(k -> seen[k] == seen[k - 1]).count() > MANY_REPEATS * seen.length) {
            Map<Long, Integer> counts = new HashMap<>();
            Arrays.setAll(keys, i -> mixed(keys[i] + counts.merge(keys[i], 1, Integer::sum)));
        }
        return keys;
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value + 0.0);
    }

    private static long mixed(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
