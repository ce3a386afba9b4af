package lts.model.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;
import lts.model.text.Words;

/**
 * An expression as a flat list of steps, bound to its columns. Going through the steps gives a row's value, and going back
 * gives its exact gradient in the parameters. Immutable: threads share it, and each has its own {@link Workspace}.
 */
public final class Program {
    private record Load(int place, IntToDoubleFunction column) {}

    private record Step(int place, Operation operation, int a, int b, boolean aMoves, boolean bMoves) {}

    private final int parameters;
    private final int result;

    /** The constants, each in its place. The parameters have the first places. */
    private final double[] initial;

    private final Load[] loads;

    /** First those that are the same for all rows, of which there are {@code shared}. */
    private final Step[] steps;

    private final int shared;

    private Program(Builder built, int result) {
        this.parameters = built.parameters.size();
        this.result = result;
        this.initial = built.initial.stream().mapToDouble(Double::doubleValue).toArray();
        this.loads = built.loads.toArray(Load[]::new);
        List<Step> all = new ArrayList<>(built.shared);
        all.addAll(built.perRow);
        this.steps = all.toArray(Step[]::new);
        this.shared = built.shared.size();
    }

    /** Binds an expression whose names are the given parameters, or else columns. */
    public static Program of(Expression expression, Data data, List<String> parameters) {
        Builder builder = new Builder(data, parameters);
        return new Program(builder, builder.add(expression));
    }

    /** Returns the number of an expression that is the same for all rows. */
    static double fixedValue(Expression expression, Data data) {
        Builder builder = new Builder(data, List.of());
        int place = builder.add(expression);
        if (builder.varying.get(place)) {
            throw new BadInputException("a fixed value is needed in place of " + Words.shortened(expression.label()));
        }
        return builder.initial.get(place);
    }

    public Workspace workspace() {
        return new Workspace();
    }

    /** Evaluates rows without allocating. For one thread. */
    public final class Workspace {
        private final double[] values = initial.clone();
        private final double[] slopes = new double[initial.length];

        private Workspace() {}

        /** Sets the parameters for the rows that follow. They are copied. */
        public void at(double[] point) {
            System.arraycopy(point, 0, values, 0, parameters);
            run(0, shared);
        }

        /** Tells whether the parameters are these already. */
        public boolean isAt(double[] point) {
            for (int j = 0; j < parameters; j++) {
                if (Double.doubleToRawLongBits(values[j]) != Double.doubleToRawLongBits(point[j])) {
                    return false;
                }
            }
            return true;
        }

        /** Returns the value in one of the table's rows, which is not finite where the expression is undefined. */
        public double value(int row) {
            for (Load load : loads) {
                values[load.place] = load.column.applyAsDouble(row);
            }
            run(shared, steps.length);
            return values[result];
        }

        /** Returns the value too, and writes its derivative in each parameter. */
        public double value(int row, double[] gradient) {
            double value = value(row);
            Arrays.fill(slopes, 0);
            slopes[result] = 1;
            for (int k = steps.length - 1; k >= 0; k--) {
                Step step = steps[k];
                double outer = slopes[step.place];
                if (outer != 0 && step.aMoves) {
                    slopes[step.a] += chained(outer, step.operation.inFirst(), step);
                }
                if (outer != 0 && step.bMoves) {
                    slopes[step.b] += chained(outer, step.operation.inSecond(), step);
                }
            }
            System.arraycopy(slopes, 0, gradient, 0, parameters);
            return value;
        }

        /**
         * A factor of 0 wins over an infinite or undefined one. That gives the limit of {@code (x / a)^b} and of
         * {@code 1 / (1 + (a / x)^b)} at x = 0, and ignores the branch that {@code ifelse} did not take.
         */
        private double chained(double outer, Operation.Slope slope, Step step) {
            double inner = slope.at(values[step.a], values[step.b], values[step.place]);
            return inner == 0 ? 0 : outer * inner;
        }

        private void run(int from, int to) {
            for (int k = from; k < to; k++) {
                Step step = steps[k];
                values[step.place] = step.operation.value().applyAsDouble(values[step.a], values[step.b]);
            }
        }
    }

    /** Collects steps. Each method returns the place in which its result will stand. */
    public static final class Builder {
        private final Data data;
        private final List<String> parameters;
        private final List<Double> initial = new ArrayList<>();
        private final Map<String, Integer> places = new HashMap<>();
        private final List<Load> loads = new ArrayList<>();
        private final List<Step> shared = new ArrayList<>();
        private final List<Step> perRow = new ArrayList<>();

        /** The places that depend on the parameters, and those that depend on the row. */
        private final BitSet moving = new BitSet();

        private final BitSet varying = new BitSet();

        private Builder(Data data, List<String> parameters) {
            this.data = data;
            this.parameters = parameters;
            parameters.forEach(name -> places.put(name, constant(Double.NaN)));
            moving.set(0, parameters.size());
        }

        Data data() {
            return data;
        }

        /** Where there are parameters rows are visited often, so a part that has none is computed once. */
        int add(Expression expression) {
            if (!parameters.isEmpty()
                    && !expression.parts().isEmpty()
                    && !expression.isFixed()
                    && Collections.disjoint(expression.names(), parameters)) {
                double[] values = new double[data.rows()];
                Arrays.setAll(values, expression.bind(data));
                return column(row -> values[row]);
            }
            return expression.compile(this);
        }

        int constant(double value) {
            initial.add(value);
            return initial.size() - 1;
        }

        boolean isParameter(String name) {
            return parameters.contains(name);
        }

        int named(String name) {
            return places.computeIfAbsent(name, key -> column(data.numbers(name)::get));
        }

        /** Takes values that any thread may read. */
        int column(IntToDoubleFunction values) {
            int place = constant(Double.NaN);
            loads.add(new Load(place, values));
            varying.set(place);
            return place;
        }

        int apply(Operation operation, int a, int b) {
            boolean moves = moving.get(a) || moving.get(b);
            boolean varies = varying.get(a) || varying.get(b);
            if (!moves && !varies) {
                return constant(operation.value().applyAsDouble(initial.get(a), initial.get(b)));
            }
            int place = constant(Double.NaN);
            moving.set(place, moves);
            varying.set(place, varies);
            (varies ? perRow : shared).add(new Step(place, operation, a, b, moving.get(a), moving.get(b)));
            return place;
        }
    }
}
