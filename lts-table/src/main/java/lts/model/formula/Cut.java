package lts.model.formula;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * R's {@code cut}: the interval in which a number lies. A number in none is missing.
 *
 * @param breaks the ends of the intervals, or how many of equal width there are
 * @param labels null to name the intervals by their ends
 * @param kind a number if the intervals are only counted
 * @param closed whether the outermost break on the open side belongs to its interval too
 * @param right whether an interval has its right end
 */
record Cut(
        String label,
        Kind kind,
        Expression argument,
        Expression breaks,
        @Nullable Expression labels,
        boolean closed,
        boolean right,
        int digits)
        implements Expression {
    /** R gives an end more digits, up to this number, until it differs from its neighbours. */
    private static final int MOST_DIGITS = 12;

    private static final int MOST_INTERVALS = 2000;

    /** R moves the outermost breaks out by the range over this, so that they hold the extremes. */
    private static final int MARGIN = 1000;

    static Expression of(Arguments call) {
        boolean counted = call.isFlag("labels") && !call.flag("labels", true);
        return new Cut(
                call.label(),
                counted ? Kind.NUMBER : Kind.FACTOR,
                call.number("x"),
                call.fixed("breaks"),
                counted ? null : call.optional("labels"),
                call.flag("include.lowest", false),
                call.flag("right", true),
                call.whole("dig.lab", 3, 17));
    }

    @Override
    public List<Expression> parts() {
        return Arguments.present(argument, breaks, labels);
    }

    @Override
    public boolean leavesRowsOut() {
        return true;
    }

    private double[] ends(Data data) {
        if (argument instanceof Name name && data.cells(name.name()).isDate()) {
            throw new BadInputException(label + " takes numbers, not dates; write I(" + name.label()
                    + " >= \"2023-01-05\"), or cut " + name.label() + " - \"2023-01-05\"");
        }
        double[] given = Item.numbers(breaks, data);
        double[] ends = given.length == 1 ? ofEqualWidth(given[0], data) : given;
        Arrays.sort(ends);
        for (int k = 1; k < ends.length; k++) {
            if (ends[k] == ends[k - 1]) {
                throw new BadInputException(
                        label + " has the break " + Words.number(ends[k]) + " twice; the breaks must differ");
            }
        }
        return ends;
    }

    private double[] ofEqualWidth(double count, Data data) {
        if (count < 2 || count > MOST_INTERVALS || count != Math.rint(count)) {
            throw new BadInputException(label + " needs a number of intervals from 2 to " + MOST_INTERVALS
                    + ", or their ends, as in c(-Inf, 5, Inf)");
        }
        return data.learnt(label, (int) count + 1, () -> {
            double[] x = data.sample(argument);
            double range = x[x.length - 1] - x[0];
            if (range == 0) {
                throw new BadInputException(label + " needs different values of " + argument.label());
            }
            double[] ends = Sequence.evenly(x[0], x[x.length - 1], (int) count + 1);
            ends[0] -= range / MARGIN;
            ends[ends.length - 1] += range / MARGIN;
            return ends;
        });
    }

    /** Gives the interval's number, from 1. */
    @Override
    public int compile(Program.Builder program) {
        double[] ends = ends(program.data());
        int x = program.add(argument);
        return program.apply(Operation.stepwise((a, b) -> interval(ends, a)), x, x);
    }

    private double interval(double[] ends, double x) {
        int at = Arrays.binarySearch(ends, x + 0.0);
        int interval = at < 0 ? -at - 1 : right ? at : at + 1;
        interval = at >= 0 && closed ? Math.max(1, Math.min(ends.length - 1, interval)) : interval;
        return interval >= 1 && interval < ends.length ? interval : Double.NaN;
    }

    @Override
    public Variable cells(Data data) {
        if (kind == Kind.NUMBER) {
            return Expression.super.cells(data);
        }
        List<String> names = levels(data);
        IntToDoubleFunction interval = bind(data);
        Variable.Builder cells = Variable.builder();
        for (int row = 0; row < data.rows(); row++) {
            double place = interval.applyAsDouble(row);
            cells.add(Double.NaN, Double.isNaN(place) ? null : names.get((int) place - 1));
        }
        return cells.build(label);
    }

    @Override
    public List<String> levels(Data data) {
        if (kind == Kind.NUMBER) {
            return List.of();
        }
        double[] ends = ends(data);
        if (labels != null) {
            return Levels.names(label, labels, ends.length - 1, data);
        }
        for (int precision = digits; precision <= Math.max(digits, MOST_DIGITS); precision++) {
            List<String> spelt = spelt(ends, precision);
            if (new HashSet<>(spelt).size() == ends.length) {
                return IntStream.range(1, ends.length)
                        .mapToObj(k -> (!right || (closed && k == 1) ? "[" : "(") + spelt.get(k - 1) + ","
                                + spelt.get(k) + (right || (closed && k == ends.length - 1) ? "]" : ")"))
                        .toList();
            }
        }
        return IntStream.range(1, ends.length).mapToObj(k -> "Range_" + k).toList();
    }

    /** R pads Inf to the width of -Inf, if it has both. */
    private static List<String> spelt(double[] ends, int precision) {
        String infinity = Double.isFinite(ends[0]) ? "Inf" : " Inf";
        return Arrays.stream(ends)
                .mapToObj(end -> Double.isFinite(end) ? Literals.rounded(end, precision) : end < 0 ? "-Inf" : infinity)
                .toList();
    }
}
