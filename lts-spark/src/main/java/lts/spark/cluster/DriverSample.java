package lts.spark.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Problem;
import lts.linalg.data.Frame;
import lts.linalg.data.Rounding;
import lts.linalg.data.Source;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.model.design.Aliasing;
import lts.model.statistics.Coverage;
import lts.search.engine.Seeds;
import org.apache.spark.api.java.JavaRDD;

/** A uniform sample of the rows on the driver, and the candidates that a solver finds in it. */
final class DriverSample {
    /** Fits whose standardised coefficients are within this many residual medians of each other are the same. */
    private static final double SAME = 1.5;

    /** Minimum number of rows for each column, below which a fit to a sample says little about the whole. */
    static final int ROWS_FOR_EACH = 20;

    final long rows;
    final int width;

    /** The chunks' columns that are not aliased in the sample, y last. */
    final int[] columns;

    final Frame frame;
    final Source source;
    final String kernel;
    private final List<double[]> sample;
    private final ClusterRequest request;

    DriverSample(JavaRDD<Chunk> chunks, ClusterRequest request) {
        this.request = request;
        long[] shape = chunks.map(chunk -> new long[] {chunk.rows(), chunk.columns().length})
                .fold(new long[2], DriverSample::combine);
        rows = shape[0];
        width = (int) shape[1];
        if (rows < Math.max(2, width) || width < 2) {
            throw new BadInputException(
                    width == 1 ? "the model has no coefficients" : "too few rows: only " + rows + " can be used");
        }
        sample = draw(
                chunks,
                (double) Math.max(request.sampleSize(), (long) ROWS_FOR_EACH * width) / rows,
                request.settings().seed());
        kernel = chunks.map(chunk -> Kernels.forSize(Long.MAX_VALUE).name()).first();
        BitSet aliased =
                Aliasing.find(regressors(sample, IntStream.range(0, width).toArray()), hasConstant(), sample.size());
        int offset = hasConstant() ? 1 : 0;
        columns = IntStream.range(0, width)
                .filter(j -> j < offset || !aliased.get(j - offset))
                .toArray();
        source = Source.of(sample.size(), columns.length, (i, j) -> sample.get(i)[columns[j]]);
        frame = new Frame(source, hasConstant(), Kernels.scalar());
    }

    private boolean hasConstant() {
        return request.intercept() && !request.weighted();
    }

    private static long[] combine(long[] a, long[] b) {
        if (a[1] > 0 && b[1] > 0) {
            Chunk.checkWidths(a[1], b[1]);
        }
        return new long[] {a[0] + b[0], Math.max(a[1], b[1])};
    }

    private static List<double[]> draw(JavaRDD<Chunk> chunks, double share, long seed) {
        return chunks.mapPartitionsWithIndex(
                        (index, partition) -> {
                            SplittableRandom random = Seeds.stream(seed, Seeds.Use.SAMPLES, index);
                            List<double[]> drawn = new ArrayList<>();
                            partition.forEachRemaining(chunk -> IntStream.range(0, chunk.rows())
                                    .filter(i -> random.nextDouble() < share)
                                    .forEach(i -> drawn.add(Arrays.stream(chunk.columns())
                                            .mapToDouble(column -> column[i])
                                            .toArray())));
                            return drawn.iterator();
                        },
                        false)
                .collect();
    }

    private static Column column(List<double[]> rows, int j) {
        return Column.adopt(rows.stream().mapToDouble(row -> row[j]).toArray());
    }

    private List<Column> regressors(List<double[]> part, int[] chosen) {
        return Arrays.stream(chosen, hasConstant() ? 1 : 0, chosen.length - 1)
                .mapToObj(j -> column(part, j))
                .toList();
    }

    private Problem problem(List<double[]> part) {
        Problem problem = Problem.of(regressors(part, columns), column(part, width - 1), hasConstant());
        return problem.withH(
                Coverage.ofAlpha(request.alpha(), problem.n(), problem.p()).h());
    }

    /** Solves the whole sample, then disjoint parts of it, and keeps each fit that differs from the earlier ones. */
    List<double[]> candidates() {
        Problem whole = problem(sample);
        double[] first = request.solver().solve(whole, request.settings()).coefficients();
        double spread = new KthSelector(Kernels.scalar()).kth(whole.residuals(first), whole.n(), whole.h())
                / frame.unit(whole.p());
        List<double[]> candidates = new ArrayList<>(List.of(frame.fromOriginal(first)));
        int parts = request.candidates() - 1;
        // The sample is in the order of the data, where outliers may come in runs or at regular steps.
        List<double[]> shuffled = new ArrayList<>(sample);
        Collections.shuffle(shuffled, new Random(request.settings().seed()));
        for (int part = 0;
                part < parts && sample.size() < rows && sample.size() / parts > ROWS_FOR_EACH * width;
                part++) {
            int size = sample.size() / parts;
            List<double[]> some = shuffled.subList(part * size, (part + 1) * size);
            double[] point = frame.fromOriginal(request.solver()
                    .solve(
                            problem(some),
                            request.settings().withSeed(request.settings().seed() + 1 + part))
                    .coefficients());
            if (candidates.stream().allMatch(other -> distance(point, other) > SAME * spread)) {
                candidates.add(point);
            }
        }
        return candidates;
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).reduce(0, Math::hypot);
    }

    /** Returns the rounding error of a typical residual, in the response's units. */
    double rounding(double[] point) {
        double[] coefficients = frame.toOriginal(point);
        Problem whole = problem(sample);
        return new Rounding(source, coefficients, whole.residuals(coefficients), whole.h(), Kernels.scalar()).typical();
    }

    /** Returns values of the model's columns with one for each aliased column too. */
    double[] widen(double[] values, double aliased) {
        double[] all = new double[width - 1];
        Arrays.fill(all, aliased);
        for (int j = 0; j < values.length; j++) {
            all[columns[j]] = values[j];
        }
        return all;
    }

    /** Returns the variance function, unless it is constant. */
    Optional<SampledSpread> spread() {
        return SampledSpread.of(sample, columns, request);
    }

    /** Returns a frame for the rows divided by their spreads. */
    Frame frameUnder(RowSpread spread) {
        double[] deviations = sample.stream().mapToDouble(spread::at).toArray();
        return new Frame(
                Source.of(sample.size(), columns.length, (i, j) -> sample.get(i)[columns[j]] / deviations[i]),
                false,
                Kernels.scalar());
    }
}
