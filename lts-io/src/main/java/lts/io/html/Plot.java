package lts.io.html;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One chart, as the page's script draws it.
 *
 * @param horizontals values of y at which to draw guides
 * @param verticals values of x at which to draw guides
 */
public record Plot(
        String title,
        String note,
        String xName,
        String yName,
        List<Series> series,
        double[] horizontals,
        double[] verticals) {
    private static final int EXTREME = 500;
    private static final int SAMPLED = 1500;

    /**
     * Points or a line.
     *
     * @param rows for points, the row of each, counted from 0; empty for a line
     */
    record Series(String name, int[] rows, double[] x, double[] y) {
        static Series points(String name, int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
            return new Series(
                    name,
                    rows,
                    Arrays.stream(rows).mapToDouble(x).toArray(),
                    Arrays.stream(rows).mapToDouble(y).toArray());
        }

        static Series line(String name, double[] x, double[] y) {
            return new Series(name, new int[0], x, y);
        }
    }

    /** Chooses the rows to draw: an even sample of those with a first measure, and the most extreme by each measure. */
    static int[] choose(double[]... measures) {
        int[] present = IntStream.range(0, measures[0].length)
                .filter(row -> !Double.isNaN(measures[0][row]))
                .toArray();
        if (present.length <= SAMPLED + 2 * EXTREME) {
            return present;
        }
        IntStream chosen = IntStream.range(0, SAMPLED).map(k -> present[(int) ((long) k * present.length / SAMPLED)]);
        for (double[] measure : measures) {
            double limit = Arrays.stream(present)
                    .mapToDouble(row -> -Math.abs(measure[row]))
                    .sorted()
                    .skip(EXTREME - 1L)
                    .findFirst()
                    .orElseThrow();
            chosen = IntStream.concat(chosen, Arrays.stream(present).filter(row -> Math.abs(measure[row]) > -limit));
        }
        return chosen.sorted().distinct().toArray();
    }

    /** Says so if only some of the rows are drawn. */
    static String thinned(int drawn, int all) {
        return drawn == all
                ? ""
                : " Of " + all + " rows, " + drawn + " are drawn: the most extreme, and an even sample.";
    }
}
