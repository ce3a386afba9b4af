package lts.model.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.text.Words;

/**
 * Named columns of equal length. Immutable. Methods count rows from 0, and messages for people count them from 1.
 *
 * <p>A column with an empty name holds row labels, as R writes them; a formula's dot leaves it out.
 */
public final class Table {
    private static final int SHOWN = 10;

    private final Map<String, Variable> byName = new LinkedHashMap<>();
    private final List<Variable> variables;

    private final List<String> warnings;

    private Table(List<Variable> variables) {
        this(variables, List.of());
    }

    private Table(List<Variable> variables, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.variables = List.copyOf(variables);
        if (variables.isEmpty()) {
            throw new BadInputException("a table needs at least one column");
        }
        for (Variable variable : variables) {
            if (byName.put(variable.name(), variable) != null) {
                throw new BadInputException("two columns are named '" + variable.name() + "'; rename one");
            }
            if (variable.size() != variables.get(0).size()) {
                throw new BadInputException("column '" + variable.name() + "' has " + variable.size() + " rows but '"
                        + variables.get(0).name() + "' has " + variables.get(0).size());
            }
        }
    }

    /** Returns a table of the given columns. */
    public static Table of(Variable... variables) {
        return new Table(List.of(variables));
    }

    /** Returns a table of the given columns. */
    public static Table of(List<Variable> variables) {
        return new Table(variables);
    }

    /** Returns a table with a copy of {@code x[row][column]}, whose columns are named x1, x2 and so on. */
    public static Table ofRows(double[][] x) {
        if (x.length == 0) {
            throw new BadInputException("x has no rows");
        }
        double[][] columns = new double[x[0].length][x.length];
        for (int i = 0; i < x.length; i++) {
            if (x[i].length != columns.length) {
                throw new BadInputException(
                        "x[" + i + "] has " + x[i].length + " values but x[0] has " + columns.length);
            }
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = x[i][j];
            }
        }
        List<Variable> variables = new ArrayList<>();
        for (double[] column : columns) {
            variables.add(Variable.ofNumbers("x" + (variables.size() + 1), Column.adopt(column)));
        }
        return new Table(variables);
    }

    /** Returns this table with one more column. */
    public Table with(Variable variable) {
        List<Variable> more = new ArrayList<>(variables);
        more.add(variable);
        return new Table(more, warnings);
    }

    /** Returns this table with notes on how it was read, which every fit to it repeats. */
    public Table withWarnings(List<String> notes) {
        return new Table(variables, notes);
    }

    /** Returns what the user should know about how the table was read. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the number of rows. */
    public int rows() {
        return variables.get(0).size();
    }

    /** Returns the columns in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the columns' names in order, without that of the row labels. */
    public List<String> names() {
        List<String> names = new ArrayList<>(byName.keySet());
        names.remove("");
        return Collections.unmodifiableList(names);
    }

    /**
     * Returns the column with a name.
     *
     * @throws BadInputException if there is none
     */
    public Variable get(String name) {
        Variable variable = byName.get(name);
        if (variable == null) {
            throw BadInputException.unknown("column", name, names());
        }
        return variable;
    }

    /** Returns the size, and the first rows of the first columns. */
    @Override
    public String toString() {
        List<Variable> shown = variables.subList(0, Math.min(SHOWN, variables.size()));
        List<List<String>> cells = new ArrayList<>();
        cells.add(shown.stream().map(Variable::name).toList());
        IntStream.range(0, Math.min(SHOWN, rows()))
                .forEach(row -> cells.add(
                        shown.stream().map(variable -> variable.shown(row)).toList()));
        return SummaryWriter.plainText(out -> {
                    out.line("Table of " + Words.count(rows(), "row") + " and "
                            + Words.count(variables.size(), "column"));
                    out.table("r", cells);
                })
                .stripTrailing();
    }
}
