package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lts.api.Notice;
import lts.api.Progress;
import lts.model.Coefficient;
import lts.model.Diagnostics;
import lts.model.Fit;
import lts.model.table.Variable;
import lts.model.text.Notices;

/** The plots of a regression. */
final class FitPlots {
    private static final double[] NONE = {};

    private final Fit fit;
    private final Diagnostics diagnostics;
    private final Marks marks;
    private final DoubtPlots doubts;

    FitPlots(Fit fit) {
        this.fit = fit;
        this.diagnostics = fit.diagnostics();
        this.marks = Marks.of(fit);
        this.doubts = new DoubtPlots(fit, marks);
    }

    /** Returns the plot that shows what a notice says, if there is one. */
    Optional<Plot> behind(Notice notice) {
        return doubts.of(notice);
    }

    /** Returns the plots of the fit, but for those behind its doubts. */
    List<Plot> general() {
        List<Plot> plots = new ArrayList<>(PathPlots.of(fit));
        if (GlmPlots.suit(fit)) {
            diagnostics.soleColumn().map(this::curve).ifPresent(plots::add);
            plots.addAll(new GlmPlots(fit, marks).general());
            return plots;
        }
        diagnostics
                .soleRegressor()
                .map(this::line)
                .or(() -> diagnostics.soleColumn().map(this::curve))
                .ifPresent(plots::add);
        plots.addAll(CurvePlots.ofLevels(fit, marks));
        plots.add(residuals());
        if (diagnostics.whyNoDistances().isEmpty()) {
            double[] distances = diagnostics.distances();
            Plot map = ofResiduals(
                    fit,
                    marks,
                    "Outlier map",
                    (setsAside(fit)
                                    ? "The fit sets aside the rows beyond the level lines"
                                    : "Chance puts 2.5% of the rows beyond the level lines")
                            + "; rows right of the upright one have leverage.",
                    Along.of("robust distance", row -> distances[row]));
            plots.add(map.withGuides(map.horizontals(), diagnostics.distanceCutoff()));
        }
        List<Notice> doubted = Notices.doubts(fit.notices());
        fit.notices().stream()
                .filter(notice -> notice.kind() == Notice.Kind.REMARK)
                .forEach(notice -> doubts.of(notice).ifPresent(plots::add));
        if (doubts.hasQuantiles()
                && doubted.stream().noneMatch(notice -> notice.code().equals("skew"))) {
            plots.add(doubts.quantiles());
        }
        if (fit.boundsOverTime().size() > 1) {
            plots.add(bounds());
        }
        return plots;
    }

    /** Tells whether a fit sets its outliers aside. The estimator auto leaves out only the anomalies. */
    static boolean setsAside(Fit fit) {
        return !fit.estimator().equals("auto");
    }

    /** Plots the fit's own residuals, between the lines at which it sets rows aside. */
    static Plot ofResiduals(Fit fit, Marks marks, String title, String note, Along x) {
        double[] residuals = fit.isExactFit() ? fit.residuals() : fit.standardisedResiduals();
        double cutoff = fit.diagnostics().residualCutoff();
        return marks.plot(
                        title,
                        note,
                        x,
                        Along.of(fit.isExactFit() ? "residual" : "standardised residual", row -> residuals[row]),
                        List.of())
                .withGuides(fit.isExactFit() ? new double[1] : new double[] {-cutoff, cutoff});
    }

    private Plot residuals() {
        double[] fitted = fit.fitted();
        double[] residuals = fit.residuals();
        double[] expected = fit.anomalies().expected();
        double[] spreads = fit.anomalies().spreads();
        Along x = new Along(
                new Plot.Axis("fitted value", diagnostics.response().isDate(), List.of()), row -> fitted[row]);
        List<Series> band = new Slices(x, marks.used()).band(row -> expected[row] - fitted[row], row -> spreads[row]);
        return marks.plot(
                        "Residuals against fitted values",
                        band.isEmpty()
                                ? ""
                                : "The band is two local spreads to each side of where the test expects a row.",
                        x,
                        Along.of("residual", row -> residuals[row]),
                        band)
                .withGuides(new double[1]);
    }

    private Plot line(Variable regressor) {
        double[] grid = Bands.grid(regressor, marks.used());
        double[] ends = {grid[0], grid[grid.length - 1]};
        List<Series> series = new ArrayList<>(
                List.of(Series.line("robust fit", ends, heights(ends, regressor.name(), Coefficient::estimate))));
        double[] plain = heights(ends, regressor.name(), Coefficient::leastSquares);
        boolean beside = !fit.solver().isPenalised() && Arrays.stream(plain).allMatch(Double::isFinite);
        if (beside) {
            series.add(Series.line("least squares", ends, plain));
        }
        series.addAll(Bands.ofLine(
                fit, regressor, marks.used(), grid, heights(grid, regressor.name(), Coefficient::estimate)));
        return marks.plot(
                beside ? "The fitted line beside least squares" : "The fitted line",
                Bands.note(series),
                Along.of(regressor),
                Along.of(diagnostics.response()),
                series);
    }

    private Plot curve(Variable column) {
        if (fit.isCurve()) {
            return CurvePlots.of(fit, column, marks);
        }
        List<Series> series = Bands.ofCurve(fit, column.name(), Bands.grid(column, marks.used()));
        return marks.plot(
                "The fitted curve", Bands.note(series), Along.of(column), Along.of(diagnostics.response()), series);
    }

    private double[] heights(double[] ends, String slope, ToDoubleFunction<Coefficient> value) {
        return Arrays.stream(ends)
                .map(x -> fit.coefficients().stream()
                        .filter(c -> !c.isAliased())
                        .mapToDouble(c -> value.applyAsDouble(c) * (c.name().equals(slope) ? x : 1))
                        .sum())
                .toArray();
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
