package lts.model.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.table.Table;
import lts.model.text.Notices;

/**
 * Numeric columns of a table, or expressions in them, on the rows where all of them are present.
 *
 * @param rows those of the whole table
 * @param warnings what was left out, and why
 */
public record Measurements(
        List<String> names, List<Column> columns, UsedRows rows, Selection selection, List<Notice> warnings) {
    /** Takes the columns, expressions or {@linkplain Computed#list lists} of them or, if none are wanted, all that hold numbers. */
    public static Measurements of(Selection selection, List<String> wanted) {
        Table table = selection.table();
        List<Computed> chosen = new ArrayList<>();
        wanted.forEach(text -> chosen.addAll(Computed.list(text, table)));
        List<Notice> warnings = new ArrayList<>(table.notices());
        warnings.addAll(selection.warnings());
        for (String name : wanted.isEmpty() ? table.names() : List.<String>of()) {
            if (table.namesRows(name)) {
                continue;
            }
            if (Kinds.isCategorical(table.get(name))) {
                warnings.add(Notice.warning("input", "column '" + name + "' holds text, so it was left out"));
                continue;
            }
            chosen.add(Computed.of(name, table));
            if (Kinds.looksLikeIdentifier(table.get(name))) {
                warnings.add(Notice.warning(
                        "input",
                        "column '" + name
                                + "' looks like an identifier of the rows; name the columns to leave it out"));
            }
        }
        List<String> names = chosen.stream().map(Computed::name).toList();
        if (names.isEmpty()) {
            throw new BadInputException("the table has no column of numbers");
        }
        if (new HashSet<>(names).size() < names.size()) {
            throw new BadInputException("a column is named twice in " + names);
        }
        Set<String> read = new LinkedHashSet<>();
        chosen.forEach(each -> read.addAll(each.columns()));
        UsedColumns.check(table, read);
        Scope scope = new Scope(table);
        List<Expression> expressions = chosen.stream().map(Computed::expression).toList();
        UsedRows rows = UsedRows.without(table.rows(), scope.missing(expressions));
        if (rows.count() < 2) {
            throw new BadInputException(
                    "too few rows: only " + rows.count() + " have a value in every column" + selection.phrase());
        }
        warnings.addAll(UsedColumns.warnings(table, read, read, rows.total() - rows.count()));
        warnings.addAll(TermWarnings.of(expressions, scope));
        List<Column> columns =
                expressions.stream().map(each -> scope.evaluate(each, rows)).toList();
        return new Measurements(
                names,
                columns,
                selection.inWhole(rows),
                selection,
                Notices.recoded("input", Notices.distinct(warnings)));
    }
}
