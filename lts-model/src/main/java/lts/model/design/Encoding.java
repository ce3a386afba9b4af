package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.formula.Program;
import lts.model.formula.Spline;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/** Turns a table's rows into the columns of a formula, named and coded as R does with treatment contrasts. */
public final class Encoding {
    public static final String INTERCEPT = "(Intercept)";

    /**
     * One column of the design.
     *
     * @param measured whether no factor is involved
     * @param term the formula's term to which it belongs
     */
    public record Regressor(String name, Column values, boolean measured, BitSet term) {}

    private final Formula formula;
    private final Table table;
    private final Scope scope;
    private final UsedRows rows;
    private final Map<Integer, Factor> factors = new LinkedHashMap<>();
    private final Map<String, Basis> bases = new LinkedHashMap<>();

    /** The columns of each variable that is no factor: one, or those of a polynomial or a spline. */
    private final Map<Integer, List<Column>> numbers = new HashMap<>();

    private Encoding(Formula formula, Table table, UsedRows rows, @Nullable Coding known) {
        this.formula = formula;
        this.table = table;
        this.scope = new Scope(table, known == null ? null : known.learnt());
        this.rows = rows;
        for (int v : formula.used()) {
            Expression variable = formula.variables().get(v);
            List<String> levels = known == null ? null : known.levels().get(variable.label());
            if (variable instanceof Expression.Polynomial polynomial) {
                numbers.put(v, columns(polynomial, known));
            } else if (variable instanceof Spline spline) {
                double[] x = scope.evaluate(spline.argument(), rows).toArray();
                numbers.put(
                        v,
                        new SplineBasis(spline, spline.allKnots(scope))
                                .at(x).stream().map(Column::adopt).toList());
            } else if (levels != null) {
                factors.put(v, Factor.encode(variable, scope, rows, levels));
            } else if (known == null && isFactor(variable)) {
                boolean swept = variable instanceof Expression.Name name
                        && formula.swept().contains(name.name());
                factors.put(v, Factor.discover(variable, scope, rows, swept));
            } else {
                numbers.put(v, List.of(scope.evaluate(variable, rows)));
            }
        }
        formula.offsets().forEach(this::learn);
        if (known == null) {
            // A plain column learns nothing, and may hold the words of a yes or a no.
            if (!(formula.response() instanceof Expression.Name)) {
                learn(formula.response());
            }
        }
    }

    /** Adds what a further expression learns to the coding, or finds that a saved model lacks it. */
    void learn(Expression expression) {
        Program.of(expression, scope, List.of());
    }

    /** Adds what another scope on the same table has learnt. */
    void learn(Map<String, List<Double>> learnt) {
        scope.learnt().putAll(learnt);
    }

    /** Finds the factors, their levels and all else that the terms learn in the data. */
    public static Encoding discover(Formula formula, Table table, UsedRows rows) {
        return new Encoding(formula, table, rows, null);
    }

    /** Codes the rows as an earlier fit did. */
    public static Encoding reuse(Formula formula, Table table, UsedRows rows, Coding coding) {
        return new Encoding(formula, table, rows, coding);
    }

    private boolean isFactor(Expression variable) {
        return variable.isCategorical()
                || variable.isLogical()
                || (variable instanceof Expression.Name name && Kinds.isCategorical(table.get(name.name())));
    }

    private List<Column> columns(Expression.Polynomial term, @Nullable Coding known) {
        double[] x = scope.evaluate(term.argument(), rows).toArray();
        if (term.raw()) {
            return IntStream.rangeClosed(1, term.degree())
                    .mapToObj(k -> Column.adopt(Arrays.stream(x)
                            .map(value -> StrictMath.pow(value, k))
                            .toArray()))
                    .toList();
        }
        Basis basis = known == null ? Basis.of(term, scope) : known.bases().get(term.label());
        if (basis == null || basis.centres().size() != term.degree()) {
            throw new BadInputException("the basis of " + term.label() + " is absent, or of another degree");
        }
        bases.put(term.label(), basis);
        return basis.at(x).stream().map(Column::adopt).toList();
    }

    /** Returns what {@link #reuse} needs. */
    public Coding coding() {
        Map<String, List<String>> levels = new LinkedHashMap<>();
        factors.values().forEach(factor -> levels.put(factor.label(), factor.levels()));
        return new Coding(levels, bases, scope.learnt());
    }

    /** Returns the names of the columns that the terms and the offsets read. */
    public static Set<String> columnsRead(Formula formula) {
        Set<String> names = new LinkedHashSet<>();
        formula.rightSide().forEach(each -> each.collectColumns(names));
        return names;
    }

    /** Returns the sum of the offsets in each row. */
    public double[] offset() {
        return scope.offset(formula, rows);
    }

