package lts.model.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Arithmetic;
import lts.model.formula.Expression;
import lts.model.formula.Quoting;
import lts.model.table.Table;
import lts.model.text.Words;

/** The number in each row of a table that a text gives: a column's own name or, failing that, arithmetic such as {@code 1 / x^2}. */
public final class Computed {
    private final Table table;
    private final String name;
    private final Expression expression;

    private Computed(Table table, String name, Expression expression) {
        this.table = table;
        this.name = name;
        this.expression = expression;
    }

    /**
     * Reads a text.
     *
     * @throws BadInputException if it cannot be read, names an unknown column, or reads none
     */
    public static Computed of(String text, Table table) {
        Expression expression = parse(text, "name or expression", table, Arithmetic::parse);
        if (expression.isFixed()) {
            throw new BadInputException(Words.shortened(expression.label())
                    + " is no column, and is the same for all rows; the columns are " + Words.list(table.names()));
        }
        return new Computed(
                table, expression instanceof Expression.Name name ? name.name() : expression.label(), expression);
    }

    /** Tells whether a table has the columns that a text reads. */
    public static boolean isAvailable(String text, Table table) {
        try {
            of(text, table);
            return true;
        } catch (BadInputException lacking) {
            return false;
        }
    }

    interface Parser {
        Expression parse(String text, String what, Collection<String> known);
    }

    static Expression parse(String text, String what, Table table, Parser parser) {
        if (UsedColumns.exists(table, text)) {
            return new Expression.Name(text);
        }
        String composed = Words.composed(text).strip();
        if (composed.isEmpty()) {
            throw new BadInputException("the " + what + " is empty");
        }
        // Mere words are a misspelt name, and no broken arithmetic.
        if (UsedColumns.exists(table, composed) || composed.matches("\\p{L}[\\p{L}\\p{N}_.]* [\\p{L}\\p{N}_. ]*")) {
            return new Expression.Name(table.get(composed).name());
        }
        return Quoting.read(composed, table.names(), each -> {
            Expression expression = parser.parse(each, what, table.names());
            Condition.checkQuotes(expression, table);
            UsedColumns.check(table, expression.names());
            return expression;
        });
    }

    /** Reads a list such as {@code log(x),pmax(a, b),y}. A comma within brackets, quotes or a column's own name does not divide it. */
    public static List<Computed> list(String text, Table table) {
        if (text.indexOf(',') < 0 || UsedColumns.exists(table, text)) {
            return List.of(of(text, table));
        }
        List<Computed> all = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int to = endOfName(text, from, table).orElse(Arithmetic.nextComma(text, from));
            all.add(of(text.substring(from, to), table));
            from = to + 1;
        }
        return all;
    }

    private static OptionalInt endOfName(String text, int from, Table table) {
        int longest = table.names().stream().mapToInt(String::length).max().orElse(0);
        return IntStream.rangeClosed(from + 1, Math.min(text.length(), from + longest + 1))
                .filter(to -> to == text.length() || text.charAt(to) == ',')
                .filter(to -> UsedColumns.exists(table, text.substring(from, to).strip()))
                .findFirst();
    }

    /** Returns the column's name, or the expression as R would label it. */
    public String name() {
        return name;
    }

    public Expression expression() {
        return expression;
    }

    /** Returns the names of the columns that it reads. */
    public Set<String> columns() {
        return expression.names();
    }

    /** Marks the rows in which it has no value. */
    public BitSet incomplete() {
        return new Scope(table).missing(expression);
    }

    /**
     * Returns its values in some rows.
     *
     * @throws BadInputException if one is not a finite number
     */
    public Column values(UsedRows rows) {
        return rows.evaluate(expression, table);
    }
}
