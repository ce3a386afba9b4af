package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.design.Coding;
import lts.model.design.Factor;
import lts.model.design.UsedRows;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;

/**
 * The equations of a model by groups.
 *
 * @param column the column whose value says which equation a row gets
 * @param unfitted the groups that were in the data and have no equation
 */
public record Grouping(String column, Map<String, Equation> equations, List<String> unfitted) {
    public Grouping {
        equations = Collections.unmodifiableMap(new LinkedHashMap<>(equations));
        unfitted = List.copyOf(unfitted);
        if (equations.isEmpty()
                || new HashSet<>(unfitted).size() < unfitted.size()
                || unfitted.stream().anyMatch(equations::containsKey)) {
            throw new BadInputException("there are no groups, or one is repeated");
        }
    }

    public static Grouping read(Fields fields, int version) {
        return new Grouping(
                fields.text("by"),
                fields.each("groups", (value, field) -> Equation.read(Fields.of(value, field), version)),
                fields.texts("unfitted"));
    }

    public Map<String, Object> write() {
        Map<String, Object> groups = new LinkedHashMap<>();
        equations.forEach((group, equation) -> groups.put(group, equation.write()));
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("by", column);
        saved.put("groups", groups);
        saved.put("unfitted", unfitted);
        return saved;
    }

    /** Returns for each row what a function gives it from its group's equation and rows, or NaN if there is no equation. */
    public double[] perRow(Table table, BiFunction<Equation, Table, double[]> values) {
        double[] all = new double[table.rows()];
        Arrays.fill(all, Double.NaN);
        members(table).forEach((group, rows) -> {
            double[] own = values.apply(Objects.requireNonNull(equations.get(group)), table.select(rows));
            for (int i = 0; i < own.length; i++) {
                all[rows[i]] = own[i];
            }
        });
        return all;
    }

    /** Returns the warnings of each group's terms about its rows. */
    public List<Notice> warnings(Formula formula, Table table) {
        List<Notice> warnings = new ArrayList<>();
        if (Coding.mayWarn(formula)) {
            members(table)
                    .forEach((group, rows) -> Objects.requireNonNull(equations.get(group))
                            .coding()
                            .warnings(formula, table.select(rows))
                            .forEach(warning -> warnings.add(warning.withPrefix("in group '" + group + "', "))));
        }
        return warnings;
    }

    /** Returns the rows of each group that has an equation and any rows. */
    Map<String, int[]> members(Table table) {
        List<String> known =
                Stream.concat(equations.keySet().stream(), unfitted.stream()).toList();
        UsedRows rows = UsedRows.without(table.rows(), UsedRows.incomplete(table, List.of(column)));
        int[][] members =
                Factor.encode(new Expression.Name(column), table, rows, known).members(rows);
        Map<String, int[]> found = new LinkedHashMap<>();
        for (int group = 0; group < equations.size(); group++) {
            if (members[group].length > 0) {
                found.put(known.get(group), members[group]);
            }
        }
        return found;
    }
}
