package lts.model.text;

import java.util.Arrays;
import java.util.Comparator;

/** Picks the rows that a summary tabulates and a plot names. */
public final class Worst {
    /** Few enough to take in at a glance. */
    private static final int MOST = 10;

    private Worst() {}

    /** Returns those of some rows whose measure is largest in size, the largest first. */
    public static int[] of(int[] rows, double[] measure) {
        double[] sizes = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(measure[row]))
                .sorted()
                .toArray();
        double least = sizes.length > MOST ? sizes[sizes.length - MOST] : 0;
        return Arrays.stream(rows)
                .filter(row -> !(Math.abs(measure[row]) < least))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(measure[row])))
                .limit(MOST)
                .mapToInt(row -> row)
                .toArray();
    }
}
