package lts.model.anomaly;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.statistics.PiecewiseLinear;

/**
 * One part of the logarithm of the errors' standard deviation: a piecewise linear function of some variable.
 *
 * @param name the variable, for people
 * @param terms the right side of a formula that makes the variable; empty for the fitted value
 * @param column the name of the variable among that formula's columns, or the start of the names of its levels
 * @param values the variable in each row of the design
 * @param levels the levels whose indices are the values and the knots; empty unless each level has its own variance
 */
public record VarianceTerm(
        String name,
        String terms,
        String column,
        IntToDoubleFunction values,
        PiecewiseLinear line,
        List<String> levels) {

    VarianceTerm(String name, String terms, String column, IntToDoubleFunction values, PiecewiseLinear line) {
        this(name, terms, column, values, line, List.of());
    }

    /** Returns its part in a row. */
    public double at(int row) {
        double value = values.applyAsDouble(row);
        return levels.isEmpty() ? line.at(value) : line.heights()[(int) value];
    }

    double[] in(int[] rows) {
        double[] parts = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            parts[k] = at(rows[k]);
        }
        return parts;
    }

    /** Returns true if it tells apart no more than three values, which are then as good as levels. */
    boolean isLevel() {
        return line.knots().length <= 3 && !line.straight();
    }

    VarianceTerm with(PiecewiseLinear other) {
        return new VarianceTerm(name, terms, column, values, other, levels);
    }

    /** Returns terms of one column each that add up to this one. */
    public List<VarianceTerm> byColumn() {
        return levels.isEmpty()
                ? List.of(this)
                : IntStream.range(0, levels.size())
                        .mapToObj(level -> ofLevel(level, line.heights()[level]))
                        .toList();
    }

    /** Returns the term that has a height in one of this term's levels, and is 0 in the others. */
    VarianceTerm ofLevel(int level, double height) {
        return new VarianceTerm(
                name,
                terms,
                column + levels.get(level),
                row -> values.applyAsDouble(row) == level ? 1 : 0,
                new PiecewiseLinear(new double[] {0, 1}, new double[] {0, height}, false));
    }
}
