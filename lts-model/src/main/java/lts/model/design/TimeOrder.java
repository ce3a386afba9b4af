package lts.model.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.linalg.kernel.Kernels;
import lts.model.formula.Expression;
import lts.model.request.Choice;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An order of a design's rows in time.
 *
 * @param label the variable that gives it
 * @param times that variable in each row
 * @param sorts whether the rows must be sorted by it, as they do not follow it in the file
 * @param unit the absorbed factor that would be the unit if this is a panel
 */
public record TimeOrder(
        String label, Column times, boolean sorts, @Nullable Factor unit) {
    /** A variable orders the file if it moves one way in this share of the steps. It falls back at each unit of a panel. */
    private static final double MOSTLY = 0.8;

    /** The number of steps that are examined. */
    private static final int STEPS = 2000;

    /** Returns the order that the user named, or else that of a date, or else that of a regressor which rises or falls. */
    public static Optional<TimeOrder> of(Design design) {
        Table table = design.table();
        Optional<String> named = design.request().get(Choice.TIME);
        if (named.isPresent()) {
            TimeOrder order = of(design, named.get());
            // A panel that goes unit by unit must stay so.
            return Optional.of(order.sorts || order.isPanel() ? order : of(design, order.label, order.times, true));
        }
        for (Variable variable : table.variables()) {
            if (variable.isDate()
                    && variable.doubt().isEmpty()
                    && IntStream.range(0, design.n())
                            .allMatch(i -> Double.isFinite(
                                    variable.numbers().get(design.rows().inTable(i))))) {
                return Optional.of(of(design, variable.name()));
            }
        }
        return design.axes().stream()
                .filter(axis -> follows(axis.values()))
                .findFirst()
                .map(axis -> of(design, axis.label(), axis.values(), false));
    }

    private static TimeOrder of(Design design, String column) {
        Column times = design.rows().evaluate(new Expression.Name(column), design.table());
        return of(design, design.table().get(column).name(), times, !follows(times));
    }

    private static TimeOrder of(Design design, String label, Column times, boolean sorts) {
        return new TimeOrder(
                label,
                times,
                sorts,
                design.kind().absorbed().stream()
                        .filter(factor -> !factor.label().equals(label))
                        .max(Comparator.comparingInt(factor -> factor.levels().size()))
                        .orElse(null));
    }

    /** Tells whether there are two rows or more for each time, on average, so that they are no single series. */
    public boolean isPanel() {
        double[] sorted = times.toArray();
        Arrays.sort(sorted);
        return 2
                        * (1
                                + IntStream.range(1, sorted.length)
                                        .filter(i -> sorted[i] != sorted[i - 1])
                                        .count())
                <= sorted.length;
    }

    private static boolean follows(Column values) {
        int steps = Math.min(STEPS, values.size() - 1);
        int rises = 0;
        int falls = 0;
        for (int i = 0; i < steps; i++) {
            rises += values.get(i + 1) > values.get(i) ? 1 : 0;
            falls += values.get(i + 1) < values.get(i) ? 1 : 0;
        }
        return Math.max(rises, falls) >= MOSTLY * steps;
    }

    /** Returns the first rows in this order, up to about a given number. A panel with known units goes unit by unit. */
    public int[] first(int most) {
        int n = times.size();
        if (!sorts) {
            return IntStream.range(0, Math.min(n, most)).toArray();
        }
        if (unit != null && isPanel()) {
            int[] codes = unit.codes();
            long last = (long) unit.levels().size() * most / n;
            return sorted(
                    i -> codes[i] <= last,
                    Comparator.<Integer>comparingInt(i -> codes[i]).thenComparingDouble(times::get));
        }
        double last = n <= most
                ? Double.POSITIVE_INFINITY
                : new lts.linalg.order.KthSelector(Kernels.scalar()).kthSigned(times.toArray(), n, most);
        return sorted(i -> times.get(i) <= last, Comparator.comparingDouble(times::get));
    }

    private int[] sorted(IntPredicate wanted, Comparator<Integer> order) {
        return IntStream.range(0, times.size())
                .filter(wanted)
                .boxed()
                .sorted(order)
                .mapToInt(i -> i)
                .toArray();
    }
}
