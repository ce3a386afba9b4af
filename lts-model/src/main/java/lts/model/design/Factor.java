package lts.model.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Expression;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A categorical variable in the used rows.
 *
 * @param levels the distinct values; the first is the reference
 * @param codes each row's index into the levels
 */
public record Factor(String label, List<String> levels, int[] codes) {
    static final int MOST_LEVELS = 2000;

    /** Finds the levels: numbers in their order, then words in dictionary order. */
    static Factor discover(Expression expression, Table table, Rows rows, boolean swept) {
        IntFunction<String> cell = cells(expression, table, rows, null);
        Set<String> distinct = new HashSet<>();
        for (int i = 0; i < rows.count() && distinct.size() <= MOST_LEVELS; i++) {
            distinct.add(cell.apply(i));
        }
        String label = expression.label();
        if (distinct.size() > MOST_LEVELS
                || (distinct.size() > 2 && distinct.size() > rows.count() * (swept ? 0.5 : 0.9))) {
            String many =
                    distinct.size() > MOST_LEVELS ? "more than " + MOST_LEVELS : Integer.toString(distinct.size());
            throw new BadInputException(
                    "column " + label + " has " + many + " different values, such as '" + cell.apply(0)
                            + "', in " + rows.count()
                            + " rows: too many for a factor. It looks like an identifier; leave it out"
                            + (swept ? " by adding '- " + label + "' to the formula" : " of the formula"));
        }
        List<String> levels = new ArrayList<>(distinct);
        levels.sort(Factor::compare);
        return encode(expression, table, rows, levels);
    }

    /** Codes the rows by known levels. */
    static Factor encode(Expression expression, Table table, Rows rows, List<String> levels) {
        Map<String, Integer> index = new HashMap<>();
        for (String level : levels) {
            index.put(level, index.size());
        }
        IntFunction<String> cell = cells(expression, table, rows, index.keySet());
        int[] codes = new int[rows.count()];
        for (int i = 0; i < codes.length; i++) {
            Integer code = index.get(cell.apply(i));
            if (code == null) {
                throw new BadInputException("row " + (rows.inTable(i) + 1) + ": the model has never seen this value of "
                        + expression.label() + ": "
                        + BadInputException.unknown("level", cell.apply(i), levels)
                                .getMessage());
            }
            codes[i] = code;
        }
        return new Factor(expression.label(), List.copyOf(levels), codes);
    }

    /** A number's level is its own spelling if it kept one, unless only the plain spelling is a known level. */
    private static IntFunction<String> cells(
            Expression expression, Table table, Rows rows, @Nullable Set<String> known) {
        Expression inner = expression instanceof Expression.Call call && call.isFactor() ? call.argument() : expression;
        if (inner instanceof Expression.Name name) {
            Variable variable = table.get(name.name());
            return i -> {
                int row = rows.inTable(i);
                String text = variable.text(row);
                return known == null || known.contains(text) || variable.isWord(row)
                        ? text
                        : Variable.spell(variable.numbers().get(row));
            };
        }
        Column values = rows.evaluate(inner, table);
        return i -> Variable.spell(values.get(i));
    }

    private static int compare(String a, String b) {
        int order = Double.compare(numberOrLast(a), numberOrLast(b));
        order = order != 0 ? order : a.compareToIgnoreCase(b);
        return order != 0 ? order : b.compareTo(a);
    }

    private static double numberOrLast(String level) {
        char last = level.isEmpty() ? ' ' : level.charAt(level.length() - 1);
        try {
            return last >= '0' && last <= '9' ? Double.parseDouble(level) : Double.POSITIVE_INFINITY;
        } catch (NumberFormatException word) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