    /** Returns what the user should know about a fit's terms. Each factor has warnings of its own. */
    public List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>(TermWarnings.of(formula.bothSides(), scope));
        for (BitSet outer : new LinkedHashSet<>(formula.nests())) {
            if (outer.stream().allMatch(numbers::containsKey)) {
                warnings.add(Notice.warning(
                        "terms",
                        "a / between terms nests them, and " + formula.label(outer)
                                + " is no factor; for a ratio, put the division inside I()"));
            }
        }
        return warnings;
    }

    private Expression shown(int v) {
        Expression variable = formula.variables().get(v);
        return variable instanceof Expression.Term term ? term.argument() : variable;
    }

    /** Returns the numeric variables that are more than dummies and that read some column which no simpler one does. */
    List<Axis> axes() {
        Map<Set<String>, Axis> axes = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<Integer> simplestFirst =
                new ArrayList<>(Arrays.stream(formula.used()).boxed().toList());
        simplestFirst.sort(Comparator.<Integer>comparingInt(v -> shown(v) instanceof Expression.Name
                        ? 0
                        : shown(v).names().size())
                .thenComparing(v -> shown(v).label()));
        for (int v : simplestFirst) {
            Expression variable = formula.variables().get(v);
            Expression shown = shown(v);
            Set<String> read = new LinkedHashSet<>();
            shown.collectColumns(read);
            List<Column> own = numbers.get(v);
            Axis earlier = axes.get(read);
            if (own == null || (earlier == null && seen.containsAll(read))) {
                continue;
            }
            Column values = variable instanceof Expression.Term ? scope.evaluate(shown, rows) : own.get(0);
            BitSet variables = earlier == null ? new BitSet() : earlier.variables();
            variables.set(v);
            if (earlier == null && Design.hasThreeValues(values)) {
                axes.put(read, new Axis(shown.label(), List.copyOf(read), values, variables));
                seen.addAll(read);
            }
        }
        return axes.values().stream()
                .sorted(Comparator.comparingInt(axis -> axis.variables().nextSetBit(0)))
                .toList();
    }

    public List<Factor> factors() {
        return List.copyOf(factors.values());
    }

    /** Returns the design's columns, without the intercept. */
    public List<Regressor> regressors() {
        return regressors(Formula.MOST_TERMS);
    }

    /** Returns the same, and refuses more than a given number. */
    List<Regressor> regressors(int most) {
        List<int[]> firsts = new ArrayList<>();
        double count = 0;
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
                }
                width *= width(variables[k]) - first[k];
            }
            count += width;
            firsts.add(first);
            earlier.add(term);
        }
        checkSize(count, most);
        List<Regressor> all = new ArrayList<>();
        for (int t = 0; t < firsts.size(); t++) {
            BitSet term = formula.terms().get(t);
            int[] variables = term.stream().toArray();
            int[] levels = firsts.get(t).clone();
            do {
                all.add(regressor(term, variables, levels));
            } while (advance(variables, levels, firsts.get(t)));
        }
        return all;
    }

    /** Counts before any column is made, so that the cause is named before the memory runs out. */
    private void checkSize(double count, int most) {
        if (count > most) {
            throw new BadInputException("the model has more than " + most + " coefficients; use fewer terms or levels"
                    + (most < Formula.MOST_TERMS ? ", or the estimator sparse-lts" : ""));
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (count * rows.count() * Double.BYTES > heap) {
            throw new BadInputException("the columns of " + (long) count + " coefficients in " + rows.count()
                    + " rows do not fit in a heap of " + (heap >> 20)
                    + " MB; use fewer terms or levels, absorb a factor, or allow more memory");
        }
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

    /** Returns the number of a variable's levels or columns. */
    private int width(int variable) {
        Factor factor = factors.get(variable);
        return factor != null
                ? factor.levels().size()
                : numbers.getOrDefault(variable, List.of()).size();
    }

    /** Moves to the next combination of levels or columns, the first variable's fastest. */
    private boolean advance(int[] variables, int[] levels, int[] first) {
        for (int k = 0; k < variables.length; k++) {
            if (++levels[k] < width(variables[k])) {
                return true;
            }
            levels[k] = first[k];
        }
        return false;
    }

    private Regressor regressor(BitSet term, int[] variables, int[] levels) {
        Expression first = formula.variables().get(variables[0]);
        List<Column> alone = variables.length == 1 ? numbers.get(variables[0]) : null;
        if (alone != null && !(first instanceof Expression.Term)) {
            return new Regressor(first.label(), alone.get(0), true, term);
        }
        StringJoiner name = new StringJoiner(":");
        double[] values = new double[rows.count()];
        Arrays.fill(values, 1);
        boolean measured = true;
        for (int k = 0; k < variables.length; k++) {
            Factor factor = factors.get(variables[k]);
            name.add(formula.variables().get(variables[k]).label()
                    + (factor != null
                            ? factor.levels().get(levels[k])
                            : width(variables[k]) > 1 ? Integer.toString(levels[k] + 1) : ""));
            measured &= factor == null;
            List<Column> columns = numbers.get(variables[k]);
            Column column = columns == null ? null : columns.get(levels[k]);
            for (int i = 0; i < values.length; i++) {
                values[i] *= column != null ? column.get(i) : factor != null && factor.codes()[i] == levels[k] ? 1 : 0;
                if (!Double.isFinite(values[i])) {
                    throw new BadInputException(
                            name + " is too large for a double in row " + table.rowName(rows.inTable(i)));
                }
            }
        }
        return new Regressor(name.toString(), Column.adopt(values), measured, term);
    }
}
