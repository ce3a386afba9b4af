package lts.model.formula;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One number that is learnt from all the rows that have the argument, such as its mean. */
record Statistic(String label, Expression argument, ToDoubleFunction<double[]> ofSorted) implements Expression {
    @Override
    public List<Expression> parts() {
        return List.of(argument);
    }

    @Override
    public int compile(Program.Builder program) {
        Data data = program.data();
        return program.constant(
                data.learnt(label, 1, () -> new double[] {ofSorted.applyAsDouble(data.sample(argument))})[0]);
    }

    @Override
    public void collectColumns(Collection<String> names) {}

    /** The second pass takes out the rounding of the first, so that the mean of equal values is that value. */
    static double mean(double[] x) {
        double first = Arrays.stream(x).sum() / x.length;
        return first + Arrays.stream(x).map(value -> value - first).sum() / x.length;
    }

    /** Returns the root of the sum of squares about a centre over n &minus; 1. */
    static double spread(double[] sorted, double centre) {
        double largest = Math.max(Math.abs(sorted[0] - centre), Math.abs(sorted[sorted.length - 1] - centre));
        double unit = Math.scalb(1.0, Math.getExponent(largest));
        double squares = Arrays.stream(sorted)
                .map(value -> (value - centre) / unit)
                .map(value -> value * value)
                .sum();
        return unit * Math.sqrt(squares / (sorted.length - 1));
    }

    /** Returns R's default quantile, which interpolates between the two nearest values. */
    static double quantile(double[] sorted, double probability) {
        double place = 1 + (sorted.length - 1) * probability;
        double below = sorted[(int) place - 1];
        double above = sorted[(int) Math.ceil(place) - 1];
        double share = place - Math.floor(place);
        return below == above ? below : (1 - share) * below + share * above;
    }
}
