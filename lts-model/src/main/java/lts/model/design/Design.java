package lts.model.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Problem;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A table and a formula as a problem: complete rows, coded factors, no aliased columns, prior weights applied. */
public final class Design {
    /** Without a penalty, a fit needs several matrices of this size squared. */
    private static final int MOST_UNPENALISED = 5000;

    public final Table table;
    public final String text;
    public final @Nullable String weights;

    /** The columns for which a dot may stand. */
    public final List<String> dot;

    public final Formula formula;
    public final Rows rows;
    public final List<Factor> factors;
    public final @Nullable Factor clusters;
    public final @Nullable Absorbed absorbed;

    /** The names of all coefficients, the aliased ones included. */
    public final List<String> names = new ArrayList<>();

    /** Indices into the names. */
    public final BitSet aliased = new BitSet();

    /** The columns that are in the problem, unweighted and without the intercept. */
    public final List<Encoding.Regressor> regressors = new ArrayList<>();

    public final Coding coding;

    /** The left side of the formula. */
    public final Column observed;

    /** The left side less the offsets: what the coefficients are to explain. */
    public final Column response;

    /** The columns that the formula reads and that hold dates. */
    public final List<String> dates;

    public final List<String> warnings = new ArrayList<>();

    /** Those of the warnings that are worth hearing before the fit starts. */
    public final List<String> advice;

    public final int incompleteRows;
    public final Problem problem;
    private final PanelColumns panel;
    private final @Nullable Column rootWeights;
    private final double @Nullable [] offset;

    /** Builds the design; {@code weights} names a column of prior weights, if there is one. */
    public Design(Table table, String text, @Nullable String weights) {
        this(table, text, weights, List.of(), PanelColumns.NONE, false, Workers.ALONE);
    }

    /**
     * Builds the design with further columns that have another job, and that a dot therefore leaves out.
     *
     * @param penalised whether it is for an estimator with a penalty, which takes any columns and any number of them
     * @param workers the threads that sweep absorbed factors
     */
    public Design(
            Table table,
            String text,
            @Nullable String weights,
            List<String> reserved,
            PanelColumns panel,
            boolean penalised,
            Workers workers) {
        this(table, text, weights, reserved, panel, penalised, workers, new BitSet());
    }

