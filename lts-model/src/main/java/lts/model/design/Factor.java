package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.formula.Levels;
import lts.model.formula.Relevel;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Days;
import lts.model.text.ErrorValues;
import lts.model.text.LevelOrder;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A categorical variable in the used rows.
 *
 * @param levels the distinct values; the first is the reference
 * @param codes each row's index into the levels
 */
public record Factor(String label, List<String> levels, int[] codes) {

    /** A fit with more dummies would take hours. */
    static final int MOST_LEVELS = 2000;

    /** Whole numbers up to this, or to the number of rows, have a place in a table, so that years do in the shortest panel. */
    private static final int LATEST_YEAR = 3000;

    /** A column with more levels than this share of the rows is a label, and its dummies would fit nearly every row. */
    private static final double MOST_DISTINCT = 0.9;

    /** A column that only a dot brought in is taken for a label sooner. */
    private static final double MOST_DISTINCT_UNNAMED = 0.5;

    private static final List<String> TRUTHS = List.of("FALSE", "TRUE");

    /** The cells behind a factor, and which of them are used. */
    private record Cells(Variable variable, UsedRows rows) {
        static Cells of(Expression expression, Scope scope, UsedRows rows) {
            Expression inner = argument(expression);
            if (!inner.isCategorical() && !(inner instanceof Expression.Name) && !expression.leavesRowsOut()) {
                // Refuses what is not finite.
                scope.evaluate(inner, rows);
            }
            Variable cells = inner instanceof Expression.Name name && !expression.leavesRowsOut()
                    ? scope.table().get(name.name())
                    : expression.cells(scope);
            for (int i = 0; inner.isCategorical() && i < rows.count(); i++) {
                if (cells.isMissing(rows.inTable(i))) {
                    throw scope.notFinite(expression, rows.inTable(i));
                }
            }
            return new Cells(cells, rows);
        }

        double number(int i) {
            return variable.numbers().get(rows.inTable(i));
        }

        String text(int i) {
            return variable.text(rows.inTable(i));
        }

        /** Returns a place in a table of twice the limit, for a small whole number or a text's code; otherwise &minus;1. */
        int slot(int i, int limit) {
            int code = variable.textCode(rows.inTable(i));
            if (code > 0) {
                return code < limit ? limit + code : -1;
            }
            double number = number(i);
            return number >= 0 && number < limit && number == (int) number ? (int) number : -1;
        }

        /** A date has one name however it was spelt. */
        String level(int i) {
            return variable.isDate() && !Double.isNaN(number(i)) ? Days.spell(number(i)) : text(i);
        }

        /**
         * A model may know a number by its spelling, as a date, as a workbook stored it, or by another spelling that is
         * among the {@code numerals}; and a truth in other capitals.
         */
        @Nullable
        Integer find(int i, Map<String, Integer> known, Map<Double, Integer> numerals) {
            Integer code = known.get(text(i));
            if (code == null && !Double.isNaN(number(i))) {
                code = known.get(Variable.spell(number(i) - variable.dateOrigin()));
                code = code != null ? code : known.get(Days.spell(number(i)));
                code = code != null ? code : numerals.get(number(i));
            }
            if (code == null && TRUTHS.contains(text(i).toUpperCase(Locale.ROOT))) {
                String truth = text(i);
                code = known.keySet().stream()
                        .filter(truth::equalsIgnoreCase)
                        .sorted()
                        .findFirst()
                        .map(known::get)
                        .orElse(null);
            }
            return code;
        }
    }

    /** Returns the column or the arithmetic whose values are a factor's levels. */
    static Expression argument(Expression factor) {
        if (factor instanceof Relevel relevel) {
            return argument(relevel.argument());
        }
        return factor instanceof Levels levels ? argument(levels.argument()) : factor;
    }

    /** Finds the levels, however many they are, and puts them in their column's order, or else in {@link LevelOrder}. */
    public static Factor of(Expression expression, Table table, UsedRows rows) {
        return of(expression, new Scope(table), rows);
    }

