package lts.model.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Expression;
import lts.model.table.Table;

/**
 * Numeric columns of a table, on the rows where all of them are present.
 *
 * @param warnings what was left out, and why
 */
public record Measurements(List<String> names, List<Column> columns, Rows rows, List<String> warnings) {
    /** Takes the named columns or, if none are named, all that hold numbers. */
    public static Measurements of(Table table, List<String> wanted) {
        List<String> names = new ArrayList<>(wanted);
        List<String> warnings = new ArrayList<>(table.warnings());
        for (String name : wanted.isEmpty() ? table.names() : List.<String>of()) {
            if (table.labels().filter(labels -> labels.name().equals(name)).isPresent()) {
                continue;
            }
            if (Kinds.isCategorical(table.get(name))) {
                warnings.add("column '" + name + "' holds text, so it was left out");
                continue;
            }
            names.add(name);
            if (Kinds.looksLikeIdentifier(table.get(name))) {
                warnings.add(
                        "column '" + name + "' looks like an identifier of the rows; name the columns to leave it out");
            }
        }
        if (names.isEmpty()) {
            throw new BadInputException("the table has no column of numbers");
        }
        if (new HashSet<>(names).size() < names.size()) {
            throw new BadInputException("a column is named twice in " + names);
        }
        UsedColumns.check(table, names);
        Rows rows = Rows.without(table.rows(), Rows.incomplete(table, names));
        if (rows.count() < 2) {
            throw new BadInputException("too few rows: only " + rows.count() + " have a value in every column");
        }
        warnings.addAll(UsedColumns.warnings(table, names, Set.copyOf(names), rows.total() - rows.count()));
        List<Column> columns = names.stream()
                .map(name -> rows.evaluate(new Expression.Name(name), table))
                .toList();
        return new Measurements(List.copyOf(names), columns, rows, List.copyOf(warnings));
    }
}
