package lts.io.html;

import static lts.io.html.Estimates.LEVEL;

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

    static final String NEW_VALUE = "new value";

    /** The number of even steps, and of quantiles, at which a band looks smooth. */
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
                        sorted[(int) ((long) k * last / STEPS)]))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Says what the bands among some series are. */
    static String note(List<Series> series) {
        List<String> kinds = series.stream()
                .filter(each -> each.margins().length > 0)
                .map(each -> each.name().equals("mean") ? "dark for the mean" : "light for a new regular row")
                .toList();
        return kinds.isEmpty() ? "" : "95% bands: " + String.join(", ", kinds) + ".";
    }

    /** Returns the bands about the heights of a line in the sole regressor; none if the fit has no standard errors. */
    static List<Series> ofLine(Fit fit, Variable regressor, int[] rows, double[] grid, double[] heights) {
        List<Series> bands = new ArrayList<>();
        double[] margins = Arrays.stream(grid)
                .map(x -> fit.margin(fit.p() == 1 ? new double[] {x} : new double[] {1, x}, Interval.CONFIDENCE, LEVEL))
                .toArray();
        add(bands, Interval.CONFIDENCE, grid, heights, margins);
        // The model knows the spread by the table's columns, so it is asked about the row nearest to
        // each place.
        int[] nearest = nearest(regressor, rows, grid);
        try {
            Model model = fit.model();
            Table places = fit.table().select(nearest);
            Predictions predictions = model.predict(
                    Table.of(model.columns().stream().map(places::get).toArray(Variable[]::new)),
                    Interval.PREDICTION,
                    LEVEL);
            add(
                    bands,
                    predictions,
                    Arrays.stream(nearest).mapToDouble(regressor.numbers()::get).toArray());
            return bands;
        } catch (BadInputException noCovariance) {
            return bands;
        }
    }

    /** Returns the first row at or above each place of a grid, once. */
    private static int[] nearest(Variable x, int[] rows, double[] grid) {
        int[] nearest = new int[grid.length];
        Arrays.fill(nearest, -1);
        for (int row : rows) {
            int found = Arrays.binarySearch(grid, x.numbers().get(row));
            int k = Math.max(0, found >= 0 ? found : -found - 2);
            nearest[k] = nearest[k] < 0 || x.numbers().get(row) < x.numbers().get(nearest[k]) ? row : nearest[k];
        }
        return Arrays.stream(nearest).filter(row -> row >= 0).toArray();
    }

    /** Returns the fitted curve in a column, and its bands; or as much of that as the model gives. */
    static List<Series> ofCurve(Fit fit, String column, double[] wanted) {
        List<Series> series = new ArrayList<>();
        Model model = fit.model();
        try {
            double[] values = model.predict(Table.of(Variable.ofNumbers(column, wanted)));
            double[] grid = IntStream.range(0, wanted.length)
                    .filter(k -> !Double.isNaN(values[k]))
                    .mapToDouble(k -> wanted[k])
                    .toArray();
            Table places = Table.of(Variable.ofNumbers(column, grid));
            series.add(Series.line("robust fit", grid, model.predict(places)));
            for (Interval kind : Interval.values()) {
                add(series, model.predict(places, kind, LEVEL), grid);
            }
            return series;
        } catch (BadInputException undefined) {
            // A term such as 1/x has a pole between the rows, or the fit has no covariance.
            return series;
        }
    }

    private static void add(List<Series> series, Predictions predictions, double[] grid) {
        // With a link, an interval is not symmetric about the prediction.
        double[] lower = predictions.lower();
        double[] upper = predictions.upper();
        double[] heights = IntStream.range(0, lower.length)
                .mapToDouble(i -> lower[i] / 2 + upper[i] / 2)
                .toArray();
        double[] margins = IntStream.range(0, lower.length)
                .mapToDouble(i -> upper[i] / 2 - lower[i] / 2)
                .toArray();
        // Rows with weights of their own share no band.
        if (predictions.warnings().isEmpty()) {
            add(series, predictions.kind(), grid, heights, margins);
        }
    }

    private static void add(List<Series> series, Interval kind, double[] grid, double[] heights, double[] margins) {
        // A curve that must pass through the origin has no margin there.
        if (Arrays.stream(margins).allMatch(margin -> margin >= 0)
                && Arrays.stream(margins).anyMatch(margin -> margin > 0)) {
            series.add(Series.band(kind == Interval.CONFIDENCE ? "mean" : NEW_VALUE, grid, heights, margins));
        }
    }
}
