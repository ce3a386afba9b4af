package lts.model.text;

import java.util.Arrays;
import java.util.Comparator;

/** Picks the rows that a summary tabulates and a plot names. */
public final class Worst {
    /** Few enough to take in at a glance. */
    public static final int MOST = 10;

    private Worst() {}

    /** Returns those of some rows whose measure is largest in size, the largest first. */
    public static int[] of(int[] rows, double[] measure) {
        return of(rows, measure, MOST);
    }

    /** Does the same with another maximum number of rows. */
    public static int[] of(int[] rows, double[] measure, int most) {
        double[] sizes = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(measure[row]))
                .sorted()
                .toArray();
        double least = sizes.length > most ? sizes[sizes.length - most] : 0;
        return Arrays.stream(rows)
                .filter(row -> !(Math.abs(measure[row]) < least))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(measure[row])))
                .limit(most)
                .mapToInt(row -> row)
                .toArray();
    }
}
