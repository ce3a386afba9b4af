package lts.model.design;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;

/**
 * What a fit learns from its data about the terms of its formula, and prediction needs again. The maps go by the terms'
 * labels.
 *
 * @param levels the levels of each factor, the reference first
 * @param bases the basis of each orthogonal polynomial
 * @param learnt the knots, centres, breaks or summary of each call that takes them from the data
 */
public record Coding(Map<String, List<String>> levels, Map<String, Basis> bases, Map<String, List<Double>> learnt) {
    /** Copies the maps, and checks the levels. */
    public Coding {
        Map<String, List<String>> fixed = new LinkedHashMap<>();
        levels.forEach((factor, known) -> {
            if (known.isEmpty() || new HashSet<>(known).size() < known.size()) {
                throw new BadInputException("a factor's levels are empty, or one is repeated");
            }
            fixed.put(factor, List.copyOf(known));
        });
        levels = Collections.unmodifiableMap(fixed);
        bases = Collections.unmodifiableMap(new LinkedHashMap<>(bases));
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        learnt.forEach((call, values) -> numbers.put(call, List.copyOf(values)));
        learnt = Collections.unmodifiableMap(numbers);
    }

    /** Returns the rows in which the right side of a formula has a value, as have some other columns. */
    public UsedRows rows(Formula formula, Table table, Collection<String> others) {
        BitSet missing = new Scope(table, learnt).missing(formula.rightSide());
        missing.or(UsedRows.incomplete(table, others));
        return UsedRows.without(table.rows(), missing);
    }

    /** Returns the fit's prior weights in each row of a table that has their columns, with NaN where there is none. */
    public IntToDoubleFunction weights(String text, Table table) {
        return values(Computed.of(text, table).expression(), table);
    }

    /** Returns an expression's number in each row of a table, with NaN where it has no finite one. */
    public IntToDoubleFunction values(Expression expression, Table table) {
        IntToDoubleFunction value = expression.bind(new Scope(table, learnt));
        return row -> {
            double number = value.applyAsDouble(row);
            return Double.isFinite(number) ? number : Double.NaN;
        };
    }

    /** Tells whether there can be {@link #warnings} at all, which spares a model by groups the search for them. */
    public static boolean mayWarn(Formula formula) {
        return formula.rightSide().stream().anyMatch(TermWarnings::concern);
    }

    /** Returns what the user should know about how a formula's terms meet the rows that are to be predicted. */
    public List<Notice> warnings(Formula formula, Table table) {
        return TermWarnings.of(formula.rightSide(), new Scope(table, learnt));
    }

    /** Returns the columns whose numbers a formula's right side uses, as against those that only name levels. */
    public Set<String> measured(Formula formula) {
        Set<String> names = new HashSet<>();
        for (int v : formula.used()) {
            Expression variable = formula.variables().get(v);
            if (!levels.containsKey(variable.label()) || !(Factor.argument(variable) instanceof Expression.Name)) {
                variable.collectColumns(names);
            }
        }
        formula.offsets().forEach(offset -> offset.collectColumns(names));
        return names;
    }
}
