package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import lts.model.Fit;
import lts.model.table.Variable;
import lts.model.text.Words;

/** The plots of a generalised linear model. Single counts, and yes or no, lie in stripes, so most plots show the means of bins of rows. */
final class GlmPlots {
    /** Rows go into about as many bins as each has rows, up to this number. */
    private static final int MOST_BINS = 30;

    private static final double[] NONE = {};

    /** The means of a bin's rows, and twice the standard error that the model gives its mean residual. */
    private record Bin(int rows, double place, double observed, double fitted, double margin) {}

    private final Fit fit;
    private final Marks marks;
    private final Variable response;
    private final double[] fitted;
    private final double[] spreads;

    GlmPlots(Fit fit, Marks marks) {
        this.fit = fit;
        this.marks = marks;
        this.response = fit.diagnostics().response();
        this.fitted = fit.fitted();
        this.spreads = fit.anomalies().spreads();
    }

    static boolean suit(Fit fit) {
        return !fit.family().link().equals("identity");
    }

    List<Plot> general() {
        Along x = Along.of("fitted mean", row -> fitted[row]);
        double[] deviations = fit.anomalies().deviations();
        List<Plot> plots = new ArrayList<>(List.of(calibration(x), binnedResiduals(x)));
        plots.add(marks.plot(
                        "Each row's residual",
                        "Anomalies are judged by the family's own tails, so no one level sets them apart.",
                        x,
                        Along.of("studentised deviance residual", row -> deviations[row]),
                        List.of())
                .withGuides(new double[1]));
        return plots;
    }

    private Plot calibration(Along x) {
        List<Bin> bins = bins(x);
        double[] ends = {bins.get(0).fitted, bins.get(bins.size() - 1).fitted};
        return new Plot(
                "Calibration",
                "Each point is a bin of rows. If the model is right, they follow the line.",
                x.axis(),
                Plot.Axis.of("mean of " + response.name()),
                List.of(points(bins, Bin::observed), Series.line("observed = fitted", ends, ends)),
                NONE,
                NONE);
    }

    /** Returns the plot of Gelman and Hill (2007), section 5.6. */
    Plot binnedResiduals(Along x) {
        List<Bin> bins = bins(x);
        return new Plot(
                "Binned residuals along " + x.axis().name(),
                "Each point is a bin of rows. If the model is right, 95% of them lie in the band.",
                x.axis(),
                Plot.Axis.of("mean of observed − fitted"),
                List.of(
                        points(bins, bin -> bin.observed - bin.fitted),
                        Series.band(
                                "two standard errors",
                                each(bins, Bin::place),
                                new double[bins.size()],
                                each(bins, Bin::margin))),
                new double[1],
                NONE);
    }

    private static Series points(List<Bin> bins, ToDoubleFunction<Bin> height) {
        return new Series(
                "bins",
                each(bins, Bin::place),
                each(bins, height),
                bins.stream().map(bin -> Words.count(bin.rows, "row")).toList(),
                List.of(),
                NONE);
    }

    private static double[] each(List<Bin> bins, ToDoubleFunction<Bin> value) {
        return bins.stream().mapToDouble(value).toArray();
    }

    /** Rows at one place share a bin, as their order in the file may follow the response. */
    private List<Bin> bins(Along x) {
        double[] weights = fit.robustnessWeights();
        int[] rows = Arrays.stream(marks.used())
                .filter(row -> weights[row] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(x::at))
                .mapToInt(row -> row)
                .toArray();
        int size = (int) Math.max(Math.ceil(Math.sqrt(rows.length)), Math.ceil((double) rows.length / MOST_BINS));
        List<Bin> bins = new ArrayList<>();
        int from = 0;
        while (from < rows.length) {
            int to = Math.min(rows.length, from + size);
            while (to < rows.length && x.at(rows[to]) == x.at(rows[to - 1])) {
                to++;
            }
            int[] own = Arrays.copyOfRange(rows, from, to);
            bins.add(new Bin(
                    own.length,
                    mean(own, x::at),
                    mean(own, response.numbers()::get),
                    mean(own, row -> fitted[row]),
                    2 * Math.sqrt(mean(own, row -> spreads[row] * spreads[row]) / own.length)));
            from = to;
        }
        return bins;
    }

    private static double mean(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).average().orElseThrow();
    }
}
