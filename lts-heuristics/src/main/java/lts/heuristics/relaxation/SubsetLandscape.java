package lts.heuristics.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Run;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimum;
import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.search.engine.Landscape;
import lts.search.engine.Minimum;
import lts.search.engine.Outcome;
import lts.search.engine.Walker;
import lts.search.shape.StandardPoints;
import lts.search.step.Candidate;
import lts.search.trimming.Subsets;
import org.jspecify.annotations.Nullable;

/** Any function of h-subsets, on all its rows or on a sample. Candidates name rows by their numbers in the whole. */
public final class SubsetLandscape implements Landscape {
    /** Where starts come from. */
    public enum Origin {
        /** In turn: a random vertex, the descent from it, and an elemental set. The first descends from the centre. */
        MIXED,
        /** As in the paper: the same without the elemental sets. */
        VERTEX,
        /** Elemental sets only, or random vertices if the function has none. */
        ELEMENTAL
    }

    /** How many rows change side in one swap. */
    public enum Swap {
        /** The pair whose derivatives differ most. */
        ONE,
        /** Every pair that goes downhill. For LTS and MCD this is the C-step. */
        MAX
    }

    /** The dimensions of a position. Clustering only tells near from far, for which a few suffice. */
    private static final int SKETCH = 8;

    /** Maximum n/h for sampling. Beyond it, a sample would hold too few of the best subset's rows to find it. */
    private static final int ROWS_FOR_EACH_KEPT = 10;

    final SubsetFunction function;
    final int h;
    final Origin origin;
    final Swap swap;
    public final Run run;

    /** The numbers of this sample's rows in the whole; null for the whole itself. */
    private final int @Nullable [] numbers;

    public SubsetLandscape(SubsetFunction function, int h, Origin origin, Swap swap, Run run) {
        this(function, h, origin, swap, run, null);
        if (h < 1 || h > function.rows()) {
            throw new BadInputException("h = " + h + " is impossible: it must be between 1 and " + function.rows());
        }
    }

    private SubsetLandscape(
            SubsetFunction function, int h, Origin origin, Swap swap, Run run, int @Nullable [] numbers) {
        this.function = function;
        this.h = h;
        this.origin = origin;
        this.swap = swap;
        this.run = run;
        this.numbers = numbers;
    }

    @Override
    public int rows() {
        return function.rows();
    }

    @Override
    public int dimension() {
        return Math.max(1, function.elementalSize());
    }

    @Override
    public int kept() {
        return h;
    }

    @Override
    public Optional<StandardPoints> points() {
        List<Column> columns = function.points();
        Source source = new Source(
                rows(),
                columns.size(),
                (i, j) -> columns.get(j).get(i),
                (j, from, count, into, at) -> columns.get(j).copy(from, count, into, at));
        return StandardPoints.of(
                Dataset.copyOf(source),
                h,
                false,
                Kernels.forSize(source.cells()),
                new Workers(run.settings().threads()));
    }

    @Override
    public Walker walker(Workers workers) {
        return new SubsetWalker(this, workers);
    }

    @Override
    public boolean canSample() {
        return h >= rows() / ROWS_FOR_EACH_KEPT
                && function.restrictTo(IntStream.range(0, Math.min(rows(), 2 * dimension() + 2))
                                .toArray())
                        .isPresent();
    }

    @Override
    public Landscape sample(int[] rows) {
        int share = (int) Math.ceil((double) h * rows.length / rows());
        return new SubsetLandscape(
                function.restrictTo(rows).orElseThrow(), Math.max(share, dimension()), origin, swap, run, rows);
    }

    @Override
    public double objective(double cost) {
        return cost;
    }

    /** Returns a random projection of the subset's indicator, which keeps distances between subsets roughly. */
    @Override
    public double[] position(Candidate candidate) {
        double[] sketch = new double[SKETCH];
        for (int row : candidate.rows()) {
            int hash = new SplittableRandom(row).nextInt(2 * SKETCH);
            sketch[hash / 2] += (hash % 2 == 0 ? 2 : -2) / Math.sqrt(h);
        }
        return sketch;
    }

    /** Returns the candidate for weights of 0 and 1 with h ones. */
    Candidate candidate(double[] weights, double cost, Certificate.Kind stability) {
        int[] rows = Subsets.rows(weights, h);
        for (int i = 0; numbers != null && i < h; i++) {
            rows[i] = numbers[rows[i]];
        }
        return Candidate.at(new double[0], cost).withRows(rows).with(stability);
    }

    /** Writes the weights of a candidate from this sample or a smaller one. */
    void weights(Candidate candidate, double[] weights) {
        Arrays.fill(weights, 0);
        int at = 0;
        for (int row : candidate.rows()) {
            if (numbers == null) {
                at = row;
            } else {
                while (numbers[at] != row) {
                    at++;
                }
            }
            weights[at] = 1;
        }
    }

    /** Returns an outcome's minima in the form of the service. */
    public List<SubsetMinimum> minima(Outcome outcome) {
        List<SubsetMinimum> minima = new ArrayList<>();
        for (Minimum found : outcome.minima()) {
            minima.add(
                    minimum(found.candidate(), Certificate.of(found.candidate().stability())));
        }
        SubsetMinimum best =
                minimum(outcome.best(), outcome.describe(minima.get(0).certificate()));
        minima.set(
                0,
                outcome.rival() == null
                        ? best
                        : best.withRival(minima.get(outcome.minima().indexOf(outcome.rival()))));
        return List.copyOf(minima);
    }

    private SubsetMinimum minimum(Candidate found, Certificate certificate) {
        return SubsetMinimum.of(found.rows(), found.cost(), certificate.withStoppedEarly(run.wasStopped()));
    }
}
