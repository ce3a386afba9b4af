package lts.io.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.model.table.Variable;
import lts.model.text.Members;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One chart, as the page's script draws it.
 *
 * @param horizontals values of y at which to draw guides
 * @param verticals values of x at which to draw guides
 * @param shade the density of a large table's rows, which lies beneath the series
 */
record Plot(
        String title,
        String note,
        Axis x,
        Axis y,
        List<Series> series,
        double[] horizontals,
        double[] verticals,
        @Nullable Shade shade) {

    /** The number of extreme points that a large plot keeps, beside a sample of the rest. */
    private static final int EXTREME = 500;

    private static final int SAMPLED = 1500;

    /** Its multiples fill the unit interval evenly, in no order. */
    static final double GOLDEN = 0.6180339887498949;

    Plot(String title, String note, Axis x, Axis y, List<Series> series, double[] horizontals, double[] verticals) {
        this(title, note, x, y, series, horizontals, verticals, null);
    }

    /** Returns this plot with guides at some values of y and of x. */
    Plot withGuides(double[] atY, double... atX) {
        return new Plot(title, note, x, y, series, atY, atX, shade);
    }

    /**
     * An axis of numbers or dates.
     *
     * @param categories if there are any, the names of the places 1, 2 and so on
     * @param inDoubt if the categories are groups, whether each is in doubt
     * @param decades null unless the places are logarithms
     */
    record Axis(
            String name,
            boolean dates,
            List<String> categories,
            List<Boolean> inDoubt,
            @Nullable Decades decades) {
        Axis(String name, boolean dates, List<String> categories) {
            this(name, dates, categories, List.of(), null);
        }

        static Axis of(String name) {
            return new Axis(name, false, List.of());
        }

        static Axis of(Variable variable) {
            return new Axis(variable.name(), variable.isDate(), List.of());
        }

        private Members fields() {
            Members out = new Members().with("name", Words.printable(name)).with("dates", dates);
            if (decades != null) {
                out.with("decades", new double[] {decades.first(), decades.last()})
                        .with("fromZero", decades.fromZero());
            }
            return out.with("categories", categories.stream().map(Words::printable))
                    .with("inDoubt", inDoubt);
        }
    }

    Members fields() {
        Members out = new Members()
                .with("title", Words.printable(title))
                .with("note", Words.printable(note))
                .with("x", x.fields())
                .with("y", y.fields())
                .with("horizontals", horizontals)
                .with("verticals", verticals);
        if (shade != null) {
            out.with("shade", shade.fields());
        }
        return out.with("series", series.stream().map(Series::fields));
    }

    /** Returns up to a maximum number of some rows, evenly spread. The steps vary, so that they keep time with no cycle in the data. */
    static int[] sample(int[] rows, int most) {
        return rows.length <= most
                ? rows
                : IntStream.range(0, most)
                        .map(k -> rows[(int) ((k + k * GOLDEN % 1) * rows.length / most)])
                        .distinct()
                        .toArray();
    }

    /** Chooses the rows to draw: an even sample of those with a first measure, and the most extreme by each measure. */
    static int[] choose(double[]... measures) {
        int[] present = IntStream.range(0, measures[0].length)
                .filter(row -> !Double.isNaN(measures[0][row]))
                .toArray();
        if (present.length <= SAMPLED + 2 * EXTREME) {
            return present;
        }
        IntStream chosen = Arrays.stream(sample(present, SAMPLED));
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
                : " Of " + Words.grouped(all) + " rows, " + Words.grouped(drawn)
                        + " are drawn: the most extreme, and an even sample.";
    }
}
