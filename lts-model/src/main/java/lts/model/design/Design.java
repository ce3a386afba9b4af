package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.glm.GlmFit;
import lts.api.glm.GlmProblem;
import lts.model.family.Family;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Request;
import lts.model.statistics.LeastSquares;
import lts.model.table.Table;
import lts.model.table.Variable;

/**
 * A table and a formula, ready to be fitted any number of times: complete rows, coded factors, and no aliased columns.
 * Immutable; {@link Designer} builds it.
 *
 * @param text the formula as it was given
 * @param dot the columns for which a dot may stand
 * @param axes the numeric variables among the regressors
 * @param names those of all coefficients, the aliased ones included
 * @param aliased the dropped columns
 * @param regressors the columns that are in the problem, unweighted and without the intercept
 */
public record Design(
        Request request,
        String text,
        List<String> dot,
        Formula formula,
        Observations data,
        Coding coding,
        List<Factor> factors,
        List<Axis> axes,
        List<String> names,
        List<Encoding.Regressor> aliased,
        List<Encoding.Regressor> regressors,
        ModelKind kind,
        List<Notice> notices) {
    /** Returns the formula as R would write it, with its dot expanded. */
    public String written() {
        return kind.text(formula);
    }

    public Table table() {
        return data.table();
    }

    public UsedRows rows() {
        return data.rows();
    }

    public int n() {
        return rows().count();
    }

    /** Returns the number of coefficients that are not aliased. */
    public int p() {
        return names.size() - aliased.size();
    }

    /** Returns the number of rows less that of the coefficients and the absorbed effects. */
    public int degreesOfFreedom() {
        return n() - p() - kind.rank();
    }

    /** Tells whether the first coefficient is an intercept. Absorbed factors take its place. */
    public boolean hasIntercept() {
        return formula.intercept() && kind.estimatesIntercept();
    }

    /** Tells whether the model holds a constant, as its intercept or among its absorbed effects. */
    public boolean hasConstant() {
        return formula.intercept() || kind.rank() > 0;
    }

    /** Returns the law of the response. */
    public Family family() {
        return data.family();
    }

    /** Tells whether the left side of the formula is a column of dates. */
    public boolean explainsDates() {
        return formula.response() instanceof Expression.Name name
                && data.dates().contains(name.name());
    }

    /** Returns true if an axis is a column of dates. */
    public boolean holdsDates(Axis axis) {
        return axis.isColumn() && data.dates().containsAll(axis.columns());
    }

    /** Fits the weighted rows from earlier coefficients, and writes the new residuals. */
    public LeastSquares.Refit refit(LeastSquares rows, double[] earlier, double[] weights, double[] residuals) {
        LeastSquares linear = kind.linearUnder(weights, rows);
        linear.residuals(earlier, residuals);
        return linear.refit(earlier, residuals, weights);
    }

    /** Returns the regressors' values. */
    public List<Column> columns() {
        return regressors.stream().map(Encoding.Regressor::values).toList();
    }

    /** Codes another formula's terms in these rows. */
    public Encoding encode(Formula other) {
        return Encoding.discover(other, data.selection().table(), data.selected());
    }

    /** Returns the design of the regressors that some coefficients select. */
    Design selected(double[] coefficients) {
        int constant = p() - regressors.size();
        List<Encoding.Regressor> kept = IntStream.range(constant, p())
                .filter(j -> coefficients[j] != 0)
                .mapToObj(j -> regressors.get(j - constant))
                .toList();
        List<String> left = Stream.concat(
                        names.stream().limit(constant), kept.stream().map(Encoding.Regressor::name))
                .toList();
        return new Design(
                request,
                text,
                dot,
                formula,
                data,
                coding,
                factors,
                among(axes, kept),
                left,
                List.of(),
                kept,
                ModelKind.LINEAR,
                notices);
    }

    /** Returns the problem of a generalised linear model. */
    public GlmProblem glmProblem() {
        return new GlmProblem(
                family().law().orElseThrow(),
                columns(),
                hasIntercept(),
                data.observed(),
                data.responses().trials(),
                data.offset());
    }

    /** Returns that model at its fit, where it is least squares on a working response, with each row's information as its prior weight. */
    public Design at(GlmFit fit) {
        return new Design(
                request,
                text,
                dot,
                formula,
                data.linearised(Column.adopt(fit.working()), Column.adopt(Arrays.copyOf(fit.rootInformation(), n()))),
                coding,
                factors,
                axes,
                names,
                aliased,
                regressors,
                new Generalised(glmProblem(), fit, request.settings()),
                notices);
    }

    /** Returns the axes that have a part in some regressors. */
    static List<Axis> among(List<Axis> axes, List<Encoding.Regressor> regressors) {
        BitSet used = new BitSet();
        regressors.forEach(regressor -> used.or(regressor.term()));
        return axes.stream().filter(axis -> axis.variables().intersects(used)).toList();
    }

    /** Returns the factors, and as factors too the regressors, and the columns within interactions, that have just two values. */
    public List<Factor> categories() {
        List<Factor> all = new ArrayList<>(factors);
        if (kind.has(Diagnostic.SELECTION)) {
            return all;
        }
        Set<String> seen = new HashSet<>();
        factors.forEach(factor -> seen.add(factor.label()));
        axes.forEach(axis -> seen.add(axis.label()));
        BitSet used = new BitSet();
        for (Encoding.Regressor regressor : regressors) {
            if (regressor.measured()) {
                addDummy(regressor.name(), regressor.values(), all);
            }
            seen.add(regressor.name());
            used.or(regressor.term());
        }
        used.stream()
                .mapToObj(formula.variables()::get)
                .filter(variable -> variable instanceof Expression.Name && !seen.contains(variable.label()))
                .forEach(variable -> addDummy(
                        variable.label(),
                        data.selected().evaluate(variable, data.selection().table()),
                        all));
        return all;
    }

    private void addDummy(String label, Column values, List<Factor> all) {
        if (!hasThreeValues(values)) {
            double first = values.get(0);
            int[] codes = IntStream.range(0, n())
                    .map(i -> values.get(i) == first ? 0 : 1)
                    .toArray();
            IntStream.range(0, n())
                    .filter(i -> codes[i] == 1)
                    .findFirst()
                    .ifPresent(i -> all.add(
                            new Factor(label, List.of(Variable.spell(first), Variable.spell(values.get(i))), codes)));
        }
    }

    /** Tells whether a column is more than a dummy. */
    public static boolean hasThreeValues(Column column) {
        double first = column.get(0);
        int i = 1;
        while (i < column.size() && column.get(i) == first) {
            i++;
        }
        for (double second = i < column.size() ? column.get(i) : first; i < column.size(); i++) {
            // The distance spares a branch that a dummy would make unpredictable.
            if (Math.min(Math.abs(column.get(i) - first), Math.abs(column.get(i) - second)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the names of the coefficients that are not aliased. */
    public List<String> estimated() {
        List<String> kept = new ArrayList<>(names);
        aliased.forEach(regressor -> kept.remove(regressor.name()));
        return kept;
    }

    /** Returns one value for each name, with NaN for the aliased ones. */
    public double[] withAliased(double[] values) {
        double[] all = new double[names.size()];
        for (int j = 0, k = 0; j < all.length; j++) {
            all[j] =
                    j - k < aliased.size() && aliased.get(j - k).name().equals(names.get(j)) ? Double.NaN : values[k++];
        }
        return all;
    }

    /** Returns the coefficients of the least-squares fit to a column, in place of the response. */
    public double[] express(Column column) {
        List<Column> all = new ArrayList<>(columns());
        all.add(column);
        double[] ones = new double[n()];
        Arrays.fill(ones, 1);
        all = kind.within(all, ones);
        LeastSquares rows = new LeastSquares(
                Problem.of(all.subList(0, regressors.size()), all.get(regressors.size()), hasIntercept()),
                request.settings().threads());
        return rows.weighted(rows.ones());
    }

    /** Returns the problem of a linear model, with the prior weights applied. */
    public Problem problem() {
        if (kind.rank() > 0 && regressors.isEmpty()) {
            throw new BadInputException("no regressor varies within the absorbed levels, so there is no slope to fit");
        }
        List<Column> columns = new ArrayList<>();
        Column constant = hasIntercept() ? data.rootWeights() : null;
        if (constant != null) {
            columns.add(constant);
        }
        regressors.forEach(regressor -> columns.add(data.weighted(regressor.values())));
        Column response = data.weighted(data.workingResponse());
        boolean intercept = hasIntercept() && constant == null;
        return kind.problem(columns, response, intercept);
    }
}
