package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import lts.api.Progress;
import lts.model.Coefficient;
import lts.model.Diagnostics;
import lts.model.Fit;
import lts.model.RowClass;
import lts.model.table.Variable;
import lts.model.text.Worst;

/** The plots of a regression. */
public final class FitPlots {
    private static final double[] NONE = {};

    private final Fit fit;
    private final Diagnostics diagnostics;
    private final List<RowClass> classes;
    private final double[] residuals;
    private final double[] distances;
    private final int[] drawn;
    private final int[] worst;
    private final String thinned;

    private FitPlots(Fit fit) {
        this.fit = fit;
        this.diagnostics = fit.diagnostics();
        this.classes = diagnostics.classes();
        this.residuals = fit.isExactFit() ? diagnostics.residuals() : diagnostics.standardisedResiduals();
        this.distances = diagnostics.distances();
        this.drawn = Plot.choose(residuals, distances);
        this.worst = Worst.of(fit.outliers(), residuals);
        this.thinned = Plot.thinned(drawn.length, fit.n());
    }

    public static List<Plot> of(Fit fit) {
        return new FitPlots(fit).all();
    }

    private List<Plot> all() {
        List<Plot> plots = new ArrayList<>(PathPlots.of(fit));
        String yName = fit.isExactFit() ? "residual" : "standardised residual";
        double[] band = fit.isExactFit()
                ? new double[1]
                : new double[] {-diagnostics.residualCutoff(), diagnostics.residualCutoff()};
        if (diagnostics.whyNoDistances().isEmpty()) {
            plots.add(new Plot(
                    "Outlier map",
                    "Rows outside the band are outliers; rows right of the line have leverage." + thinned,
                    Plot.Axis.of("robust distance"),
                    Plot.Axis.of(yName),
                    byClass(row -> distances[row], row -> residuals[row]),
                    band,
                    new double[] {diagnostics.distanceCutoff()}));
        }
        diagnostics
                .soleRegressor()
                .map(this::line)
                .or(() -> diagnostics.soleColumn().map(this::curve))
                .ifPresent(plots::add);
        double[] fitted = diagnostics.fitted();
        plots.add(new Plot(
                "Residuals against fitted values",
                "A curve or a funnel among the regular rows speaks against the model." + thinned,
                new Plot.Axis("fitted value", diagnostics.response().isDate(), List.of()),
                Plot.Axis.of(yName),
                byClass(row -> fitted[row], row -> residuals[row]),
                band,
                NONE));
        if (!fit.isExactFit()) {
            plots.add(quantiles(yName));
        }
        if (fit.boundsOverTime().size() > 1) {
            plots.add(bounds());
        }
        return plots;
    }

    private List<Series> byClass(IntToDoubleFunction x, IntToDoubleFunction y) {
        List<Series> series = new ArrayList<>();
        for (RowClass kind : RowClass.values()) {
            int[] rows =
                    Arrays.stream(drawn).filter(row -> classes.get(row) == kind).toArray();
            if (rows.length > 0) {
                series.add(Series.points(kind.label(), fit.table(), rows, worst, x, y));
            }
        }
        return series;
    }

    private Plot line(Variable regressor) {
        Variable response = diagnostics.response();
        List<Series> series = byClass(regressor.numbers()::get, response.numbers()::get);
        java.util.DoubleSummaryStatistics range =
                Arrays.stream(drawn).mapToDouble(regressor.numbers()::get).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        series.add(Series.line("robust fit", ends, heights(ends, regressor.name(), Coefficient::estimate)));
        if (!fit.solver().isPenalised()) {
            series.add(Series.line("least squares", ends, heights(ends, regressor.name(), Coefficient::leastSquares)));
        }
        double[] grid = Bands.grid(regressor, drawn);
        series.addAll(Bands.ofLine(fit, grid, heights(grid, regressor.name(), Coefficient::estimate)));
        return new Plot(
                fit.solver().isPenalised() ? "The fitted line" : "The fitted line beside least squares",
                note(series),
                Plot.Axis.of(regressor),
                Plot.Axis.of(response),
                series,
                NONE,
                NONE);
    }

    private Plot curve(Variable column) {
        Variable response = diagnostics.response();
        List<Series> series = byClass(column.numbers()::get, response.numbers()::get);
        series.addAll(Bands.ofCurve(fit, column.name(), Bands.grid(column, drawn)));
        return new Plot(
                "The fitted curve", note(series), Plot.Axis.of(column), Plot.Axis.of(response), series, NONE, NONE);
    }

    private String note(List<Series> series) {
        return ((series.stream().anyMatch(each -> each.margins().length > 0) ? Bands.NOTE : "") + thinned).strip();
    }

    private double[] heights(double[] ends, String slope, ToDoubleFunction<Coefficient> value) {
        return Arrays.stream(ends)
                .map(x -> fit.coefficients().stream()
                        .filter(c -> !c.isAliased())
                        .mapToDouble(c -> value.applyAsDouble(c) * (c.name().equals(slope) ? x : 1))
                        .sum())
                .toArray();
    }

    private Plot quantiles(String yName) {
        double[] sorted = Arrays.stream(residuals)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        Map<Double, Integer> ties = new HashMap<>();
        double[] scores = new double[residuals.length];
        for (int row : drawn) {
            int rank = Arrays.binarySearch(sorted, residuals[row]);
            while (rank > 0 && sorted[rank - 1] == residuals[row]) {
                rank = Arrays.binarySearch(sorted, 0, rank, sorted[rank - 1]);
            }
            scores[row] = diagnostics.normalQuantile(
                    Math.min(sorted.length - 1, rank + ties.merge(residuals[row], 1, Integer::sum) - 1));
        }
        List<Series> series = byClass(row -> scores[row], row -> residuals[row]);
        double[] ends = {diagnostics.normalQuantile(0), diagnostics.normalQuantile(sorted.length - 1)};
        series.add(Series.line("normal", ends, ends));
        return new Plot(
                "Normal Q-Q plot",
                "Normal errors would follow the line." + thinned,
                Plot.Axis.of("normal quantile"),
                Plot.Axis.of(yName),
                series,
                NONE,
                NONE);
    }

    private Plot bounds() {
        double[] seconds = fit.boundsOverTime().keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Collection<Progress> reports = fit.boundsOverTime().values();
        return new Plot(
                "Bounds over time",
                "The optimum lies between the two lines.",
                Plot.Axis.of("seconds"),
                Plot.Axis.of("objective"),
                List.of(
                        Series.line(
                                "best fit",
                                seconds,
                                reports.stream()
                                        .mapToDouble(Progress::objective)
                                        .toArray()),
                        Series.line(
                                "lower bound",
                                seconds,
                                reports.stream()
                                        .mapToDouble(Progress::lowerBound)
                                        .toArray())),
                NONE,
                NONE);
    }
}
