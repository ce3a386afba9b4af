package lts.model.saved;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.design.Coding;
import lts.model.design.UsedRows;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.statistics.Student;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** An equation on its link's scale as a function of its one numeric regressor, with all other columns held at the values of one row. */
final class Section {
    /**
     * The curve at some values of x, with NaN where it is undefined.
     *
     * @param ofMean the squared half-width of the mean's interval
     * @param ofReading what one new reading adds to that
     */
    record Band(double[] values, double[] ofMean, double[] ofReading) {
        /** Returns true if the prediction interval for a mean of some readings holds it. */
        boolean holds(int at, double mean, int readings) {
            return Math.abs(mean - values[at]) <= Math.sqrt(ofMean[at] + ofReading[at] / readings);
        }
    }

    private final Terms terms;
    private final Equation equation;
    private final String regressor;
    private final List<Variable> held;
    private final @Nullable String weights;

    /** Takes columns of one cell each, and the prior weights if they count. */
    Section(Terms terms, Equation equation, String regressor, List<Variable> held, @Nullable String weights) {
        this.terms = terms;
        this.equation = equation;
        this.regressor = regressor;
        this.held = held;
        this.weights = weights;
    }

    private Table table(double[] x) {
        Variable own = Variable.ofNumbers(regressor, x);
        return held.isEmpty()
                ? Table.of(own)
                : Table.of(held).select(new int[x.length]).with(own);
    }

    /** Returns the places in which every term can be computed. A prediction refuses the others, such as log(0). */
    private UsedRows defined(double[] x) {
        Table table = table(x);
        BitSet undefined = new BitSet();
        mark(terms.parsed(), equation.coding(), table, undefined);
        SavedSpread spread = equation.spread();
        if (spread != null) {
            spread.formulas(terms.parsed()).forEach(formula -> mark(formula, spread.coding(), table, undefined));
        }
        return UsedRows.without(x.length, undefined);
    }

    private void mark(Formula formula, Coding coding, Table table, BitSet undefined) {
        for (Expression term : formula.rightSide()) {
            if (!term.isCategorical() && term.names().contains(regressor)) {
                IntToDoubleFunction value = coding.values(term, table);
                IntStream.range(0, table.rows())
                        .filter(row -> Double.isNaN(value.applyAsDouble(row)))
                        .forEach(undefined::set);
            }
        }
    }

    private Table table(double[] x, UsedRows rows) {
        return table(IntStream.range(0, rows.count())
                .mapToDouble(i -> x[rows.inTable(i)])
                .toArray());
    }

    double[] values(double[] x) {
        UsedRows rows = defined(x);
        double[] values = terms.on(equation, table(x, rows)).values();
        return rows.spread(i -> Double.isFinite(values[i]) ? values[i] : Double.NaN);
    }

    Band band(double[] x, double level) {
        UsedRows rows = defined(x);
        Table table = table(x, rows);
        double[] values = terms.on(equation, table).values();
        double[] mean = equation.margins(terms, table, false, level, null);
        double[] reading = equation.margins(
                terms, weights == null ? table : terms.withResponse(table, values), true, level, weights);
        double quantile = Student.quantile(
                level, equation.precision() == null ? 0 : equation.precision().degreesOfFreedom());
        return new Band(
                rows.spread(i -> Double.isFinite(values[i]) ? values[i] : Double.NaN),
                rows.spread(i -> mean[i] * mean[i]),
                rows.spread(i -> Math.max(0, (reading[i] - mean[i]) * (reading[i] + mean[i]))
                        + quantile * quantile * terms.family().readingVariance(values[i], equation.dispersion())));
    }
}
