package lts.linalg.panel;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.data.Workers;

/**
 * Rows with absorbed factors, sorted by the <em>main</em> factor so that each of its levels is a run. Rows that are alone in
 * a level are left out. Immutable; the arrays are shared, and must not be changed.
 *
 * <p>A <em>column</em> has a value for each row, followed by the effects that have been taken out of it, one for each level:
 * first the main factor's, then the others'. So a combination of columns knows its own effects.
 */
public final class Panel {
    /** A chunk must be worth waking a thread for. */
    private static final int CHUNK_ROWS = 30_000;

    /** Each chunk has sums of its own for the other factors' levels, so there must be few. */
    private static final int MOST_CHUNKS = 16;

    /** Number of rows in a chunk for each of its sums, so that adding those up stays a small part of a pass. */
    private static final int ROWS_FOR_EACH_SUM = 4;

    /** Work on the main levels from one up to another. */
    public interface Task {
        void run(int chunk, int from, int to);
    }

    /** For each row here, its number among the given rows. */
    public final int[] order;

    /** The rows of main level l are those from {@code starts[l]} up to {@code starts[l + 1]}. */
    public final int[] starts;

    /** For each other factor and each row, its level, with those of all the other factors in one sequence. */
    public final int[][] others;

    /** What each row's dummies hold in place of 1: the root of its prior weight. */
    public final double[] multipliers;

    private final int[][] codes;
    private final int[] offsets;
    private final int main;
    private final IntToDoubleFunction multiplier;
    private final Singletons singletons;
    private final int[] chunkStarts;

    /** Takes each factor's level in each row, counted from 0. The factor with the most levels is the main one. */
    public static Panel of(int[][] codes, IntToDoubleFunction multiplier) {
        int[] levels = new int[codes.length];
        int main = 0;
        for (int f = 0; f < codes.length; f++) {
            for (int code : codes[f]) {
                levels[f] = Math.max(levels[f], code + 1);
            }
            main = levels[f] > levels[main] ? f : main;
        }
        return new Panel(codes, levels, main, multiplier);
    }

    private Panel(int[][] codes, int[] levels, int main, IntToDoubleFunction multiplier) {
        this.codes = codes;
        this.main = main;
        this.multiplier = multiplier;
        offsets = new int[codes.length + 1];
        for (int f = 0; f < codes.length; f++) {
            offsets[f + 1] = offsets[f] + levels[f];
        }
        singletons = new Singletons(codes, offsets);
        starts = new int[levels[main] + 1];
        for (int level = 0; level < levels[main]; level++) {
            starts[level + 1] = starts[level] + singletons.sizes[offsets[main] + level];
        }
        order = sorted();
        others = new int[codes.length - 1][];
        for (int k = 0; k < others.length; k++) {
            int f = k < main ? k : k + 1;
            others[k] = gather(codes[f], order, place(f) - levels[main]);
        }
        multipliers = new double[order.length];
        fill(multipliers, multiplier);
        int chunks =
                Math.max(1, Math.min(MOST_CHUNKS, rows() / Math.max(CHUNK_ROWS, ROWS_FOR_EACH_SUM * otherLevels())));
        chunkStarts = new int[chunks + 1];
        for (int chunk = 1, level = 0; chunk < chunks; chunk++) {
            while (starts[level] < (long) rows() * chunk / chunks) {
                level++;
            }
            chunkStarts[chunk] = level;
        }
        chunkStarts[chunks] = levels[main];
    }

    /** Returns where a factor's levels begin among a column's effects. */
    private int place(int factor) {
        return factor == main ? 0 : offsets[factor] + (factor < main ? mainLevels() : 0);
    }

    private int[] sorted() {
        int[] next = starts.clone();
        int[] sorted = new int[starts[starts.length - 1]];
        int[] levels = codes[main];
        for (int row = 0; row < levels.length; row++) {
            if (!singletons.rows.get(row)) {
                sorted[next[levels[row]]++] = row;
            }
        }
        return sorted;
    }

