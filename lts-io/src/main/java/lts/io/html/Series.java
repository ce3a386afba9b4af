package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import lts.model.table.Table;
import lts.model.text.Members;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Points, a line or a band in a plot.
 *
 * @param names what each point stands for, such as "row 9 (Belgium)"; empty for a line
 * @param tags what is written beside a few of the points
 * @param margins how far a band reaches above and below each point; empty unless it is one
 */
record Series(String name, double[] x, double[] y, List<String> names, List<Tag> tags, double[] margins) {
    /** A text beside a point. Where two would collide, that of lower rank is written. */
    record Tag(int index, int rank, String text) {}

    /** Returns the points of some rows, of which the {@code worst} are tagged with their labels or numbers. */
    static Series points(
            String name, @Nullable Table table, int[] rows, int[] worst, IntToDoubleFunction x, IntToDoubleFunction y) {
        List<String> names = new ArrayList<>();
        List<Tag> tags = new ArrayList<>();
        List<Integer> ranked = Arrays.stream(worst).boxed().toList();
        for (int row : rows) {
            if (ranked.contains(row)) {
                String label = table == null
                        ? ""
                        : table.labels().map(labels -> labels.text(row)).orElse("");
                tags.add(new Tag(
                        names.size(),
                        ranked.indexOf(row),
                        Words.printable(label.isEmpty() ? rowName(table, row) : Words.shortened(label))));
            }
            names.add("row " + rowName(table, row));
        }
        return new Series(
                name,
                Arrays.stream(rows).mapToDouble(x).toArray(),
                Arrays.stream(rows).mapToDouble(y).toArray(),
                names,
                tags,
                new double[0]);
    }

    static String rowName(@Nullable Table table, int row) {
        return table == null ? Integer.toString(row + 1) : table.rowName(row);
    }

    static Series line(String name, double[] x, double[] y) {
        return new Series(name, x, y, List.of(), List.of(), new double[0]);
    }

    /** Returns the area within some margins of a curve. */
    static Series band(String name, double[] x, double[] y, double[] margins) {
        return new Series(name, x, y, List.of(), List.of(), margins);
    }

    /** Returns this with each x moved to its place on an axis. */
    Series at(DoubleUnaryOperator place) {
        return new Series(name, Arrays.stream(x).map(place).toArray(), y, names, tags, margins);
    }

    Members fields() {
        return new Members()
                .with("name", name)
                .with("x", finite(x))
                .with("y", finite(y))
                .with("names", names.stream().map(Words::printable))
                .with(
                        "tags",
                        tags.stream()
                                .map(tag -> new Members()
                                        .with("index", tag.index)
                                        .with("rank", tag.rank)
                                        .with("text", tag.text)))
                .with("margins", finite(margins));
    }

    static double[] finite(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.max(-1e305, Math.min(1e305, value)))
                .toArray();
    }
}
