package lts.model.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.formula.Arithmetic;
import lts.model.formula.Comparison;
import lts.model.formula.Expression;
import lts.model.formula.Match;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Notices;
import lts.model.text.Words;

/**
 * The rows of a table for which a condition such as {@code x > 2 & g != "b"} holds.
 *
 * @param rows those where it is true, and not false or missing
 * @param columns the names of those that it reads
 */
public record Condition(BitSet rows, Set<String> columns, List<Notice> warnings) {
    /**
     * Finds the rows.
     *
     * @throws BadInputException if the text cannot be read, is not true or false, or holds in no row
     */
    public static Condition of(String text, Table table) {
        Expression test = Computed.parse(text, "condition", table, Arithmetic::parseCondition);
        if (!test.isLogical() && !(test instanceof Expression.Name name && holdsTruths(table, name.name()))) {
            throw new BadInputException("the condition " + Words.shortened(test.label())
                    + " is not true or false; compare it with something, as in x > 0 or g == \"a\"");
        }
        test.everyPart().forEach(part -> checkDates(part, table));
        Scope scope = new Scope(table);
        IntToDoubleFunction truth = test.bind(scope);
        BitSet rows = new BitSet();
        int open = 0;
        for (int row = 0; row < table.rows(); row++) {
            double value = truth.applyAsDouble(row);
            rows.set(row, value == 1);
            open += Double.isNaN(value) ? 1 : 0;
        }
        List<String> doubts = new ArrayList<>();
        for (Expression part : test.everyPart()) {
            List<String> absent = part instanceof Match match ? match.absentWords(scope) : List.of();
            if (!absent.isEmpty()) {
                doubts.add(part.parts().get(0).label() + " is never " + Words.list(absent));
            }
        }
        if (open > 0) {
            doubts.add(
                    "a value is missing or undefined in " + Words.count(open, "row") + ", and such rows are left out");
        }
        if (rows.isEmpty()) {
            throw new BadInputException("no row meets the condition " + Words.shortened(test.label())
                    + (doubts.isEmpty() ? "" : ": ") + String.join("; ", doubts));
        }
        List<Notice> warnings = new ArrayList<>(
                Notices.recoded("condition", UsedColumns.warnings(table, test.names(), test.names(), 0)));
        doubts.forEach(doubt -> warnings.add(Notice.warning("condition", "in the condition, " + doubt)));
        return new Condition(rows, test.names(), List.copyOf(warnings));
    }

    private static boolean holdsTruths(Table table, String name) {
        Variable cells = table.get(name);
        return IntStream.range(0, cells.size()).allMatch(row -> cells.isMissing(row) || Kinds.isTruth(cells.text(row)));
    }

    private static List<Expression> compared(Expression part) {
        return (part instanceof Expression.Chain || part instanceof Comparison)
                        && part.isLogical()
                        && part.parts().size() == 2
                ? part.parts()
                : List.of();
    }

    /** Refuses {@code g == b} where b is one of the words of g, and no column. */
    static void checkQuotes(Expression expression, Table table) {
        for (Expression part : expression.everyPart()) {
            List<Expression> sides = compared(part);
            if (!sides.isEmpty()
                    && sides.get(0) instanceof Expression.Name column
                    && sides.get(1) instanceof Expression.Name word
                    && !UsedColumns.exists(table, word.name())) {
                Variable cells = table.get(column.name());
                if (IntStream.range(0, cells.size())
                        .anyMatch(row -> cells.text(row).equals(word.name()))) {
                    throw new BadInputException(
                            "in " + part.label() + ", put the word in quotes: \"" + word.name() + "\"");
                }
            }
        }
    }

    /** A year or a 20230105 compared with a date's count of days, and a date with 2023-01-05 as a difference, would all pass or all fail. */
    private static void checkDates(Expression part, Table table) {
        List<Expression> sides = part instanceof Comparison ? List.of() : compared(part);
        for (int side = 0; side < sides.size(); side++) {
            if (sides.get(side) instanceof Expression.Name name) {
                String other = sides.get(1 - side).label();
                Variable column = table.get(name.name());
                Kinds.refuseDoubt(column);
                if (column.isDate()
                        && other.matches("[0-9]{4}( - [0-9]+ - [0-9]+)?|[0-9]{8}|[0-9]+/[0-9]+/[0-9]+|\"[0-9]+:.*\"")) {
                    throw new BadInputException(
                            "column '" + column.name()
                                    + "' holds dates; compare it with one in quotes, such as \"2023-01-05\" or \"2023-01-05 06:30\"");
                }
                if (!column.isDate() && other.matches("\"[0-9]{4}-[^\"]*\"")) {
                    throw new BadInputException("column '" + column.name()
                            + "' does not hold dates, so it cannot be compared with " + other);
                }
            }
        }
    }
}
