package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows in slices along a variable, whose medians show how something changes along it. */
final class Slices {
    /** The number of rows that fixes the medians closer than a pixel. */
    private static final int SAMPLE = 20_000;
    /** The rough number of slices in the middle of the rows. Towards the ends, where rows are sparse, they hold fewer. */
    private static final int SLICES = 16;

    private static final int FEWEST_ROWS = 8;

    private final Along along;
    private final List<int[]> slices = new ArrayList<>();

    Slices(Along along, int[] rows) {
        this.along = along;
        IntToDoubleFunction place = along.place();
        int[] sorted = Arrays.stream(Plot.sample(rows, SAMPLE))
                .filter(row -> !Double.isNaN(place.applyAsDouble(row)))
                .boxed()
                .sorted(Comparator.comparingDouble(place::applyAsDouble))
                .mapToInt(row -> row)
                .toArray();
        int n = sorted.length;
        int fewest = Math.max(FEWEST_ROWS, (int) Math.sqrt(n) / 2);
        for (int from = 0, to; from < n; from = to) {
            to = from
                    + (along.hasLevels() ? 1 : Math.max(fewest, Math.min(n / SLICES, Math.min(from, (n - from) / 2))));
            to = !along.hasLevels() && n - to < fewest ? n : to;
            while (to < n && place.applyAsDouble(sorted[to]) == place.applyAsDouble(sorted[to - 1])) {
                to++;
            }
            slices.add(Arrays.copyOfRange(sorted, from, to));
        }
    }

    private double[] medians(IntToDoubleFunction value) {
        return slices.stream()
                .mapToDouble(slice -> {
                    double[] sorted =
                            Arrays.stream(slice).mapToDouble(value).sorted().toArray();
                    return sorted[sorted.length / 2] / 2 + sorted[(sorted.length - 1) / 2] / 2;
                })
                .toArray();
    }

    /** Returns the running median of some values; nothing if there are too few rows to show a bend. */
    List<Series> line(IntToDoubleFunction value) {
        return slices.size() < 3
                ? List.of()
                : List.of(Series.line("running median", medians(along.place()), medians(value)));
    }

    /** Returns the band of two typical spreads about a typical centre; nothing if there is no spread. */
    List<Series> band(IntToDoubleFunction centre, IntToDoubleFunction spread) {
        double[] margins = medians(row -> 2 * spread.applyAsDouble(row));
        if (slices.isEmpty() || !Arrays.stream(margins).allMatch(margin -> margin > 0)) {
            return List.of();
        }
        double[] places = medians(along.place());
        double[] centres = medians(centre);
        // A level's part of the band is flat, and so is each end.
        int last = slices.size() - 1;
        int[] of = (along.hasLevels()
                        ? IntStream.rangeClosed(0, 2 * last + 1).map(k -> k / 2)
                        : IntStream.rangeClosed(-1, last + 1).map(k -> Math.max(0, Math.min(last, k))))
                .toArray();
        double[] x = IntStream.range(0, of.length)
                .mapToDouble(k -> places[of[k]] + (along.hasLevels() ? k % 2 - 0.5 : 0))
                .toArray();
        if (!along.hasLevels()) {
            x[0] = along.at(slices.get(0)[0]);
            x[x.length - 1] = along.at(slices.get(last)[slices.get(last).length - 1]);
        }
        return List.of(Series.band(
                "spread",
                x,
                Arrays.stream(of).mapToDouble(k -> centres[k]).toArray(),
                Arrays.stream(of).mapToDouble(k -> margins[k]).toArray()));
    }
}