    private static Factor of(Expression expression, Scope scope, UsedRows rows) {
        Cells cells = Cells.of(expression, scope, rows);
        Map<String, Integer> seen = new HashMap<>();
        List<LevelOrder> order = new ArrayList<>();
        int[] codes = new int[rows.count()];
        // Most cells are looked up without being spelt. An entry is a code plus 1.
        int limit = Math.max(codes.length, LATEST_YEAR);
        int[] bySlot = new int[2 * limit];
        for (int i = 0; i < codes.length; i++) {
            int slot = cells.slot(i, limit);
            if (slot >= 0 && bySlot[slot] > 0) {
                codes[i] = bySlot[slot] - 1;
                continue;
            }
            String level = cells.level(i);
            Integer code = seen.get(level);
            if (code == null) {
                if (ErrorValues.contains(level)) {
                    throw Kinds.errorValue(cells.variable(), scope.table(), rows.inTable(i));
                }
                code = order.size();
                seen.put(level, code);
                order.add(LevelOrder.of(level, cells.number(i)));
            }
            codes[i] = code;
            if (slot >= 0) {
                bySlot[slot] = code + 1;
            }
        }
        order.sort(null);
        if (!cells.variable().levels().isEmpty()) {
            Map<String, Integer> declared = index(cells.variable().levels());
            order.sort(Comparator.comparingInt(each -> declared.getOrDefault(each.level(), Integer.MAX_VALUE)));
        }
        String[] levels = new String[order.size()];
        int[] places = new int[levels.length];
        for (int place = 0; place < levels.length; place++) {
            levels[place] = order.get(place).level();
            places[Objects.requireNonNull(seen.get(levels[place]))] = place;
        }
        for (int i = 0; i < codes.length; i++) {
            codes[i] = places[codes[i]];
        }
        return new Factor(expression.label(), List.of(levels), codes);
    }

    /** Finds the levels of a regressor; {@code swept} tells whether only a dot brought it in. */
    static Factor discover(Expression expression, Scope scope, UsedRows rows, boolean swept) {
        if (expression.isLogical()) {
            return encode(expression, scope, rows, TRUTHS);
        }
        Factor factor = of(expression, scope, rows);
        List<String> declared = expression.levels(scope);
        if (!declared.isEmpty()) {
            factor = factor.inOrder(declared.stream()
                    .distinct()
                    .filter(index(factor.levels)::containsKey)
                    .toList());
        }
        int count = factor.levels.size();
        if (count > MOST_LEVELS
                || (count > 2 && count > rows.count() * (swept ? MOST_DISTINCT_UNNAMED : MOST_DISTINCT))) {
            throw factor.tooManyLevels(swept);
        }
        return expression instanceof Relevel relevel ? factor.withReference(relevel) : factor;
    }

    private BadInputException tooManyLevels(boolean swept) {
        Message message = Message.of("column " + label + " has " + levels.size() + " different values, such as '"
                        + Words.shortened(levels.get(codes[0])) + "', in " + codes.length
                        + " rows: too many for a factor. It looks like an identifier")
                .advising("; leave it out");
        message = swept
                ? message.and(" by adding '- " + label + "' to the formula, or name the rows by it with ")
                        .option("label")
                : message.and(" of the formula");
        if (levels.size() <= codes.length / 2) {
            message = message.and(". If it groups the rows, as a firm does, give it to ")
                    .option("absorb");
        }
        return new BadInputException("too-many-levels", message, label);
    }

    private Factor withReference(Relevel relevel) {
        String named = relevel.level();
        int at = named == null ? relevel.position() - 1 : levels.indexOf(named);
        if (named != null && at < 0) {
            at = levels.stream().map(Words::printable).toList().indexOf(named);
        }
        if (named != null && at < 0) {
            throw BadInputException.unknown("level", named, levels).withPrefix(label + ": ");
        }
        if (at >= levels.size()) {
            throw new BadInputException(label + ": a bare number is a position, and there are only "
                    + Words.count(levels.size(), "level") + "; put a level's name in quotes");
        }
        List<String> order = new ArrayList<>(levels);
        order.add(0, order.remove(at));
        return inOrder(order);
    }