    private static int[] gather(int[] values, int[] rows, int offset) {
        int[] chosen = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = offset + values[rows[i]];
        }
        return chosen;
    }

    private void fill(double[] column, IntToDoubleFunction value) {
        for (int i = 0; i < order.length; i++) {
            column[i] = value.applyAsDouble(order[i]);
        }
    }

    /** Returns the panel of some of these rows, ascending, which are its given rows. Its main levels are numbered afresh. */
    public Panel part(int[] rows) {
        int[] given = gather(order, rows, 0);
        int[][] chosen = new int[codes.length][];
        Arrays.setAll(chosen, f -> gather(codes[f], given, 0));
        int[] levels = new int[codes.length];
        Arrays.setAll(levels, f -> f == main ? 0 : offsets[f + 1] - offsets[f]);
        for (int i = 0; i < rows.length; i++) {
            levels[main] += i == 0 || codes[main][given[i]] != codes[main][given[i - 1]] ? 1 : 0;
            chosen[main][i] = levels[main] - 1;
        }
        return new Panel(chosen, levels, main, i -> multipliers[rows[i]]);
    }

    /** Takes out of a column the effects of the other factors that were taken out of a column of a {@link #part}. */
    public void takeOutOthers(double[] column, Panel part, double[] partColumn) {
        double[] effects = Arrays.copyOfRange(partColumn, part.rows() + part.mainLevels(), partColumn.length);
        for (int level = 0; level < effects.length; level++) {
            column[rows() + mainLevels() + level] += effects[level];
        }
        for (int[] places : others) {
            for (int i = 0; i < places.length; i++) {
                column[i] -= multipliers[i] * effects[places[i]];
            }
        }
    }

    /** Returns the number of rows that are not alone in a level. */
    public int rows() {
        return order.length;
    }

    /** Returns the number of levels of all the factors. */
    public int levels() {
        return offsets[codes.length];
    }

    public int mainLevels() {
        return starts.length - 1;
    }

    public int otherLevels() {
        return levels() - mainLevels();
    }

    /** Returns a column of the values that the given rows have, with no effects taken out. */
    public double[] column(IntToDoubleFunction value) {
        double[] column = new double[rows() + levels()];
        fill(column, value);
        return column;
    }

    /** Returns several such columns, on threads if they are long. */
    public double[][] columns(int count, IntFunction<IntToDoubleFunction> values, Workers workers) {
        double[][] columns = new double[count][];
        (chunks() > 1 ? workers : Workers.ALONE).run(count, (worker, j) -> columns[j] = column(values.apply(j)));
        return columns;
    }

    /** Takes an effect of a main level out of a column. */
    public void takeOut(double[] column, int level, double effect) {
        for (int i = starts[level], end = starts[level + 1]; i < end; i++) {
            column[i] -= multipliers[i] * effect;
        }
        column[order.length + level] += effect;
    }

    /**
     * Returns each factor's effects: those taken out of a column, times a unit, and those that fit the rows that were left
     * out. The function gives those rows' values.
     */
    public double[][] effects(double[] column, double unit, IntToDoubleFunction value) {
        double[] all = new double[levels()];
        for (int f = 0; f < codes.length; f++) {
            System.arraycopy(column, rows() + place(f), all, offsets[f], offsets[f + 1] - offsets[f]);
        }
        Arrays.setAll(all, level -> all[level] * unit);
        singletons.fit(all, row -> value.applyAsDouble(row) / multiplier.applyAsDouble(row));
        double[][] effects = new double[codes.length][];
        Arrays.setAll(effects, f -> Arrays.copyOfRange(all, offsets[f], offsets[f + 1]));
        return effects;
    }

    /**
     * Returns the rank of these rows' dummies. A second factor repeats the first once in each connected set of levels. For
     * more factors only such pairs are examined, so the result may be too high.
     */
    public int rank() {
        int rank = 0;
        for (int f = 0; f < codes.length; f++) {
            int repeated = 0;
            for (int earlier = 0; earlier < f; earlier++) {
                repeated = Math.max(
                        repeated,
                        f == main
                                ? setsWithMain(earlier)
                                : earlier == main ? setsWithMain(f) : connectedSets(earlier, f));
            }
            rank += occupied(f) - repeated;
        }
        return rank;
    }

    private int occupied(int factor) {
        return (int) IntStream.range(offsets[factor], offsets[factor + 1])
                .filter(level -> singletons.sizes[level] > 0)
                .count();
    }

    /** Counts by union and find, with path halving. */
    private int connectedSets(int f, int g) {
        int[] parent = new int[levels()];
        Arrays.setAll(parent, level -> level);
        int sets = occupied(f) + occupied(g);
        for (int i = 0; i < order.length && sets > 1; i++) {
            sets -= join(parent, offsets[f] + codes[f][order[i]], offsets[g] + codes[g][order[i]]);
        }
        return sets;
    }

    /** A main level links the levels of its rows, so the first few main levels usually link them all. */
    private int setsWithMain(int factor) {
        int[] levels = others[factor < main ? factor : factor - 1];
        int[] parent = new int[otherLevels()];
        Arrays.setAll(parent, level -> level);
        int sets = occupied(factor);
        for (int level = 0; level < mainLevels() && sets > 1; level++) {
            for (int i = starts[level] + 1; i < starts[level + 1]; i++) {
                sets -= join(parent, levels[i - 1], levels[i]);
            }
        }
        return sets;
    }

    /** Returns 1 if the two levels were in different sets. */
    private static int join(int[] parent, int level, int other) {
        int a = root(parent, level);
        int b = root(parent, other);
        parent[Math.max(a, b)] = Math.min(a, b);
        return a == b ? 0 : 1;
    }

    private static int root(int[] parent, int level) {
        int at = level;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Returns the number of chunks, which does not depend on the threads. */
    public int chunks() {
        return chunkStarts.length - 1;
    }

    public void forEachChunk(Workers workers, Task task) {
        workers.run(chunks(), (worker, chunk) -> task.run(chunk, chunkStarts[chunk], chunkStarts[chunk + 1]));
    }
}
