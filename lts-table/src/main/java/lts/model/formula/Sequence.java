package lts.model.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Several values that are the same for all rows: {@code c(3, 6)}, {@code 1:4}, {@code seq} or {@code quantile}. One quantile is a number. */
record Sequence(String label, Kind kind, List<Expression> parts, Function<Data, List<Item>> maker)
        implements Expression {
    /** Far more than anybody types, and little memory. */
    private static final int LONGEST = 100_000;

    /** Lets seq(0, 0.3, 0.1) reach its end. */
    private static final double ROUNDING = 1e-10;

    Sequence(String label, List<Expression> parts, Function<Data, List<Item>> maker) {
        this(label, Kind.LIST, parts, maker);
    }

    @Override
    public int compile(Program.Builder program) {
        return program.constant(single(this, program.data()));
    }

    @Override
    public List<Item> items(Data data) {
        return maker.apply(data);
    }

    @Override
    public void collectColumns(Collection<String> names) {}

    /** Returns the finite number of an expression that is the same for all rows. */
    static double single(Expression value, Data data) {
        double[] numbers = Item.numbers(value, data);
        if (numbers.length != 1 || !Double.isFinite(numbers[0])) {
            throw new BadInputException("one finite number is needed in place of " + Words.shortened(value.label()));
        }
        return numbers[0];
    }

    static Expression joined(Arguments call) {
        List<Expression> parts = call.lists();
        return new Sequence(call.label(), parts, data -> {
            List<Item> items = new ArrayList<>();
            for (Expression part : parts) {
                items.addAll(part.items(data));
                checkLength(call.label(), items.size());
            }
            return items;
        });
    }

    static Expression range(Expression from, Expression to) {
        String label = from.label() + ":" + to.label();
        return new Sequence(
                label, List.of(from, to), data -> stepped(label, single(from, data), single(to, data), null, data));
    }

    static Expression sequence(Arguments call) {
        Expression from = call.fixed("from");
        Expression to = call.fixed("to");
        Expression by = call.optional("by");
        int length = call.whole("length.out", 0, LONGEST);
        if (length > 0 && by != null) {
            throw call.error("takes 'by' or 'length.out', not both");
        }
        return new Sequence(
                call.label(),
                Arguments.present(from, to, by),
                data -> length > 0
                        ? items(evenly(single(from, data), single(to, data), length))
                        : stepped(call.label(), single(from, data), single(to, data), by, data));
    }

    /** Returns the given number of values at equal distances. */
    static double[] evenly(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i == 0 ? from : i == count - 1 ? to : from + i * ((to - from) / (count - 1)))
                .toArray();
    }

    private static List<Item> stepped(String label, double from, double to, @Nullable Expression by, Data data) {
        double step = by != null ? single(by, data) : from <= to ? 1 : -1;
        double steps = from == to ? 0 : (to - from) / step;
        if (steps < 0 || Double.isInfinite(steps)) {
            throw new BadInputException(Words.shortened(label) + " does not step towards its end");
        }
        checkLength(label, steps);
        return items(IntStream.rangeClosed(0, (int) (steps + ROUNDING))
                .mapToDouble(i -> step > 0 ? Math.min(from + i * step, to) : Math.max(from + i * step, to))
                .toArray());
    }

    static Expression quantiles(Arguments call) {
        Expression argument = call.number("x");
        Expression given = call.optional("probs");
        Kind kind = given == null || given.kind() == Kind.LIST ? Kind.LIST : Kind.NUMBER;
        return new Sequence(call.label(), kind, Arguments.present(argument, given), data -> {
            double[] probabilities = given == null ? evenly(0, 1, 5) : Item.numbers(given, data);
            if (Arrays.stream(probabilities).anyMatch(p -> p < 0 || p > 1)) {
                throw new BadInputException(Words.shortened(call.label()) + " needs probabilities from 0 to 1");
            }
            return items(data.learnt(call.label(), probabilities.length, () -> {
                double[] sorted = data.sample(argument);
                return Arrays.stream(probabilities)
                        .map(p -> Statistic.quantile(sorted, p))
                        .toArray();
            }));
        });
    }

    private static List<Item> items(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Item::of).toList();
    }

    private static void checkLength(String label, double length) {
        if (length > LONGEST) {
            throw new BadInputException(Words.shortened(label) + " has more than " + LONGEST + " values");
        }
    }
}
