package lts.io.html;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.subset.McdFit;
import lts.model.table.Variable;

/** The plots of an MCD. */
final class McdPlots {
    /** The 0.975 quantile of chi-squared on two degrees of freedom. */
    private static final double ELLIPSE = -2 * Math.log(0.025);

    private static final int STEPS = 90;
    /** The number of anomalies that choose the columns to plot. */
    private static final int SAMPLE = 50;

    private final McdFit fit;
    private final double[] distances;
    private final Marks marks;

    McdPlots(McdFit fit) {
        this.fit = fit;
        this.distances = fit.distances();
        Variable first = fit.variable(0);
        int[] used = IntStream.range(0, first.size())
                .filter(row -> !first.isMissing(row))
                .toArray();
        this.marks = new Marks(fit.table(), used, fit.anomalies().rows(), fit.outliers(), distances);
    }

    private boolean isFlat() {
        return fit.hyperplanes().length > 0;
    }

    private Along distance() {
        return Along.of("robust distance", row -> distances[row]);
    }

    /** Returns the plot of the first column that a notice names. */
    Optional<Plot> behind(Notice notice) {
        return notice.columns().stream()
                .findFirst()
                .map(name -> fit.variable(fit.columns().indexOf(name)))
                .map(column -> isFlat()
                        ? marks.plot(
                                "The values of " + column.name(),
                                "",
                                Along.rowsOf(fit.table()),
                                Along.of(column),
                                List.of())
                        : marks.plot(
                                "The distances along " + column.name(),
                                "Anomalies that only continue the bulk may be its tail.",
                                Along.of(column),
                                distance(),
                                List.of()));
    }

    /** Returns the plots of the fit, but for those behind its doubts. */
    List<Plot> general() {
        if (isFlat()) {
            return List.of();
        }
        Plot byRow = marks.plot(
                        "Robust distances",
                        "The fit sets aside the rows above the line.",
                        Along.rowsOf(fit.table()),
                        distance(),
                        List.of())
                .withGuides(new double[] {fit.cutoff()});
        return fit.columns().size() < 2 ? List.of(byRow) : List.of(byRow, pair());
    }

    /** Plots the two columns in which the anomalies lie furthest out. */
    private Plot pair() {
        int[] anomalies = Plot.sample(fit.anomalies().rows(), SAMPLE);
        double[] centre = fit.centre();
        double[][] scatter = fit.scatter();
        double[][] scores = new double[centre.length][];
        Arrays.setAll(
                scores,
                j -> Arrays.stream(anomalies)
                        .mapToDouble(fit.variable(j).numbers()::get)
                        .map(value -> (value - centre[j]) / Math.sqrt(scatter[j][j]))
                        .toArray());
        int first = 0;
        int second = 1;
        double most = 0;
        for (int j = 0; j < centre.length; j++) {
            for (int k = j + 1; k < centre.length; k++) {
                double r = correlation(scatter, j, k);
                double sum = 0;
                for (int i = 0; i < anomalies.length; i++) {
                    sum += Math.log1p(
                            Math.hypot(scores[j][i], (scores[k][i] - r * scores[j][i]) / Math.sqrt(1 - r * r)));
                }
                if (sum > most) {
                    most = sum;
                    first = j;
                    second = k;
                }
            }
        }
        Variable x = fit.variable(first);
        Variable y = fit.variable(second);
        return marks.plot(
                y.name() + " against " + x.name(),
                "A normal bulk has 97.5% of its rows within the ellipse."
                        + (centre.length > 2 && anomalies.length > 0
                                ? " These two columns show the anomalies best."
                                : ""),
                Along.of(x),
                Along.of(y),
                List.of(ellipse(centre, scatter, first, second)));
    }

    private static double correlation(double[][] scatter, int j, int k) {
        return scatter[j][k] / Math.sqrt(scatter[j][j]) / Math.sqrt(scatter[k][k]);
    }

    private static Series ellipse(double[] centre, double[][] scatter, int j, int k) {
        double lag = Math.acos(Math.max(-1, Math.min(1, correlation(scatter, j, k))));
        double[] angles = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> 2 * Math.PI * step / STEPS)
                .toArray();
        return Series.line(
                "ellipse",
                Arrays.stream(angles)
                        .map(angle -> centre[j] + Math.sqrt(ELLIPSE * scatter[j][j]) * Math.cos(angle))
                        .toArray(),
                Arrays.stream(angles)
                        .map(angle -> centre[k] + Math.sqrt(ELLIPSE * scatter[k][k]) * Math.cos(angle + lag))
                        .toArray());
    }
}
