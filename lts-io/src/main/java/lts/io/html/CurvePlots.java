package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.CurveShape;
import lts.model.Fit;
import lts.model.Model;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A fitted curve in one column among its rows, and a plate of them as small multiples. */
final class CurvePlots {
    /** The number of steps in the curve of a small plot, and the fewest rows to which it is thinned. */
    private static final int FEW = 40;

    /** The small plots share this number of rows, which keeps the page near a megabyte. */
    private static final int ROWS_IN_MULTIPLES = 15_000;

    /** More points would blot a small plot. */
    private static final int MOST_IN_SMALL = 400;

    private static final int STEPS = 200;

    /** Values are a dilution series if they span two decades, and half of them lie within this share of the largest. */
    private static final double CROWDED = 0.15;

    /** A plot has as many curves as the page has colours. */
    private static final int MOST_CURVES = 7;

    private final Fit fit;
    private final Variable column;
    private final @Nullable Decades decades;

    private CurvePlots(Fit fit, Variable column, @Nullable Decades decades) {
        this.fit = fit;
        this.column = column;
        this.decades = decades;
    }

    /** Returns the plot of a curve with its bands. */
    static Plot of(Fit fit, Variable column, Marks marks) {
        CurvePlots plots = new CurvePlots(fit, column, decades(List.of(fit)));
        List<Series> lines = plots.lines(marks.used(), STEPS);
        return marks.plot(
                "The fitted curve",
                Bands.note(lines),
                plots.x(),
                Along.of(fit.diagnostics().response()),
                lines);
    }

    /** Returns the plots of a curve for each level; none unless those are curves in one numeric column. */
    static List<Plot> ofLevels(Fit fit, Marks marks) {
        List<Variable> columns = fit.diagnostics().columnsOfEach();
        if (columns.size() != 2
                || Arrays.stream(marks.used())
                        .anyMatch(row -> Double.isNaN(columns.get(1).numbers().get(row)))) {
            return List.of();
        }
        Variable factor = columns.get(0);
        CurvePlots plots = new CurvePlots(fit, columns.get(1), decades(List.of(fit), each -> columns.get(1)));
        List<List<Integer>> levels = List.copyOf(Arrays.stream(marks.used())
                .boxed()
                .collect(Collectors.groupingBy(factor::text, LinkedHashMap::new, Collectors.toList()))
                .values());
        Model model = fit.model();
        List<Plot> all = new ArrayList<>();
        for (int from = 0; from < levels.size(); from += MOST_CURVES) {
            List<List<Integer>> some = levels.subList(from, Math.min(levels.size(), from + MOST_CURVES));
            all.add(marks.splitBy(row -> levelName(factor, row))
                    .plot(
                            "The fitted curves"
                                    + (some.size() == levels.size()
                                            ? ""
                                            : ", " + (from + 1) + " to " + (from + some.size())),
                            "",
                            plots.x(),
                            Along.of(fit.diagnostics().response()),
                            some.stream()
                                    .flatMap(rows -> plots.ofLevel(model, factor, rows).stream())
                                    .toList(),
                            some.stream()
                                    .flatMap(List::stream)
                                    .mapToInt(Integer::intValue)
                                    .sorted()
                                    .toArray()));
        }
        return all;
    }

    private static String levelName(Variable factor, int row) {
        return Words.printable(Words.shortened(factor.name()) + " = " + Words.shortened(factor.text(row)));
    }

    private Optional<Series> ofLevel(Model model, Variable factor, List<Integer> rows) {
        double[] grid = grid(rows.stream().mapToInt(Integer::intValue).toArray(), STEPS);
        int[] same = new int[grid.length];
        Arrays.fill(same, rows.get(0));
        try {
            double[] values =
                    model.predict(Table.of(factor).select(same).with(Variable.ofNumbers(column.name(), grid)));
            int[] defined = IntStream.range(0, grid.length)
                    .filter(k -> !Double.isNaN(values[k]))
                    .toArray();
            Series line = Series.line(
                    levelName(factor, rows.get(0)),
                    Arrays.stream(defined).mapToDouble(k -> grid[k]).toArray(),
                    Arrays.stream(defined).mapToDouble(k -> values[k]).toArray());
            return Optional.of(decades == null ? line : line.at(decades::place));
        } catch (BadInputException undefined) {
            // A term such as 1/x has a pole between the rows.
            return Optional.empty();
        }
    }

