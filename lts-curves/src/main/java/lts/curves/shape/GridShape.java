package lts.curves.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveModel;
import lts.api.CurveShape;

/**
 * A shape of the form offset + amplitude &times; g(x). Only g's parameters are nonlinear, so it finds its starts on a grid of
 * those, with a trimmed line in g at each point.
 */
abstract class GridShape implements CurveShape {
    /** Maximum number of families whose best member becomes a start. */
    private static final int MOST_FAMILIES = 3;

    /** Maximum ratio of a start's cost to the least of all. */
    private static final double MUCH_WORSE = 3;

    private static final Start NONE = new Start(new double[0], Double.POSITIVE_INFINITY);

    private record Start(double[] parameters, double cost) {}

    /** The shape at some values of x. */
    abstract class Model implements CurveModel {
        @Override
        public final List<String> parameters() {
            return GridShape.this.parameters();
        }

        @Override
        public boolean keepsSign(int parameter) {
            return isPositive(parameter);
        }
    }

    private final String id;
    private final String description;
    private final String formula;
    private final List<String> parameters;

    GridShape(String id, String description, String formula, String... parameters) {
        this.id = id;
        this.description = description;
        this.formula = formula;
        this.parameters = List.of(parameters);
    }

    /** Returns values of the nonlinear parameters in families, such as the steep curves and the shallow ones. */
    abstract List<List<double[]>> grid(GridAxis x);

    /** Returns all the parameters. */
    abstract double[] complete(double[] nonlinear, double offset, double amplitude);

    boolean hasOffset() {
        return true;
    }

    @Override
    public List<double[]> starts(Column x, Column y) {
        GridSample sample = new GridSample(x, y);
        CurveModel model = model(Column.adopt(sample.x));
        double[] g = new double[sample.x.length];
        List<Start> trimmed = new ArrayList<>();
        Start smooth = NONE;
        for (List<double[]> family : grid(new GridAxis(sample.x))) {
            Start best = NONE;
            for (double[] nonlinear : family) {
                double[] unit = complete(nonlinear, 0, 1);
                for (int i = 0; i < g.length; i++) {
                    g[i] = model.value(i, unit);
                }
                GridSample.Lines lines = sample.fit(g, hasOffset());
                smooth = better(smooth, nonlinear, lines.smooth());
                best = better(best, nonlinear, lines.trimmed());
            }
            trimmed.add(best);
        }
        trimmed.sort(Comparator.comparingDouble(Start::cost));
        double limit = MUCH_WORSE * trimmed.get(0).cost();
        // Trimming may ignore a narrow feature that the grid fits badly, which the running median keeps.
        return Stream.concat(
                        trimmed.stream().limit(MOST_FAMILIES).filter(start -> start.cost() <= limit), Stream.of(smooth))
                .filter(start -> Double.isFinite(start.cost()))
                .map(start -> canonical(start.parameters()))
                .toList();
    }

    private Start better(Start known, double[] nonlinear, GridSample.Line line) {
        double[] all = complete(nonlinear, line.offset(), line.amplitude());
        return line.cost() < known.cost() && Arrays.stream(all).allMatch(Double::isFinite)
                ? new Start(all, line.cost())
                : known;
    }

    /** Returns the values of x, which for a dose or a concentration cannot be negative. */
    final double[] notNegative(Column x) {
        double[] values = x.toArray();
        for (double value : values) {
            if (value < 0) {
                throw new BadInputException("the shape '" + id + "' needs an x that is not negative, but one is "
                        + value + "; if x is a logarithm, give the amounts themselves");
            }
        }
        return values;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> parameters() {
        return parameters;
    }

    @Override
    public final String formula() {
        return formula;
    }

    @Override
    public final String toString() {
        return id + ": " + formula;
    }
}