    private Factor inOrder(List<String> order) {
        int[] places = levels.stream().mapToInt(index(order)::get).toArray();
        return new Factor(
                label,
                List.copyOf(order),
                Arrays.stream(codes).map(code -> places[code]).toArray());
    }

    private static Map<String, Integer> index(List<String> levels) {
        Map<String, Integer> index = new HashMap<>();
        for (String level : levels) {
            index.put(level, index.size());
        }
        return index;
    }

    /** Returns the places of levels such as 2.50 by their numbers, except where two levels have the same number. */
    private static Map<Double, Integer> numerals(List<String> levels) {
        Map<Double, Integer> places = new HashMap<>();
        for (int place = 0; place < levels.size(); place++) {
            double number = LevelOrder.decimal(levels.get(place));
            if (!Double.isNaN(number)) {
                places.merge(number, place, (first, second) -> -1);
            }
        }
        places.values().removeIf(place -> place < 0);
        return places;
    }

    /** Codes the rows by known levels. */
    public static Factor encode(Expression expression, Table table, UsedRows rows, List<String> levels) {
        return encode(expression, new Scope(table), rows, levels);
    }

    static Factor encode(Expression expression, Scope scope, UsedRows rows, List<String> levels) {
        Map<String, Integer> index = index(levels);
        Map<Double, Integer> numerals = numerals(levels);
        Cells cells = Cells.of(expression, scope, rows);
        int[] codes = new int[rows.count()];
        for (int i = 0; i < codes.length; i++) {
            Integer code = cells.find(i, index, numerals);
            if (code == null) {
                if (!Double.isNaN(Days.parse(levels.get(0)))) {
                    Kinds.refuseDoubt(cells.variable());
                }
                throw BadInputException.unknown("level", cells.text(i), levels)
                        .withPrefix("row " + scope.table().rowName(rows.inTable(i))
                                + ": the model has never seen this value of " + expression.label() + ": ");
            }
            codes[i] = code;
        }
        return new Factor(expression.label(), List.copyOf(levels), codes);
    }

    /** Warns of levels that are probably one: they differ only in case, spaces, a last point or zeros, or the width of their letters. */
    public List<Notice> warnings() {
        Map<String, String> seen = new HashMap<>(2 * levels.size());
        List<String> pairs = new ArrayList<>();
        for (String level : levels) {
            String twin = seen.putIfAbsent(LevelOrder.isPlain(level) ? level : simplified(level), level);
            if (twin != null) {
                pairs.add("'" + Words.shortened(twin) + "' and '" + Words.shortened(level) + "'");
            }
        }
        return pairs.isEmpty()
                ? List.of()
                : List.of(Notice.warning(
                        "levels",
                        label + " has values that are spelt almost alike, and count as different: "
                                + Words.list(pairs)));
    }

    private static String simplified(String level) {
        if (!Double.isNaN(LevelOrder.decimal(level))) {
            return Variable.spell(LevelOrder.decimal(level));
        }
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < level.length() - (level.endsWith(".") ? 1 : 0); i++) {
            char c = level.charAt(i);
            if (!Character.isSpaceChar(c) && Character.getType(c) != Character.FORMAT) {
                key.append(Character.toLowerCase(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c));
            }
        }
        return key.toString();
    }

    /** Returns for each level the table's rows that have it, given the rows that were coded. */
    public int[][] members(UsedRows rows) {
        int[] sizes = new int[levels.size()];
        for (int code : codes) {
            sizes[code]++;
        }
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = codes.length - 1; i >= 0; i--) {
            members[codes[i]][--sizes[codes[i]]] = rows.inTable(i);
        }
        return members;
    }
}