    /** Returns the axis for one of a fit's variables, which for a curve's own is that of its plot. */
    static Along along(Fit fit, Variable variable) {
        boolean own = fit.isCurve()
                && fit.diagnostics()
                        .soleColumn()
                        .filter(column -> column.name().equals(variable.name()))
                        .isPresent();
        return own ? new CurvePlots(fit, column(fit), decades(List.of(fit))).x() : Along.of(variable);
    }

    /** Returns a small plot for each group; none unless they are curves in one column. */
    static List<Figure> multiples(String by, Map<String, Fit> groups) {
        List<Map.Entry<String, Fit>> shown = groups.entrySet().stream()
                .filter(group -> group.getValue().isCurve()
                        && group.getValue().diagnostics().soleColumn().isPresent())
                .toList();
        if (shown.isEmpty()) {
            return List.of();
        }
        Decades decades = decades(shown.stream().map(Map.Entry::getValue).toList());
        int most = Math.max(FEW, Math.min(MOST_IN_SMALL, ROWS_IN_MULTIPLES / shown.size()));
        List<Plot> plots = shown.stream()
                .map(group ->
                        new CurvePlots(group.getValue(), column(group.getValue()), decades).small(group.getKey(), most))
                .toList();
        AxisLimits xs = AxisLimits.of(plots, Series::x);
        AxisLimits ys = AxisLimits.of(plots, Series::y);
        return IntStream.range(0, plots.size())
                .mapToObj(k -> new Figure(
                        plots.get(k),
                        Caption.of(
                                by + " = " + plots.get(k).title(), shown.get(k).getValue()),
                        xs,
                        ys))
                .toList();
    }

    private static Variable column(Fit fit) {
        return fit.diagnostics().soleColumn().orElseThrow();
    }

    private static @Nullable Decades decades(List<Fit> fits) {
        return decades(fits, CurvePlots::column);
    }

    private static @Nullable Decades decades(List<Fit> fits, Function<Fit, Variable> column) {
        double[] values = fits.stream()
                .flatMapToDouble(fit -> Arrays.stream(Marks.of(fit).used())
                        .mapToDouble(column.apply(fit).numbers()::get))
                .sorted()
                .toArray();
        if (fits.get(0).shape().filter(CurveShape::hasLogarithmicAxis).isPresent()) {
            return Decades.of(values, 1).orElse(null);
        }
        return values[values.length / 2] < CROWDED * values[values.length - 1]
                ? Decades.of(values, 2).orElse(null)
                : null;
    }

    private Along x() {
        Decades logs = decades;
        return logs == null
                ? Along.of(column)
                : new Along(
                        logs.axis(column.name()),
                        row -> logs.place(column.numbers().get(row)));
    }

    /** Returns values of x across some rows. A place among the rows is taken too, lest a narrow peak be missed. */
    private double[] grid(int[] rows, int steps) {
        double[] places = Arrays.stream(rows).mapToDouble(x()::at).sorted().toArray();
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, steps)
                                .mapToDouble(k -> places[0] + (places[places.length - 1] - places[0]) * k / steps),
                        IntStream.range(0, steps).mapToDouble(k -> places[(int) ((long) k * places.length / steps)]))
                .sorted()
                .distinct()
                .map(place -> decades == null ? place : decades.value(place))
                .toArray();
    }

    /** Returns the curve and its bands, where it is defined. */
    private List<Series> lines(int[] rows, int steps) {
        return Bands.ofCurve(fit, column.name(), grid(rows, steps)).stream()
                .map(series -> decades == null ? series : series.at(decades::place))
                .toList();
    }

    private Plot small(String group, int most) {
        Marks marks = Marks.of(fit);
        int[] rows = IntStream.concat(
                        Arrays.stream(Plot.sample(marks.used(), most)),
                        Arrays.stream(Plot.sample(fit.anomalies().rows(), most)))
                .sorted()
                .distinct()
                .toArray();
        return marks.plot(
                Words.shortened(group),
                Plot.thinned(rows.length, fit.n()),
                x(),
                Along.of(fit.diagnostics().response()),
                lines(marks.used(), FEW).stream()
                        .filter(series -> !series.name().equals(Bands.NEW_VALUE))
                        .toList(),
                rows);
    }
}
