package lts.model;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.design.Coding;
import lts.model.design.Computed;
import lts.model.design.Design;
import lts.model.design.UsedColumns;
import lts.model.family.Family;
import lts.model.formula.Expression;
import lts.model.saved.Effects;
import lts.model.saved.Equation;
import lts.model.saved.Fields;
import lts.model.saved.FormerTimes;
import lts.model.saved.Grouping;
import lts.model.saved.Inverse;
import lts.model.saved.ModelFormat;
import lts.model.saved.PredictionWarnings;
import lts.model.saved.SavedCovariance;
import lts.model.saved.Terms;
import lts.model.statistics.Student;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Notices;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a fit leaves for prediction: its formula, factor levels, coefficients and their covariance, and a record of how it was made.
 * Immutable. Two models are equal if all but what serves their intervals and warnings is the same, bit for bit. A serialised model is checked when it is read,
 * and every later release reads it.
 */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Terms terms;

    /** Exactly one of these two is there. */
    private final transient @Nullable Equation equation;

    private final transient @Nullable Grouping grouping;

    private Model(Terms terms, @Nullable Equation equation, @Nullable Grouping grouping) {
        this.terms = terms;
        this.equation = equation;
        this.grouping = grouping;
    }

    /** Returns the model of a design, with either an equation or a grouping. */
    static Model fitted(Design design, @Nullable Equation equation, @Nullable Grouping grouping) {
        return new Model(Terms.of(design), equation, grouping);
    }

    private Collection<Equation> equations() {
        return grouping != null ? grouping.equations().values() : List.of(Objects.requireNonNull(equation));
    }

    private Set<String> columnsRead() {
        return equations().iterator().next().columnsRead(terms.parsed());
    }

    private Set<String> measured() {
        return equations().iterator().next().coding().measured(terms.parsed());
    }

    Inverse inverse(Table table) {
        return new Inverse(terms, equations().iterator().next(), grouping, table);
    }

    private Model checked() {
        equations().forEach(terms::check);
        return this;
    }

    /**
     * Puts a model together from the parts that its other methods return. It gives no intervals. For those, or for a model
     * with terms that learn from the data, as {@code poly} and {@code ns} do, absorbed factors, groups, a family or a curve, use {@link #fromMap}.
     *
     * @throws BadInputException if the parts do not belong together
     */
    public static Model of(
            String formula,
            List<String> columns,
            Map<String, List<String>> levels,
            Map<String, Double> coefficients,
            double scale,
            Map<String, String> provenance) {
        Equation equation = new Equation(
                new Coding(levels, Map.of(), Map.of()),
                coefficients,
                Effects.NONE,
                scale,
                null,
                null,
                null,
                List.of(),
                provenance);
        return new Model(Terms.of(formula, columns, null, null, Family.GAUSSIAN), equation, null).checked();
    }

    /**
     * Returns the model that {@link #toMap} gave, in this release or an earlier one. Null may stand for NaN, as in JSON.
     *
     * @throws BadInputException if the map is no model, is damaged, or comes from a later release
     */
    public static Model fromMap(Map<String, ?> saved) {
        int version = ModelFormat.version(saved);
        try {
            return read(new Fields(saved), version);
        } catch (BadInputException damage) {
            throw ModelFormat.damaged(damage);
        }
    }

    /** Returns the whole model as maps, lists, strings and numbers, with the fields of a model file. For any kind of store.
     *
     * @throws BadInputException if the model is a curve that was written as a Java function, or holds a number that
     *     {@link #fromMap} would refuse
     */
    public Map<String, Object> toMap() {
        Map<String, Object> saved = ModelFormat.heading(terms.version());
        saved.putAll(terms.write());
        saved.putAll(
                grouping != null
                        ? grouping.write()
                        : Objects.requireNonNull(equation).write());
        try {
            read(new Fields(saved), ModelFormat.VERSION);
        } catch (BadInputException unreadable) {
            throw new BadInputException(
                    "the model cannot be saved, as it could not be opened again: " + unreadable.getMessage()
                            + "; look for a value in the data that is too large to square",
                    unreadable);
        }
        return saved;
    }

    private static Model read(Fields fields, int version) {
        Terms terms = Terms.read(fields);
        return fields.has("by")
                ? new Model(terms, null, Grouping.read(fields, version)).checked()
                : new Model(terms, Equation.read(fields, version), null).checked();
    }

    private Object writeReplace() {
        return new SerialForm(toMap());
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a model is read only from its serial form");
    }

    /**
     * Predicts the left side of the formula for each row, with NaN where a regressor is missing or the fitted rows do not
     * determine the prediction, as in an empty cell of {@code a * b}. A model by groups gives each
     * row its group's prediction, and NaN if the group is missing or could not be fitted.
     *
     * @throws BadInputException if a column is absent, holds dates where the fit had numbers or the reverse, or if a factor or the groups have a level that the fit never saw
     */
    public double[] predict(Table table) {
        return means(linearPredictors(table));
    }

    private double[] means(double[] predictors) {
        return Arrays.stream(predictors).map(terms.family()::mean).toArray();
    }

    private double[] linearPredictors(Table table) {
        UsedColumns.check(table, columnsRead());
        terms.checkDates(table, measured());
        return perRow(table, (own, rows) -> terms.on(own, rows).values());
    }

    private double[] perRow(Table table, BiFunction<Equation, Table, double[]> values) {
        Table read = FormerTimes.restored(table, formerTimes(table));
        return grouping != null ? grouping.perRow(read, values) : values.apply(Objects.requireNonNull(equation), read);
    }

    private List<Variable> formerTimes(Table table) {
        return FormerTimes.columns(equations().iterator().next(), table, measured());
    }

    /**
     * Predicts with intervals at a level such as 0.95. If the fit had prior weights, the interval for a new value uses the
     * table's column of that name or their arithmetic, or else a weight of 1.
     *
     * @throws BadInputException as {@link #predict(Table)} does, or if the model has no covariance
     */
    public Predictions predict(Table table, Interval kind, double level) {
        Objects.requireNonNull(kind, "kind");

        if (!equations().iterator().next().effects().isEmpty()) {
            throw new BadInputException(
                    "this model gives no intervals: the covariance of absorbed effects is not estimated");
        }
        SavedCovariance known = equations().stream()
                .map(Equation::precision)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "this model gives no intervals: it has no covariance. Its fit had no standard errors or too many coefficients, or it is of format 1, which kept none; then fit and save it again"));
        Student.quantile(level, 0);
        double[] predictors = linearPredictors(table);
        double[] values = means(predictors);
        List<Notice> warnings = new ArrayList<>();
        String wanted = kind == Interval.PREDICTION ? known.weights() : null;
        Table weighed = wanted == null ? table : terms.withResponse(table, values);
        String weights = wanted != null && Computed.isAvailable(wanted, weighed) ? wanted : null;
        if (wanted != null && weights == null) {
            warnings.add(PredictionWarnings.noWeights(wanted));
        }
        double[] margins =
                perRow(weighed, (own, rows) -> own.margins(terms, rows, kind == Interval.PREDICTION, level, weights));
        long without = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]) && Double.isNaN(margins[i]))
                .count();
        if (without > 0) {
            warnings.add(PredictionWarnings.noIntervals(without, weights != null, known.spread() != null));
        }
        double[] dispersions = perRow(
                table,
                (own, rows) -> DoubleStream.generate(own::dispersion)
                        .limit(rows.rows())
                        .toArray());
        double[][] ends = terms.ends(predictors, margins, dispersions, kind == Interval.PREDICTION, level);
        return new Predictions(kind, level, values, ends[0], ends[1], warnings);
    }

    /**
     * Predicts for {@code x[row][column]}, from a model that was fitted to such an array.
     *
     * @throws BadInputException if the rows are not as wide as those that were fitted
     */
    public double[] predict(double[][] x) {
        return predict(terms.table(x));
    }

    /** Returns what the user should know about {@link #predict(Table)} on a table, such as how its columns are read. */
    public List<String> warnings(Table table) {
        return Notices.warnings(notices(table));
    }

    /** Returns the same with codes. */
    public List<Notice> notices(Table table) {
        List<Notice> warnings = new ArrayList<>(UsedColumns.warnings(table, columnsRead(), measured(), 0));
        warnings.addAll(
                grouping != null
                        ? grouping.warnings(terms.parsed(), table)
                        : Objects.requireNonNull(equation).coding().warnings(terms.parsed(), table));
        formerTimes(table).forEach(column -> warnings.add(PredictionWarnings.formerTimes(column)));
        warnings.addAll(PredictionWarnings.ofFit(equations(), grouping));
        if (terms.curve() != null || equations().stream().anyMatch(each -> each.undetermined() != null)) {
            double[] marks = perRow(
                    table,
                    (own, rows) -> terms.curve() == null && own.undetermined() == null
                            ? new double[rows.rows()]
                            : terms.on(own, rows).gaps());
            warnings.addAll(PredictionWarnings.ofGaps(marks, table, terms.curve() != null));
        } else if (coefficients().containsValue(Double.NaN)) {
            warnings.add(PredictionWarnings.UNRECORDED);
        }
        return List.copyOf(warnings);
    }

    /** Tells whether the predictions are dates, as numbers of days that {@link Variable#asDates} can spell. */
    public boolean predictsDates() {
        return terms.parsed().response() instanceof Expression.Name name && terms.heldDates(name.name());
    }

    /** Returns the id of the response's family, on whose link's scale the coefficients are. Predictions are on the response's own. */
    public String family() {
        return terms.family().id();
    }

    /** Returns the formula as it was given. */
    public String formula() {
        return terms.formula();
    }

    /** Returns the columns for which a dot in the formula stands, besides the response's. */
    public List<String> columns() {
        return terms.columns();
    }

    /** Returns the column that splits the rows into groups, if this is a model by groups. */
    public Optional<String> groupColumn() {
        return Optional.ofNullable(grouping).map(Grouping::column);
    }

    /** Returns the model of each fitted group. A model by groups has no levels, coefficients, scale or provenance of its own. */
    public Map<String, Model> groups() {
        Map<String, Model> groups = new LinkedHashMap<>();
        if (grouping != null) {
            grouping.equations().forEach((group, own) -> groups.put(group, new Model(terms, own, null)));
        }
        return Collections.unmodifiableMap(groups);
    }

    /** Returns the levels of each factor, the reference first. */
    public Map<String, List<String>> levels() {
        return equation == null ? Map.of() : equation.coding().levels();
    }

    /** Returns the final coefficients by name, with NaN for the aliased ones. */
    public Map<String, Double> coefficients() {
        return equation == null ? Map.of() : equation.coefficients();
    }

    /** Returns the effect of each level of each absorbed factor, by the factor's column. */
    public Map<String, Map<String, Double>> effects() {
        return equation == null ? Map.of() : equation.effects().byColumn();
    }

    /** Returns the functions of the coefficients that the fit was asked for. */
    public Map<String, Derived> derived() {
        return Derived.byName(equation == null ? List.of() : equation.derived());
    }

    /** Returns the residual scale. */
    public double scale() {
        return equation == null ? Double.NaN : equation.scale();
    }

    /** Returns how the model was made: version, estimator, solver, parameters, seed, kernel, objective, certificate. */
    public Map<String, String> provenance() {
        return equation == null ? Map.of() : equation.provenance();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model model && identity().equals(model.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** Leaves out what {@link #of} cannot be given, so that a model equals the one that is put together from its parts. */
    private List<Object> identity() {
        return List.of(
                formula(),
                columns(),
                Optional.ofNullable(terms.curve()),
                family(),
                groupColumn(),
                groups(),
                levels(),
                coefficients(),
                effects(),
                scale(),
                provenance(),
                equation == null ? Objects.requireNonNull(grouping).unfitted() : equation.coding());
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>(groups().keySet());
        coefficients().forEach((name, value) -> parts.add(name + " = " + Words.number(value)));
        String by = groupColumn().map(column -> ", by " + column).orElse("");
        return Words.printable("Model[" + Words.shortened(formula()) + by + ": " + Words.list(parts) + "]");
    }
}
