package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.Fit;
import lts.model.Interval;
import lts.model.Model;
import lts.model.Predictions;
import lts.model.table.Table;
import lts.model.table.Variable;

/** The 95% bands about a fitted line or curve: for the mean, and for a new value. */
final class Bands {
    static final String NOTE = "95% bands: dark for the mean, light for a new regular row.";

    private static final double LEVEL = 0.95;

    /** A band is drawn at so many even steps, and as many quantiles, which looks smooth. */
    private static final int STEPS = 60;

    private Bands() {}

    /** Returns places that are evenly spread, and as many where the rows are, since a few far rows may be drawn at the edge. */
    static double[] grid(Variable x, int[] rows) {
        double[] sorted =
                Arrays.stream(rows).mapToDouble(x.numbers()::get).sorted().toArray();
        int last = sorted.length - 1;
        return IntStream.rangeClosed(0, STEPS)
                .boxed()
                .flatMapToDouble(k -> DoubleStream.of(
                        sorted[0] * (1 - (double) k / STEPS) + sorted[last] * ((double) k / STEPS),
                        sorted[k * last / STEPS]))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the bands about the heights of a line in the sole regressor; none if the fit has no standard errors. */
    static List<Series> ofLine(Fit fit, double[] grid, double[] heights) {
        List<Series> bands = new ArrayList<>();
        for (Interval kind : Interval.values()) {
            double[] margins = Arrays.stream(grid)
                    .map(x -> fit.margin(fit.p() == 1 ? new double[] {x} : new double[] {1, x}, kind, LEVEL))
                    .toArray();
            add(bands, kind, grid, heights, margins);
        }
        return bands;
    }

    /** Returns the fitted curve in a column, and its bands; or as much of that as the model gives. */
    static List<Series> ofCurve(Fit fit, String column, double[] grid) {
        List<Series> series = new ArrayList<>();
        Table places = Table.of(Variable.ofNumbers(column, grid));
        Model model = fit.model();
        try {
            series.add(Series.line("robust fit", grid, model.predict(places)));
            for (Interval kind : Interval.values()) {
                Predictions predictions = model.predict(places, kind, LEVEL);
                double[] heights = predictions.values();
                double[] margins = predictions.upper();
                Arrays.setAll(margins, i -> margins[i] - heights[i]);
                add(series, kind, grid, heights, margins);
            }
            return series;
        } catch (BadInputException undefined) {
            // A term such as 1/x has a pole between the rows, or the fit has no covariance.
            return series;
        }
    }

    private static void add(List<Series> series, Interval kind, double[] grid, double[] heights, double[] margins) {
        if (Arrays.stream(margins).allMatch(margin -> margin > 0)) {
            series.add(Series.band(kind == Interval.CONFIDENCE ? "mean" : "new value", grid, heights, margins));
        }
    }
}