    private Design(
            Table table,
            String text,
            @Nullable String weights,
            List<String> reserved,
            PanelColumns panel,
            boolean penalised,
            Workers workers,
            BitSet excluded) {
        if (penalised && weights != null) {
            throw new BadInputException("an estimator with a penalty cannot take prior weights; leave them out");
        }
        this.table = table;
        this.text = Words.composed(text);
        this.weights = weights;
        this.panel = panel;
        warnings.addAll(table.warnings());
        dot = new ArrayList<>(table.names());
        table.labels().ifPresent(labels -> dot.remove(labels.name()));
        Stream.concat(Stream.ofNullable(weights), reserved.stream())
                .forEach(name -> dot.remove(table.get(name).name()));
        panel.names().forEach(name -> dot.remove(table.get(name).name()));
        formula = UsedColumns.parse(this.text, table, dot);
        Absorbed.check(panel.absorbed(), formula, table);
        Set<String> needed = Encoding.columnsRead(formula);
        formula.response().collectColumns(needed);
        dates = needed.stream().filter(name -> table.get(name).isDate()).toList();
        if (weights != null) {
            needed.add(weights);
        }
        needed.addAll(panel.names());
        BitSet dropped = Rows.incomplete(table, formula);
        dropped.or(Rows.incomplete(table, panel.names()));
        dropped.or(Rows.incomplete(table, Stream.ofNullable(weights).toList()));
        dropped.or(excluded);
        incompleteRows = dropped.cardinality();
        if (weights != null) {
            dropWeightless(table, weights, dropped);
        }
        rows = Rows.without(table.rows(), dropped);
        checkRows(needed, 1);
        clusters = panel.clusters(table, rows, warnings);
        observed = rows.evaluate(formula.response(), table);
        offset = formula.offsets().isEmpty() ? null : rows.offset(formula, table);
        response = offset == null
                ? observed
                : Column.adopt(IntStream.range(0, rows.count())
                        .mapToDouble(i -> observed.get(i) - offset(i))
                        .toArray());
        Encoding encoding = Encoding.discover(formula, table, rows);
        factors = encoding.factors();
        coding = encoding.coding();
        Set<String> measured = coding.measured(formula);
        formula.response().collectColumns(measured);
        Stream.ofNullable(weights).forEach(measured::add);
        warnings.addAll(UsedColumns.warnings(table, needed, measured, incompleteRows));
        warnings.addAll(encoding.warnings());
        List<Encoding.Regressor> all = encoding.regressors(penalised ? Formula.MOST_TERMS : MOST_UNPENALISED);

        advice = penalised ? List.of() : Absorbed.advice(factors, formula);
        warnings.addAll(advice);
        rootWeights = weights == null
                ? null
                : rows.evaluate(new Expression.Call("sqrt", new Expression.Name(weights)), table);
        absorbed =
                panel.absorbed().isEmpty() ? null : new Absorbed(panel.absorbed(), table, rows, rootWeights, workers);
        dropAliased(all, penalised);
        if (absorbed != null) {
            if (regressors.isEmpty()) {
                throw new BadInputException(
                        "no regressor varies within the absorbed levels, so there is no slope to fit");
            }
            warnings.addAll(absorbed.warnings());
        }
        checkRows(needed, penalised ? 1 : names.size() - aliased.cardinality());
        warnOfIdentifiers(needed);
        problem = weightedProblem(penalised);
    }

    private static void dropWeightless(Table table, String name, BitSet dropped) {
        Variable weights = table.get(name);
        Column values = Kinds.numbers(table, name);
        for (int row = 0; row < values.size(); row++) {
            if (values.get(row) < 0) {
                throw new BadInputException("column '" + weights.name() + "', row " + table.rowName(row)
                        + ": the weight " + weights.text(row) + " is negative");
            }
            if (values.get(row) == 0) {
                dropped.set(row);
            }
        }
    }

    private void checkRows(Set<String> needed, int p) {
        if (rows.count() > p) {
            return;
        }
        String message =
                "too few rows: " + (names.isEmpty() ? "" : p + " coefficients need more than " + p + " rows, but ")
                        + "only " + rows.count() + " can be used";
        if (rows.count() > 1 && incompleteRows == 0) {
            message += "; use fewer regressors, or let the estimator sparse-lts select among them";
        }
        if (incompleteRows > 0) {
            String worst = Collections.max(
                    needed,
                    Comparator.comparingInt(
                            name -> Rows.incomplete(table, List.of(name)).cardinality()));
            message += "; " + incompleteRows + " have missing values, most of them in column '" + worst + "'";
        }
        throw new BadInputException(message);
    }

