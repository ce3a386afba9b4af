package lts.io.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.Fit;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** The plot behind each finding about a regression's model. Like the checks, most show residuals from the fit that tests the rows. */
final class DoubtPlots {
    /** In more rows than this the runs of neighbours could not be seen. */
    private static final int MOST_NEIGHBOURS = 300;

    private static final String DEVIATIONS = "deviations, in local spreads";

    private final Fit fit;
    private final Marks marks;
    private final Variable response;
    private final double[] expected;
    private final double[] deviations;

    DoubtPlots(Fit fit, Marks marks) {
        this.fit = fit;
        this.marks = marks;
        this.response = fit.diagnostics().response();
        this.expected = fit.anomalies().expected();
        this.deviations = fit.anomalies().deviations();
    }

    Optional<Plot> of(Notice notice) {
        if (notice.code().equals("skew")) {
            return Optional.of(quantiles());
        }
        return notice.columns().stream()
                .findFirst()
                .flatMap(fit.diagnostics()::variable)
                .flatMap(variable -> Optional.ofNullable(of(notice, variable)));
    }

    private @Nullable Plot of(Notice notice, Variable variable) {
        // A notice that names the response means the fitted values.
        Along x = variable.name().equals(response.name())
                ? new Along(new Plot.Axis("expected value", response.isDate(), List.of()), row -> expected[row])
                : CurvePlots.along(fit, variable);
        return switch (notice.code()) {
            case "unequal-spread" -> spread(x);
            case "curvature", "far-rows" -> GlmPlots.suit(fit) ? new GlmPlots(fit, marks).binnedResiduals(x) : bend(x);
            case "serial-correlation" -> runs(x);
            case "rejected-region" ->
                GlmPlots.suit(fit)
                        ? marks.plot("The residuals along " + x.axis().name(), "", x, residuals(), List.of())
                        : rejected(x);
            case "repeated-value" -> repeats(variable, notice.rows());
            default -> null;
        };
    }

    private Along residuals() {
        return Along.of("observed − expected", row -> response.numbers().get(row) - expected[row]);
    }

    private Plot spread(Along x) {
        double[] spreads = fit.anomalies().spreads();
        return marks.plot(
                        "The spread along " + x.axis().name(),
                        "The band is two typical spreads to each side.",
                        x,
                        residuals(),
                        new Slices(x, marks.used()).band(row -> 0, row -> spreads[row]))
                .withGuides(new double[1]);
    }

    private Plot bend(Along x) {
        int[] rows =
                Arrays.stream(marks.used()).filter(row -> !marks.isAnomaly(row)).toArray();
        return marks.plot(
                        "The residuals along " + x.axis().name(),
                        "If the model were right, their running median would stay near 0.",
                        x,
                        residuals(),
                        new Slices(x, rows).line(residuals().place()))
                .withGuides(new double[1]);
    }

    private Plot runs(Along time) {
        int[] used = marks.used();
        double last = Arrays.stream(used)
                .mapToDouble(time::at)
                .sorted()
                .skip(Math.min(used.length, MOST_NEIGHBOURS) - 1L)
                .findFirst()
                .orElseThrow();
        // The first rows of a panel's file are one unit's, whose runs would be lost among those of the others.
        boolean inOrder = 2
                        * IntStream.range(1, used.length)
                                .filter(i -> time.at(used[i]) > time.at(used[i - 1]))
                                .count()
                > 1.5 * used.length;
        int[] first = Arrays.stream(used)
                .filter(row -> inOrder || time.at(row) <= last)
                .limit(MOST_NEIGHBOURS)
                .toArray();
        return marks.plot(
                        "The residuals in time",
                        "Independent errors would not stay on one side of 0 for long."
                                + (first.length < used.length ? " These are the first " + first.length + " rows." : ""),
                        time,
                        Along.of(DEVIATIONS, row -> deviations[row]),
                        List.of(),
                        first)
                .withGuides(new double[1]);
    }

    private Plot rejected(Along x) {
        return FitPlots.ofResiduals(
                fit,
                marks,
                "What the fit sets aside, along " + x.axis().name(),
                FitPlots.setsAside(fit)
                        ? "It sets aside the rows beyond the lines."
                        : "Chance puts 2.5% of the rows beyond the lines.",
                x);
    }

    private Plot repeats(Variable variable, int[] rows) {
        return marks.plot(
                        "The values of " + variable.name(),
                        "The line runs through the value that repeats.",
                        Along.rowsOf(fit.table()),
                        Along.of(variable),
                        List.of())
                .withGuides(Arrays.stream(rows)
                        .limit(1)
                        .mapToDouble(variable.numbers()::get)
                        .toArray());
    }

    /** Tells whether the rows have deviations to plot: not in an exact fit, nor with too few rows. */
    boolean hasQuantiles() {
        return fit.anomalies().spreads()[marks.used()[0]] > 0
                && Arrays.stream(deviations).anyMatch(Double::isFinite);
    }

    Plot quantiles() {
        double[] sorted = Arrays.stream(deviations)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        // The library's quantiles are for all the rows, of which a few may have no deviation.
        IntToDoubleFunction score =
                rank -> fit.diagnostics().normalQuantile((int) ((rank + 0.5) * fit.n() / sorted.length));
        int[] drawn = Plot.choose(deviations);
        Map<Double, Integer> ties = new HashMap<>();
        double[] scores = new double[deviations.length];
        for (int row : drawn) {
            int rank = Arrays.binarySearch(sorted, deviations[row]);
            while (rank > 0 && sorted[rank - 1] == deviations[row]) {
                rank = Arrays.binarySearch(sorted, 0, rank, sorted[rank - 1]);
            }
            scores[row] = score.applyAsDouble(
                    Math.min(sorted.length - 1, rank + ties.merge(deviations[row], 1, Integer::sum) - 1));
        }
        List<Series> series = marks.points(drawn, row -> scores[row], row -> deviations[row]);
        double[] ends = {score.applyAsDouble(0), score.applyAsDouble(sorted.length - 1)};
        series.add(Series.line("normal", ends, ends));
        return new Plot(
                "Normal Q-Q plot",
                "Normal errors would follow the line." + Plot.thinned(drawn.length, sorted.length),
                Plot.Axis.of("normal quantile"),
                Plot.Axis.of(DEVIATIONS),
                series,
                new double[0],
                new double[0]);
    }
}
