package lts.io.html;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.io.json.JsonOut;
import lts.model.table.Variable;
import lts.model.text.Words;

/**
 * One chart, as the page's script draws it.
 *
 * @param horizontals values of y at which to draw guides
 * @param verticals values of x at which to draw guides
 */
public record Plot(
        String title, String note, Axis x, Axis y, List<Series> series, double[] horizontals, double[] verticals) {

    /** A large plot keeps so many extreme points and a sample of the rest, so that the page stays small. */
    private static final int EXTREME = 500;

    private static final int SAMPLED = 1500;

    /**
     * An axis of numbers or dates.
     *
     * @param categories if there are any, the names of the places 1, 2 and so on
     */
    record Axis(String name, boolean dates, List<String> categories) {
        static Axis of(String name) {
            return new Axis(name, false, List.of());
        }

        static Axis of(Variable variable) {
            return new Axis(variable.name(), variable.isDate(), List.of());
        }

        private void write(JsonOut json) throws IOException {
            json.beginObject();
            json.key("name").value(Words.printable(name));
            json.key("dates").value(dates);
            json.key("categories")
                    .value(categories.stream().map(Words::printable).toList());
            json.endObject();
        }
    }

    void write(JsonOut json) throws IOException {
        json.beginObject();
        json.key("title").value(Words.printable(title));
        json.key("note").value(note);
        x.write(json.key("x"));
        y.write(json.key("y"));
        json.key("horizontals").value(horizontals);
        json.key("verticals").value(verticals);
        json.key("series").beginArray();
        for (Series each : series) {
            each.write(json);
        }
        json.endArray();
        json.endObject();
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
