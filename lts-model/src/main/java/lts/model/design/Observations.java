package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.ResponseFamily;
import lts.linalg.kernel.Kernels;
import lts.model.family.Family;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a fit uses, with what they hold besides the regressors.
 *
 * @param table the whole table, by whose rows all results go
 * @param selection the rows that meet any condition. Terms are computed on its table, in the rows {@code selected}
 * @param selected the same rows as {@code rows}, by their places in the selection
 * @param incomplete the number of rows that were dropped for missing values
 * @param responses the left side of the formula
 * @param offset the sum of the offsets; null if there are none
 * @param family the law of the left side
 * @param workingResponse what a linear fit is to explain: the responses less any offsets
 * @param read the columns that the fit reads
 * @param dates those that the formula reads and that hold dates
 */
public record Observations(
        Table table,
        UsedRows rows,
        Selection selection,
        UsedRows selected,
        int incomplete,
        Responses responses,
        @Nullable Column offset,
        Family family,
        Column workingResponse,
        @Nullable Expression weights,
        @Nullable Column rootWeights,
        @Nullable Factor clusters,
        Set<String> read,
        List<String> dates) {
    /** Finds the rows, leaving out the excluded ones of the selection. */
    static Observations of(Table whole, Selection selection, Formula formula, Request request, BitSet excluded) {
        Table table = selection.table();
        Set<String> read = Encoding.columnsRead(formula);
        formula.response().collectColumns(read);
        List<String> dates =
                read.stream().filter(name -> table.get(name).isDate()).toList();
        Computed weights = request.get(Choice.WEIGHTS)
                .map(text -> Computed.of(text, table))
                .orElse(null);
        read.addAll(weights == null ? Set.of() : weights.columns());
        read.addAll(otherColumns(request, table));
        BitSet dropped = UsedRows.incomplete(table, formula);
        dropped.or(UsedRows.incomplete(table, otherColumns(request, table)));
        dropped.or(weights == null ? new BitSet() : weights.incomplete());
        for (String time : request.get(Choice.TIME).stream().toList()) {
            read.add(time);
            Kinds.numbers(table, time);
            dropped.or(UsedRows.incomplete(table, List.of(time)));
        }
        for (String terms : request.get(Choice.SPREAD).stream().toList()) {
            Formula spread = rightSide(terms, formula, table);
            read.addAll(Encoding.columnsRead(spread));
            dropped.or(UsedRows.incomplete(table, spread));
        }
        int incomplete = dropped.cardinality();
        dropped.or(excluded);
        if (weights != null) {
            dropWeightless(table, weights, dropped);
        }
        Responses.dropEmpty(formula.response(), table, dropped);
        UsedRows rows = UsedRows.without(table.rows(), dropped);
        if (rows.count() < 2) {
            throw tooFew("", rows.count(), incomplete, selection, read);
        }
        Factor clusters = request.get(Choice.CLUSTER)
                .map(column -> clusters(column, table, rows))
                .orElse(null);
        Family family = request.family();
        Responses responses = Responses.of(formula, family, table, rows);
        Column offset = formula.offsets().isEmpty() ? null : Column.adopt(rows.offset(formula, table));

        Column roots = weights == null
                ? null
                : Column.adopt(Arrays.stream(weights.values(rows).toArray())
                        .map(Math::sqrt)
                        .toArray());
        return new Observations(
                whole,
                selection.inWhole(rows),
                selection,
                rows,
                incomplete,
                responses,
                offset,
                family,
                offset == null
                        ? responses.observed()
                        : Column.adopt(IntStream.range(0, offset.size())
                                .mapToDouble(i -> responses.observed().get(i) - offset.get(i))
                                .toArray()),
                weights == null ? null : weights.expression(),
                roots,
                clusters,
                read,
                dates);
    }

    /** Parses terms, with or without a ~ before them, as the right side of a formula with the same response. */
    public static Formula rightSide(String terms, Formula formula, Table table) {
        String right = Words.composed(terms).strip();
        Formula parsed = UsedColumns.parse(
                formula.response().label() + (right.startsWith("~") ? " " : " ~ ") + right,
                table,
                new ArrayList<>(Encoding.columnsRead(formula)));
        Set<String> response = formula.response().names();
        if (!parsed.offsets().isEmpty()
                || Encoding.columnsRead(parsed).stream()
                        .anyMatch(name -> response.contains(name)
                                && !Encoding.columnsRead(formula).contains(name))) {
            throw new BadInputException(
                    "the terms of the spread cannot hold an offset or the response, by which an outlier would excuse itself");
        }
        return parsed;
    }

    /** Returns the columns that have another job than to be terms. A dot leaves them out, and a row that lacks one is dropped. */
    static List<String> otherColumns(Request request, Table table) {
        List<String> names = new ArrayList<>();
        request.get(Choice.WEIGHTS)
                .map(text -> Computed.of(text, table))
                .filter(weights -> weights.expression() instanceof Expression.Name)
                .ifPresent(weights -> names.add(weights.name()));
        request.get(Choice.ABSORBED).ifPresent(names::addAll);
        request.get(Choice.CLUSTER).ifPresent(names::add);
        return names;
    }

    private static void dropWeightless(Table table, Computed weights, BitSet dropped) {
        UsedRows rows = UsedRows.without(table.rows(), dropped);
        Column values = weights.values(rows);
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) < 0) {
                throw new BadInputException((weights.expression() instanceof Expression.Name ? "column '" : "weights '")
                        + weights.name() + "', row " + table.rowName(rows.inTable(i)) + ": the weight "
                        + Words.number(values.get(i)) + " is negative");
            }
            dropped.set(rows.inTable(i), values.get(i) == 0);
        }
    }

    private static Factor clusters(String column, Table table, UsedRows rows) {
        Factor clusters = Absorbed.factor(column, table, rows);
        if (clusters.levels().size() < 2) {
            throw new BadInputException(
                    "clustered errors need at least two clusters, but column '" + clusters.label() + "' has one value");
        }
        return clusters;
    }

    /** Refuses as many coefficients as there are rows, or more. A family without a dispersion may be saturated. */
    void checkRoomFor(int p) {
        Optional<ResponseFamily> law = family.law();
        if (law.isPresent()) {
            int needed = p + (law.get().dispersion() == ResponseFamily.Dispersion.NONE ? 0 : 1);
            if (rows.count() < needed) {
                throw new BadInputException("too few rows: " + p + " coefficients need " + needed
                        + " rows in the family " + family.id() + ", but only " + rows.count() + " can be used"
                        + selection.phrase() + (incomplete > 0 ? "; " + incomplete + " have missing values" : ""));
            }
        } else if (rows.count() <= p) {
            throw tooFew(
                    p + " coefficients need more than " + p + " rows, but ", rows.count(), incomplete, selection, read);
        }
    }

    private static BadInputException tooFew(
            String need, int count, int incomplete, Selection selection, Set<String> read) {
        Table table = selection.table();
        String message = "too few rows: " + need + "only " + count + " can be used" + selection.phrase();
        if (incomplete > 0 && !UsedRows.incomplete(table, read).isEmpty()) {
            String worst = Collections.max(
                    read,
                    Comparator.comparingInt(
                            name -> UsedRows.incomplete(table, List.of(name)).cardinality()));
            message += "; " + incomplete + " have missing values, most of them in column '" + worst + "'";
        } else if (incomplete > 0) {
            message += "; a term has no value in " + Words.count(incomplete, "row");
        } else if (count > 1) {
            message += "; use fewer regressors, or let the estimator sparse-lts select among them";
        }
        return new BadInputException(message);
    }

    /** Returns the left side of the formula; for successes, their share. */
    public Column observed() {
        return responses.observed();
    }

    /** Returns these rows as the weighted least squares that a generalised linear model is at its fit. */
    Observations linearised(Column working, Column roots) {
        return new Observations(
                table,
                rows,
                selection,
                selected,
                incomplete,
                responses,
                offset,
                family,
                working,
                weights,
                roots,
                clusters,
                read,
                dates);
    }

    /** Returns the number of rows that were dropped for their weight of 0. */
    public int weightless() {
        return rows.total() - rows.count() - selection.filtered() - incomplete;
    }

    public Optional<String> clusterColumn() {
        return Optional.ofNullable(clusters).map(Factor::label);
    }

    /** Returns the factor by which the problem's i-th row was multiplied. */
    public double rootWeight(int i) {
        return rootWeights == null ? 1 : rootWeights.get(i);
    }

    /** Returns the sum of the offsets in the i-th used row. */
    public double offset(int i) {
        return offset == null ? 0 : offset.get(i);
    }

    /** Returns the value of a column that most of some rows share, if there is one. Those rows are marked by 1. */
    public static OptionalDouble commonValue(Column values, double[] kept) {
        // Boyer and Moore's vote finds the only value that can have a majority.
        double candidate = 0;
        int lead = 0;
        for (int i = 0; i < values.size(); i++) {
            if (kept[i] > 0) {
                candidate = lead == 0 ? values.get(i) : candidate;
                lead += values.get(i) == candidate ? 1 : -1;
            }
        }
        int balance = 0;
        for (int i = 0; i < values.size(); i++) {
            balance += kept[i] == 0 ? 0 : values.get(i) == candidate ? 1 : -1;
        }
        return balance > 0 ? OptionalDouble.of(candidate) : OptionalDouble.empty();
    }

    /** Returns a column times the roots of any prior weights. */
    public Column weighted(Column column) {
        if (rootWeights == null) {
            return column;
        }
        double[] values = column.toArray();
        Kernels.scalar().multiply(rootWeights.toArray(), 0, values, 0, values.length);
        return Column.adopt(values);
    }
}
