package lts.model.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.model.formula.Formula;
import lts.model.formula.Quoting;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;

/** What a user should be told about the columns that a computation reads. Columns that it does not read cost no warning. */
public final class UsedColumns {
    /** A column that is missing in this share of the rows decides which rows the fit describes. */
    private static final double COSTLY = 0.2;

    private UsedColumns() {}

    /** Parses a formula, and respells the dot's columns as it does, so that x and a column X are one variable. */
    public static Formula parse(String text, Table table, List<String> dot) {
        return Quoting.read(text, table.names(), each -> respelt(each, table, dot));
    }

    private static Formula respelt(String text, Table table, List<String> dot) {
        Formula formula = Formula.parse(text, dot);
        Set<String> read = new LinkedHashSet<>();
        // A misspelt name is an error even in a term that was removed.
        formula.variables().forEach(variable -> read.addAll(variable.names()));
        Map<String, String> spellings = new HashMap<>();
        for (String name : read) {
            if (!table.get(name).name().equals(name)) {
                spellings.putIfAbsent(table.get(name).name(), name);
            }
        }
        if (spellings.isEmpty()) {
            return formula;
        }
        dot.replaceAll(name -> spellings.getOrDefault(name, name));
        formula = Formula.parse(text, dot);
        read.clear();
        formula.variables().forEach(variable -> read.addAll(variable.names()));
        check(table, read);
        return formula;
    }

    /** Tells whether {@link Table#get} finds a column. The empty name, which row names have, does not count. */
    static boolean exists(Table table, String name) {
        try {
            return !table.get(name).name().isEmpty();
        } catch (BadInputException unknown) {
            return false;
        }
    }

    /** Refuses names that are unknown, and two that only one column answers to. */
    public static void check(Table table, Collection<String> names) {
        Map<String, String> taken = new HashMap<>();
        for (String name : names) {
            String column = table.get(name).name();
            String other = taken.put(column, name);
            if (other != null && !other.equals(name)) {
                throw new BadInputException("'" + other + "' and '" + name + "' would both mean the column '" + column
                        + "'; spell each name as the table does");
            }
        }
    }

    /**
     * Returns one warning for each kind of surprise, with the columns that have it. Only of the {@code measured} ones do
     * the numbers matter.
     */
    public static List<Notice> warnings(
            Table table, Collection<String> names, Set<String> measured, int incompleteRows) {
        List<String> renamed = new ArrayList<>();
        List<String> costly = new ArrayList<>();
        Map<Message, List<String>> readings = new LinkedHashMap<>();
        for (String name : names) {
            Variable variable = table.get(name);
            String quoted = "'" + variable.name() + "'";
            if (!Words.printable(variable.name()).equals(Words.printable(name))) {
                renamed.add(quoted + " for '" + name + "'");
            }
            variable.warningMessage()
                    .filter(note -> measured.contains(name))
                    .ifPresent(note -> readings.computeIfAbsent(note, key -> new ArrayList<>())
                            .add(quoted));
            int missing = incompleteRows == 0
                    ? 0
                    : UsedRows.incomplete(table, List.of(name)).cardinality();
            if (missing > 1 && missing <= incompleteRows && missing >= COSTLY * table.rows()) {
                costly.add(quoted + " is missing in " + missing);
            }
        }
        List<Notice> warnings = new ArrayList<>();
        if (!renamed.isEmpty()) {
            warnings.add(Notice.warning("input", "a name is not spelt as in the table; took " + Words.list(renamed)));
        }
        readings.forEach((note, columns) -> warnings.add(Notice.of(Notice.Kind.WARNING, "input", note)
                .withPrefix((columns.size() == 1 ? "column " : "columns ") + Words.list(columns) + ": ")));
        if (!costly.isEmpty()) {
            warnings.add(Notice.warning(
                    "input",
                    incompleteRows + " of " + table.rows() + " rows were dropped for missing values: "
                            + Words.list(costly)));
        }
        return warnings;
    }
}
