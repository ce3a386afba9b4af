package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveModel;
import lts.api.CurveShape;
import lts.model.text.Words;

/** A shape in the free parameters of a {@link ParameterMap}. With several levels it serves only the rows that it was made for. */
final class MappedShape implements CurveShape {
    private final CurveShape shape;
    private final ParameterMap map;
    private final IntUnaryOperator levelOfRow;

    MappedShape(CurveShape shape, ParameterMap map, IntUnaryOperator levelOfRow) {
        this.shape = shape;
        this.map = map;
        this.levelOfRow = levelOfRow;
        for (int level = 0; level < map.levels(); level++) {
            double[] own = map.ofLevel(level, new double[map.free().size()]);
            for (int j = 0; j < own.length; j++) {
                if (map.place(level, j) < 0 && shape.isPositive(j) && own[j] <= 0) {
                    throw new BadInputException(
                            shape.parameters().get(j) + " is positive, and cannot be fixed at " + Words.number(own[j]));
                }
            }
        }
    }

    @Override
    public String id() {
        return shape.id();
    }

    @Override
    public String description() {
        return shape.description();
    }

    @Override
    public List<String> parameters() {
        return map.free();
    }

    @Override
    public String formula() {
        return shape.formula();
    }

    @Override
    public CurveModel model(Column x) {
        return map.model(shape.model(x), levelOfRow);
    }

    /** Joins the levels' own starts, rank by rank. One curve for all levels is a start too. */
    @Override
    public List<double[]> starts(Column x, Column y) {
        List<double[]> pooled = shape.starts(x, y);
        if (map.levels() == 1 || pooled.isEmpty()) {
            return pooled.stream().map(start -> map.nearest(level -> start)).toList();
        }
        List<List<double[]>> own = new ArrayList<>();
        for (int level = 0; level < map.levels(); level++) {
            int wanted = level;
            int[] rows = IntStream.range(0, x.size())
                    .filter(row -> levelOfRow.applyAsInt(row) == wanted)
                    .toArray();
            List<double[]> found = rows.length > shape.parameters().size()
                    ? shape.starts(select(x, rows), select(y, rows))
                    : List.of();
            own.add(found.isEmpty() ? pooled : found);
        }
        List<double[]> starts = new ArrayList<>();
        IntStream.range(0, own.stream().mapToInt(List::size).max().orElseThrow())
                .forEach(rank -> starts.add(map.nearest(level ->
                        own.get(level).get(Math.min(rank, own.get(level).size() - 1)))));
        starts.add(map.nearest(level -> pooled.get(0)));
        return starts;
    }

    private static Column select(Column column, int[] rows) {
        return Column.adopt(Arrays.stream(rows).mapToDouble(column::get).toArray());
    }

    @Override
    public boolean isPositive(int parameter) {
        return map.standsFor(parameter, shape::isPositive);
    }

    /** Takes the shape's convention unless that would move a fixed parameter, or part a shared one. */
    @Override
    public double[] canonical(double[] point) {
        IntFunction<double[]> conventional = level -> shape.canonical(map.ofLevel(level, point));
        double[] turned = map.nearest(conventional);
        return IntStream.range(0, map.levels())
                        .allMatch(level -> Arrays.equals(map.ofLevel(level, turned), conventional.apply(level)))
                ? turned
                : point;
    }

    @Override
    public boolean hasLogarithmicAxis() {
        return shape.hasLogarithmicAxis();
    }

    @Override
    public String toString() {
        return shape.toString();
    }
}
