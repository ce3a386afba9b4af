package lts.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Column;
import lts.model.design.Axis;
import lts.model.design.CurveForm;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.design.Factor;
import lts.model.design.Kinds;
import lts.model.finish.Finished;
import lts.model.formula.Expression;
import lts.model.judge.Leverage;
import lts.model.statistics.Consistency;
import lts.model.table.Variable;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** A fit row by row. Immutable. Each array has an entry for every row of the table, with NaN for the dropped ones. */
public final class Diagnostics {
    private final Finished fit;
    private final Design design;
    private final double[] accepted;
    private final Leverage leverage;

    Diagnostics(Finished fit, Leverage leverage) {
        this.fit = fit;
        this.design = fit.design();
        this.accepted = fit.accepted();
        this.leverage = leverage;
    }

    /** Returns the left side of the formula. */
    public Variable response() {
        return spread(design.formula().response().label(), design.data().observed());
    }

    /** Returns the regressor, if there is only one besides the intercept, and no offset, absorbed factor or curve. */
    public Optional<Variable> soleRegressor() {
        return design.kind().terms(design.formula()).isEmpty()
                        || design.regressors().size() != 1
                        || !design.formula().offsets().isEmpty()
                        || design.kind().rank() > 0
                ? Optional.empty()
                : Optional.of(spread(
                        design.regressors().get(0).name(),
                        design.regressors().get(0).values()));
    }

    /** Returns the table's column, if the terms read only one and make no factor of it, as {@code poly(x, 2)} does. */
    public Optional<Variable> soleColumn() {
        Set<String> read = Encoding.columnsRead(design.formula());
        return read.size() == 1 && design.factors().isEmpty() && design.kind().rank() == 0
                ? Optional.of(design.table().get(read.iterator().next())).filter(column -> !Kinds.isCategorical(column))
                : Optional.empty();
    }

    /** Returns the table's columns that the right side of the formula reads. */
    public List<Variable> columnsRead() {
        return Encoding.columnsRead(design.formula()).stream()
                .map(design.table()::get)
                .toList();
    }

    /** Returns the column whose levels have {@linkplain Curve#withEach a curve each}, and then the columns that the curves read; or none. */
    public List<Variable> columnsOfEach() {
        if (!(design.kind().predictor().orElse(null) instanceof CurveForm.Each each)) {
            return List.of();
        }
        return Stream.concat(Stream.of(each.column()), Encoding.columnsRead(design.formula()).stream())
                .distinct()
                .map(design.table()::get)
                .toList();
    }

    /** Returns the values behind a name among a notice's columns: the response, a variable or factor of the model, or a column. */
    public Optional<Variable> variable(String name) {
        if (name.equals(design.formula().response().label())) {
            return Optional.of(response());
        }
        for (Axis axis : design.axes()) {
            if (axis.label().equals(name)) {
                return Optional.of(spread(name, axis.values()));
            }
        }
        for (Factor factor : design.categories()) {
            if (factor.label().equals(name)) {
                @Nullable String[] levels = new String[design.rows().total()];
                IntStream.range(0, design.n())
                        .forEach(i -> levels[design.rows().inTable(i)] =
                                factor.levels().get(factor.codes()[i]));
                return Optional.of(Variable.ofWords(name, levels));
            }
        }
        return design.table().variables().stream()
                .filter(column -> column.name().equals(name)
                        || new Expression.Name(column.name()).label().equals(name))
                .findFirst();
    }

    private Variable spread(String label, Column used) {
        Variable variable = Variable.ofNumbers(label, Column.adopt(design.rows().spread(used::get)));
        boolean dates = design.data().dates().stream()
                .anyMatch(name -> new Expression.Name(name).label().equals(label));
        return dates ? variable.asDates(0) : variable;
    }

    /** Returns {@link Fit#fitted}. */
    public double[] fitted() {
        return fit.fittedInTable();
    }

    /** Returns {@link Fit#residuals}. */
    public double[] residuals() {
        return fit.residualsInTable();
    }

    /** Returns {@link Fit#standardisedResiduals}. */
    public double[] standardisedResiduals() {
        return fit.standardisedInTable();
    }

    /** Returns the size of a standardised residual beyond which a row is an outlier. */
    public double residualCutoff() {
        return Consistency.CUTOFF;
    }

    /** Returns where a normal sample would have the standardised residual of a given rank, counted from 0. */
    public double normalQuantile(int rank) {
        return NormalDistribution.of(0, 1).inverseCumulativeProbability((rank + 0.5) / design.n());
    }

    /** Returns the distances under the reweighted MCD of the variables that have more than two values; or all NaN. */
    public double[] distances() {
        return design.rows().spread(leverage::distance);
    }

    /** Returns the distance from which a row is a leverage point, or NaN. */
    public double distanceCutoff() {
        return leverage.cutoff();
    }

    /** Says why there are no distances, if there are none. */
    public Optional<String> whyNoDistances() {
        return Optional.ofNullable(leverage.obstacle());
    }

    /** Tells whether the i-th used row lies far out in the regressors. */
    boolean isFar(int i) {
        return leverage.isFar(i);
    }

    /** Returns each row's class. */
    public List<RowClass> classes() {
        RowClass[] classes = new RowClass[design.rows().total()];
        Arrays.fill(classes, RowClass.DROPPED);
        for (int i = 0; i < design.n(); i++) {
            classes[design.rows().inTable(i)] = classOf(i);
        }
        return Collections.unmodifiableList(Arrays.asList(classes));
    }

    private RowClass classOf(int i) {
        boolean far = leverage.isFar(i);
        return accepted[i] > 0
                ? (far ? RowClass.GOOD_LEVERAGE : RowClass.REGULAR)
                : far
                        ? RowClass.BAD_LEVERAGE
                        : leverage.obstacle() == null ? RowClass.VERTICAL_OUTLIER : RowClass.OUTLIER;
    }

    /** Returns the rows of one class, ascending. */
    public int[] rows(RowClass wanted) {
        if (wanted != RowClass.DROPPED) {
            return design.rows()
                    .inTable(IntStream.range(0, design.n())
                            .filter(i -> classOf(i) == wanted)
                            .toArray());
        }
        List<RowClass> classes = classes();
        return IntStream.range(0, classes.size())
                .filter(row -> classes.get(row) == wanted)
                .toArray();
    }

    @Override
    public String toString() {
        StringJoiner counts = new StringJoiner(", ", "Diagnostics[", "]");
        for (RowClass kind : RowClass.values()) {
            int count = rows(kind).length;
            if (count > 0) {
                counts.add(count + " " + kind.label());
            }
        }
        return counts.toString();
    }
}
