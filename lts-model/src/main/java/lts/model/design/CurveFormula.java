package lts.model.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.CurveModel;
import lts.model.formula.Arithmetic;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.formula.Program;
import lts.model.formula.Quoting;
import lts.model.table.Table;
import lts.model.text.Words;

/**
 * A formula such as {@code y ~ a * exp(-k * x)}, read as plain arithmetic in named parameters and columns, and bound to a
 * table. Immutable: each thread evaluates it in its own {@link #workspace}.
 */
public final class CurveFormula {
    private final Arithmetic.Sides sides;
    private final List<String> parameters;
    private final Table table;
    private final Map<String, List<Double>> learnt;
    private final Program program;

    private CurveFormula(Arithmetic.Sides sides, List<String> parameters, Scope scope) {
        this.sides = sides;
        this.parameters = List.copyOf(parameters);
        this.table = scope.table();
        this.program = Program.of(sides.right(), scope, this.parameters);
        this.learnt = Collections.unmodifiableMap(new LinkedHashMap<>(scope.learnt()));
    }

    /**
     * Reads a formula for a fit.
     *
     * @param parameters the names that have a start, in the order of the vectors
     * @throws BadInputException if a name is neither a column nor a parameter, or is both, or a parameter is not used
     */
    public static CurveFormula of(String text, List<String> parameters, Table table) {
        Scope scope = new Scope(table);
        for (String parameter : parameters) {
            if (scope.has(parameter)) {
                throw new BadInputException(
                        "'" + parameter + "' is both a column and a parameter; give the parameter another name");
            }
        }
        Arithmetic.Sides sides = Quoting.read(Words.composed(text), table.names(), each -> {
            Arithmetic.Sides parsed = parse(each, parameters, table.names());
            checkColumns(parsed, parameters, table);
            return parsed;
        });
        Program.of(sides.left(), scope, List.of());
        return new CurveFormula(sides, parameters, scope);
    }

    /**
     * Reads a fitted formula for prediction, on a table that need not have the response.
     *
     * @param columns what {@link #columns} gave for the fit
     * @param learnt what {@link #learnt} gave for the fit
     */
    public static CurveFormula reuse(
            String text,
            List<String> parameters,
            Collection<String> columns,
            Map<String, List<Double>> learnt,
            Table table) {
        return new CurveFormula(parse(Words.composed(text), parameters, columns), parameters, new Scope(table, learnt));
    }

    private static Arithmetic.Sides parse(String text, List<String> parameters, Collection<String> columns) {
        Set<String> known = new HashSet<>(parameters);
        if (known.size() < parameters.size()) {
            throw new BadInputException("a parameter is named twice in " + Words.list(parameters));
        }
        known.addAll(columns);
        Arithmetic.Sides sides = Arithmetic.parseSides(text, known);
        if (!Collections.disjoint(sides.left().names(), parameters)) {
            throw new BadInputException(
                    "the response " + sides.left().label() + " holds a parameter; move it to the right of the ~");
        }
        Arithmetic.withoutDerivative(sides.right(), parameters).ifPresent(part -> {
            throw new BadInputException(
                    Words.shortened(part.label()) + " can hold only columns and numbers, not a parameter");
        });
        return sides;
    }

    private static void checkColumns(Arithmetic.Sides sides, List<String> parameters, Table table) {
        Set<String> names = sides.right().names();
        List<String> unused =
                parameters.stream().filter(name -> !names.contains(name)).toList();
        parameters.forEach(names::remove);
        List<String> unknown =
                names.stream().filter(name -> !UsedColumns.exists(table, name)).toList();
        String notUsed = "the formula does not use the parameter " + quoted(unused);
        if (!unknown.isEmpty()) {
            throw new BadInputException(quoted(unknown) + (unknown.size() == 1 ? " is" : " are each")
                    + " neither a column nor a parameter with a start"
                    + (unused.isEmpty() ? "" : ", and " + notUsed)
                    + ". The columns are " + Words.list(table.names()));
        }
        if (!unused.isEmpty()) {
            throw new BadInputException(notUsed + "; leave its start out");
        }
        if (parameters.isEmpty()) {
            throw new BadInputException("the formula has no parameter to fit; write one such as 'y ~ a * exp(-k * x)'");
        }
        names.addAll(sides.left().names());
        UsedColumns.check(table, names);
    }

    private static String quoted(List<String> names) {
        return Words.list(names.stream().map(name -> "'" + name + "'").toList());
    }

    /** Returns the formula as R would write it. */
    public String text() {
        return sides.left().label() + " ~ " + sides.right().label();
    }

    public List<String> parameters() {
        return parameters;
    }

    /** Returns the left side, which {@link UsedRows#evaluate} computes. */
    public Expression response() {
        return sides.left();
    }

    /** Returns the columns that the right side reads in each row. */
    public Set<String> regressors() {
        return regressors(sides, parameters);
    }

    private static Set<String> regressors(Arithmetic.Sides sides, List<String> parameters) {
        Set<String> names = new LinkedHashSet<>();
        sides.right().collectColumns(names);
        parameters.forEach(names::remove);
        return names;
    }

    /** Returns every column that either side names. */
    public Set<String> columns() {
        Set<String> names = sides.left().names();
        names.addAll(sides.right().names());
        parameters.forEach(names::remove);
        return names;
    }

    /** Marks the rows that a fit cannot use: the response or one of the {@link #regressors} is missing. */
    public BitSet incomplete() {
        BitSet missing = UsedRows.incomplete(table, regressors());
        missing.or(new Scope(table, learnt).missing(sides.left()));
        return missing;
    }

    /** Returns what calls such as {@code mean(x)} learnt from the data, which a saved model must keep. */
    public Map<String, List<Double>> learnt() {
        return learnt;
    }

    /** Returns the response, with each of the {@link #regressors} as a term. */
    public Formula variables() {
        return variables(sides, parameters);
    }

    /** Returns the same for a fitted formula. */
    public static Formula variables(String text, List<String> parameters, Collection<String> columns) {
        return variables(parse(Words.composed(text), parameters, columns), parameters);
    }

    private static Formula variables(Arithmetic.Sides sides, List<String> parameters) {
        List<Expression> variables = new ArrayList<>();
        List<BitSet> terms = new ArrayList<>();
        for (String name : regressors(sides, parameters)) {
            BitSet term = new BitSet();
            term.set(variables.size());
            terms.add(term);
            variables.add(new Expression.Name(name));
        }
        return new Formula(sides.left(), true, variables, terms, List.of(), Set.of(), List.of());
    }

    /** Returns the right side in some of the table's rows, for any number of threads. */
    public CurveModel model(UsedRows rows) {
        return new ProgramModel(program, parameters, rows);
    }

    /** Returns a new workspace for the right side. Its rows are the table's. */
    public Program.Workspace workspace() {
        return program.workspace();
    }
}
