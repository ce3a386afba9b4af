package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;

/** Turns a table's rows into the columns of a formula, named and coded as R does with treatment contrasts. */
public final class Encoding {
    public static final String INTERCEPT = "(Intercept)";
    static final int MOST_COLUMNS = 5000;

    /**
     * One column of the design.
     *
     * @param measured whether no factor is involved
     */
    public record Regressor(String name, Column values, boolean measured) {}

    private final Formula formula;
    private final Rows rows;
    private final Map<Integer, Factor> factors = new LinkedHashMap<>();
    private final Map<Integer, Column> numbers = new HashMap<>();

    private Encoding(Formula formula, Table table, Rows rows, Function<Expression, Optional<Factor>> asFactor) {
        this.formula = formula;
        this.rows = rows;
        for (int v : formula.used()) {
            Expression variable = formula.variables().get(v);
            Optional<Factor> factor = asFactor.apply(variable);
            if (factor.isPresent()) {
                factors.put(v, factor.get());
            } else {
                numbers.put(v, rows.evaluate(variable, table));
            }
        }
    }

    /** Finds the factors and their levels in the data. */
    public static Encoding discover(Formula formula, Table table, Rows rows) {
        return new Encoding(formula, table, rows, variable -> {
            if (variable instanceof Expression.Name name && Kinds.isCategorical(table.get(name.name()))) {
                return Optional.of(
                        Factor.discover(variable, table, rows, formula.swept().contains(name.name())));
            }
            return variable.isFactor() ? Optional.of(Factor.discover(variable, table, rows, false)) : Optional.empty();
        });
    }

    /** Uses the levels of an earlier fit, by the factors' labels. */
    public static Encoding reuse(Formula formula, Table table, Rows rows, Map<String, List<String>> levels) {
        return new Encoding(
                formula,
                table,
                rows,
                variable -> Optional.ofNullable(levels.get(variable.label()))
                        .map(known -> Factor.encode(variable, table, rows, known)));
    }

    /** Returns the names of the columns that the terms read. */
    public static Set<String> columnsRead(Formula formula) {
        Set<String> names = new LinkedHashSet<>();
        for (int v : formula.used()) {
            formula.variables().get(v).collectColumns(names);
        }
        return names;
    }

    public List<Factor> factors() {
        return List.copyOf(factors.values());
    }

    /** Returns the design's columns, without the intercept. */
    public List<Regressor> regressors() {
        List<Regressor> all = new ArrayList<>();
        List<BitSet> earlier = new ArrayList<>();
        boolean constantCovered = formula.intercept();
        for (BitSet term : formula.terms()) {
            int[] variables = term.stream().toArray();
            int[] first = new int[variables.length];
            double width = 1;
            for (int k = 0; k < variables.length; k++) {
                Factor factor = factors.get(variables[k]);
                if (factor != null) {
                    // The reference level is left out if the term without this factor is in the model already.
                    first[k] = constantCovered
                                    && isCovered(term, variables[k], earlier)
                                    && factor.levels().size() > 1
                            ? 1
                            : 0;
                    constantCovered = true;
                    width *= factor.levels().size() - first[k];
                }
            }
            if (all.size() + width > MOST_COLUMNS) {
                throw new BadInputException(
                        "the model has more than " + MOST_COLUMNS + " coefficients; use fewer terms or levels");
            }
            int[] levels = first.clone();
            do {
                all.add(regressor(variables, levels));
            } while (advance(variables, levels, first));
            earlier.add(term);
        }
        return all;
    }

    private static boolean isCovered(BitSet term, int variable, List<BitSet> earlier) {
        for (int i = 0; term.cardinality() > 1 && i < earlier.size(); i++) {
            BitSet rest = (BitSet) term.clone();
            rest.clear(variable);
            rest.andNot(earlier.get(i));
            if (rest.isEmpty()) {
                return true;
            }
        }
        return term.cardinality() == 1;
    }

    /** Moves to the next combination of levels, the first factor fastest. */
    private boolean advance(int[] variables, int[] levels, int[] first) {
        for (int k = 0; k < variables.length; k++) {
            Factor factor = factors.get(variables[k]);
            if (factor != null && ++levels[k] < factor.levels().size()) {
                return true;
            }
            levels[k] = first[k];
        }
        return false;
    }

    private Regressor regressor(int[] variables, int[] levels) {
        Column alone = variables.length == 1 ? numbers.get(variables[0]) : null;
        if (alone != null) {
            return new Regressor(formula.variables().get(variables[0]).label(), alone, true);
        }
        StringJoiner name = new StringJoiner(":");
        double[] values = new double[rows.count()];
        Arrays.fill(values, 1);
        boolean measured = true;
        for (int k = 0; k < variables.length; k++) {
            Factor factor = factors.get(variables[k]);
            name.add(formula.variables().get(variables[k]).label()
                    + (factor == null ? "" : factor.levels().get(levels[k])));
            measured &= factor == null;
            Column column = numbers.get(variables[k]);
            for (int i = 0; i < values.length; i++) {
                values[i] *= column != null ? column.get(i) : factor != null && factor.codes()[i] == levels[k] ? 1 : 0;
                if (!Double.isFinite(values[i])) {
                    throw new BadInputException(name + " is too large for a double in row " + (rows.inTable(i) + 1));
                }
            }
        }
        return new Regressor(name.toString(), Column.adopt(values), measured);
    }
}
