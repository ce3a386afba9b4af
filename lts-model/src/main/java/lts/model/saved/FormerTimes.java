package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Days;

/** Release 1.1 read a stopwatch's 10:21.3 as hours and minutes. Its models get such cells as they were fitted to them. */
public final class FormerTimes {
    private static final int SIXTY = 60;

    /** Above the rounding of a number of seconds, and below any stopwatch's last digit. */
    private static final double ROUNDING = 1e-7;

    private FormerTimes() {}

    /** Returns those of some columns of a table that an equation's release read otherwise. */
    public static List<Variable> columns(Equation equation, Table table, Set<String> read) {
        return !equation.provenance().getOrDefault("version", "").startsWith("1.1.")
                ? List.of()
                : read.stream()
                        .map(table::get)
                        .filter(column -> column.warning().isPresent()
                                && IntStream.range(0, column.size()).anyMatch(row -> hasMinutesFirst(column, row)))
                        .toList();
    }

    private static boolean hasMinutesFirst(Variable column, int row) {
        String text = column.hasText(row) ? column.text(row).strip().replace(',', '.') : "";
        if (!text.matches("[0-9]+:[0-9]{2}(\\.[0-9]+)?")) {
            return false;
        }
        int colon = text.indexOf(':');
        double seconds =
                SIXTY * Double.parseDouble(text.substring(0, colon)) + Double.parseDouble(text.substring(colon + 1));
        return Math.round(column.numbers().get(row) * Days.SECONDS / seconds) == 1;
    }

    /** Any decimals were of a second then too. */
    private static double former(Variable column, int row) {
        double seconds = column.numbers().get(row) * Days.SECONDS;
        double whole = Math.floor(seconds + ROUNDING);
        return (SIXTY * whole + seconds - whole) / Days.SECONDS;
    }

    /** Returns the table with those columns in the former reading. */
    public static Table restored(Table table, List<Variable> columns) {
        List<Variable> all = new ArrayList<>(table.variables());
        for (Variable column : columns) {
            double[] days = column.numbers().toArray();
            Arrays.setAll(days, row -> hasMinutesFirst(column, row) ? former(column, row) : days[row]);
            all.replaceAll(each -> each.name().equals(column.name()) ? Variable.ofNumbers(each.name(), days) : each);
        }
        return columns.isEmpty() ? table : Table.of(all);
    }
}
