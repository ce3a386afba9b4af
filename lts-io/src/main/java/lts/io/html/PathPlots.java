package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.PathPoint;
import lts.model.Fit;
import lts.model.text.Words;

/** The plots of the fits among which a penalty was chosen. */
final class PathPlots {
    private static final double[] NONE = {};

    /** More lines than this could not be told apart. */
    private static final int MOST_LINES = 30;

    private PathPlots() {}

    /** Returns the coefficients and the criterion against the penalty; nothing if there was no choice. */
    static List<Plot> of(Fit fit) {
        List<PathPoint> path =
                fit.path().stream().filter(point -> point.lambda() > 0).toList();
        if (path.size() < 2) {
            return List.of();
        }
        double[] x =
                path.stream().mapToDouble(point -> Math.log10(point.lambda())).toArray();
        double lambda = fit.details().getOrDefault("lambda", 0.0);
        double[] chosen = lambda > 0 ? new double[] {Math.log10(lambda)} : NONE;
        int[] judged = IntStream.range(0, x.length)
                .filter(k -> Double.isFinite(path.get(k).score()))
                .toArray();
        String criterion = fit.details().containsKey("bic")
                ? "BIC"
                : fit.details().containsKey("cv") || fit.details().containsKey("gcv")
                        ? "cross-validated error"
                        : "score";
        Series scores = Series.line(
                criterion,
                Arrays.stream(judged).mapToDouble(k -> x[k]).toArray(),
                Arrays.stream(judged).mapToDouble(k -> path.get(k).score()).toArray());
        Plot.Axis axis = Plot.Axis.of("log10 of lambda");
        return List.of(
                coefficients(fit, path, axis, x, chosen),
                new Plot(
                        "The choice of the penalty",
                        "The lower, the better.",
                        axis,
                        Plot.Axis.of(criterion),
                        List.of(scores),
                        NONE,
                        chosen));
    }

    private static Plot coefficients(Fit fit, List<PathPoint> path, Plot.Axis axis, double[] x, double[] chosen) {
        double[][] values = path.stream().map(PathPoint::coefficients).toArray(double[][]::new);
        int[] presence = new int[fit.p()];
        for (double[] point : values) {
            Arrays.setAll(presence, j -> presence[j] + (point[j] != 0 ? 1 : 0));
        }
        List<Integer> entering = IntStream.range(0, presence.length)
                .filter(j ->
                        presence[j] > 0 && !fit.coefficients().get(j).name().equals("(Intercept)"))
                .boxed()
                .sorted(Comparator.comparingInt(j -> -presence[j]))
                .toList();
        List<Series> lines = new ArrayList<>();
        for (int j : entering.subList(0, Math.min(MOST_LINES, entering.size()))) {
            lines.add(Series.line(
                    Words.printable(Words.shortened(fit.coefficients().get(j).name())),
                    x,
                    Arrays.stream(values).mapToDouble(point -> point[j]).toArray()));
        }
        return new Plot(
                "The path of the coefficients",
                "Regressors enter as the penalty falls, from right to left. The vertical line is the chosen fit."
                        + (lines.size() < entering.size()
                                ? " Of " + entering.size() + " that enter, the " + lines.size()
                                        + " that stay longest are drawn."
                                : ""),
                axis,
                Plot.Axis.of("coefficient"),
                lines,
                NONE,
                chosen);
    }
}
