package lts.model.design;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.linalg.kernel.Kernels;
import lts.model.formula.Expression;
import lts.model.request.Choice;
import lts.model.table.Table;
import lts.model.table.Variable;

/**
 * An order of a design's rows in time.
 *
 * @param label the variable that gives it
 * @param times that variable in each row
 * @param sorts whether the rows must be sorted by it, as they do not follow it in the file
 */
public record TimeOrder(String label, Column times, boolean sorts) {
    /** A variable orders the file if it moves one way in this share of the steps. It falls back at each unit of a panel. */
    private static final double MOSTLY = 0.8;

    /** So many steps tell that. */
    private static final int STEPS = 2000;

    /** Returns the order that the user named, or else that of a date, or else that of a regressor which rises or falls. */
    public static Optional<TimeOrder> of(Design design) {
        Table table = design.table();
        Optional<String> named = design.request().get(Choice.TIME);
        if (named.isPresent()) {
            return named.map(column -> of(design, column))
                    .map(order ->
                            order.sorts || design.hasEffects() ? order : new TimeOrder(order.label, order.times, true));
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
                .map(axis -> new TimeOrder(axis.label(), axis.values(), false));
    }

    private static TimeOrder of(Design design, String column) {
        Column times = design.rows().evaluate(new Expression.Name(column), design.table());
        return new TimeOrder(design.table().get(column).name(), times, !follows(times));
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

    /** Returns the first rows in this order, of about so many at most. */
    public int[] first(int most) {
        int n = times.size();
        if (!sorts) {
            return IntStream.range(0, Math.min(n, most)).toArray();
        }
        double last = n <= most
                ? Double.POSITIVE_INFINITY
                : new lts.linalg.order.Selection(Kernels.scalar()).kthSigned(times.toArray(), n, most);
        return IntStream.range(0, n)
                .filter(i -> times.get(i) <= last)
                .boxed()
                .sorted(Comparator.comparingDouble(times::get))
                .mapToInt(i -> i)
                .toArray();
    }
}