    private void dropAliased(List<Encoding.Regressor> all, boolean penalised) {
        List<Column> columns = new ArrayList<>();
        all.forEach(regressor -> columns.add(regressor.values()));
        BitSet found = penalised || all.isEmpty() || rows.count() <= all.size()
                ? new BitSet()
                : absorbed != null
                        ? absorbed.aliased(columns)
                        : Aliasing.find(columns, formula.intercept(), rows.count());
        if (hasIntercept()) {
            names.add(Encoding.INTERCEPT);
        }
        for (int j = 0; j < all.size(); j++) {
            aliased.set(names.size(), found.get(j));
            names.add(all.get(j).name());
            if (found.get(j)) {
                warnings.add(all.get(j).name() + " is aliased: it is constant, or "
                        + (absorbed == null ? "" : "the absorbed factors and ")
                        + "the columns before it determine it, so it was dropped");
            } else {
                regressors.add(all.get(j));
            }
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new BadInputException("two coefficients would both be named '" + name + "'; rename a column");
            }
        }
    }

    private void warnOfIdentifiers(Set<String> needed) {
        for (String name : needed) {
            if (formula.swept().contains(name) && Kinds.looksLikeIdentifier(table.get(name))) {
                String label = new Expression.Name(name).label();
                warnings.add("column " + label
                        + " looks like an identifier of the rows, but '.' made it a regressor; add '- " + label
                        + "' to the formula to leave it out");
            }
        }
    }

    private Problem weightedProblem(boolean penalised) {
        List<Column> columns = new ArrayList<>();
        if (rootWeights != null && hasIntercept()) {
            columns.add(rootWeights);
        }
        regressors.forEach(regressor -> columns.add(multiplied(regressor.values(), rootWeights)));
        return penalised
                ? Problem.penalised(columns, response, formula.intercept())
                : Problem.of(columns, multiplied(response, rootWeights), hasIntercept() && rootWeights == null);
    }

    static Column multiplied(Column column, @Nullable Column rootWeights) {
        if (rootWeights == null) {
            return column;
        }
        double[] values = column.toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] *= rootWeights.get(i);
        }
        return Column.adopt(values);
    }

    /**
     * Returns the design of another formula on just these rows.
     *
     * @throws BadInputException if that formula cannot use them all
     */
    public Design onSameRows(String other) {
        // The table stays whole, so that both formulas learn the same knots and centres from it.
        Design design = new Design(
                table,
                UsedColumns.parse(Words.composed(other), table, new ArrayList<>(dot))
                        .text(),
                weights,
                List.of(),
                panel,
                false,
                Workers.ALONE,
                rows.unused());
        if (design.rows.count() < rows.count()) {
            throw new BadInputException(
                    "the reduced model is not nested in the full one: it reads other columns, which have missing values");
        }
        return design;
    }

    /** Tells whether some term has more than one coefficient. */
    public boolean hasWideTerm() {
        for (int j = 1; j < regressors.size(); j++) {
            if (regressors.get(j).term().equals(regressors.get(j - 1).term())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of rows less that of the coefficients and the absorbed effects. */
    public int freedom() {
        return problem.n() - problem.p() - (absorbed == null ? 0 : absorbed.rank);
    }

    /** Tells whether the first coefficient is an intercept. Absorbed factors take its place. */
    public boolean hasIntercept() {
        return formula.intercept() && absorbed == null;
    }

    /** Tells whether the model holds a constant, as its intercept or among its absorbed effects. */
    public boolean hasConstant() {
        return formula.intercept() || absorbed != null;
    }

    /** Returns the factor by which the problem's i-th row was multiplied. */
    public double rootWeight(int i) {
        return rootWeights == null ? 1 : rootWeights.get(i);
    }

    /** Returns the sum of the offsets in the i-th used row. */
    public double offset(int i) {
        return offset == null ? 0 : offset[i];
    }

    /** Tells whether the left side of the formula is a column of dates. */
    public boolean explainsDates() {
        return formula.response() instanceof Expression.Name name && dates.contains(name.name());
    }

    /** Returns one value for each name, with NaN for the aliased ones. */
    public double[] withAliased(double[] values) {
        double[] all = new double[names.size()];
        for (int j = 0, k = 0; j < all.length; j++) {
            all[j] = aliased.get(j) ? Double.NaN : values[k++];
        }
        return all;
    }

    /** Returns X&beta; for the problem's rows. */
    public double[] times(double[] coefficients) {
        double[] sums = new double[problem.n()];
        double[] column = new double[sums.length];
        Kernels kernels = Kernels.scalar();
        for (int j = 0; j < coefficients.length; j++) {
            problem.copy(j, 0, sums.length, column, 0);
            kernels.addScaled(coefficients[j], column, 0, sums, 0, sums.length);
        }
        return sums;
    }
}
