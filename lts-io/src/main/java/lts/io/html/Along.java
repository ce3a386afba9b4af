package lts.io.html;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;

/**
 * A variable along which rows are plotted. The levels of a factor stand at 1, 2 and so on.
 *
 * @param place a row's value, or its level's number; NaN if it has none
 */
record Along(Plot.Axis axis, IntToDoubleFunction place) {
    /** The points of a level are strewn over this share of the way to the next. */
    private static final double WIDTH = 0.6;

    static Along of(String name, IntToDoubleFunction values) {
        return new Along(Plot.Axis.of(name), values);
    }

    static Along of(Variable variable) {
        if (variable.numbers().isFinite() || IntStream.range(0, variable.size()).noneMatch(variable::isWord)) {
            return new Along(Plot.Axis.of(variable), variable.numbers()::get);
        }
        List<String> levels = IntStream.range(0, variable.size())
                .filter(row -> !variable.isMissing(row))
                .mapToObj(variable::text)
                .distinct()
                .sorted()
                .toList();
        double[] places = new double[variable.size()];
        Arrays.setAll(
                places,
                row -> variable.isMissing(row) ? Double.NaN : Collections.binarySearch(levels, variable.text(row)) + 1);
        return new Along(
                new Plot.Axis(
                        variable.name(),
                        false,
                        levels.stream().map(Words::shortened).toList()),
                row -> places[row]);
    }

    static Along rowsOf(Table table) {
        return of("row", row -> table.sourceRow(row) + 1);
    }

    boolean hasLevels() {
        return !axis.categories().isEmpty();
    }

    /** Returns where a row is drawn. */
    double at(int row) {
        return place.applyAsDouble(row) + (hasLevels() ? WIDTH * (row * Plot.GOLDEN % 1 - 0.5) : 0);
    }
}
