package lts.search.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.linalg.data.Workers;
import lts.search.shape.StandardPoints;
import lts.search.step.Candidate;

/**
 * The trimmed location of some values: the least landscape with several minima, and one whose optimum a scan finds.
 *
 * @param polishes whether a polish jumps to that optimum
 */
record Location(double[] values, int kept, boolean polishes) implements Landscape {
    /** Returns standard normal values, of which each fifth and the one after it are moved to a cluster at 30. */
    static Location twoClusters(int n, double clusterSpread, int kept) {
        SplittableRandom random = new SplittableRandom(n);
        return new Location(
                IntStream.range(0, n)
                        .mapToDouble(
                                i -> i % 5 < 2 ? 30 + clusterSpread * random.nextGaussian() : random.nextGaussian())
                        .toArray(),
                kept,
                false);
    }

    WalkerPool pool() {
        return new WalkerPool(this, Workers.ALONE);
    }

    private double[] nearest(double centre) {
        return Arrays.stream(values)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> Math.abs(value - centre)))
                .limit(kept)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    Candidate at(double centre) {
        return Candidate.at(
                new double[] {centre},
                Arrays.stream(nearest(centre))
                        .map(v -> (v - centre) * (v - centre))
                        .sum());
    }

    /** The best subset is a window of the sorted values. */
    Candidate optimum() {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return IntStream.rangeClosed(0, sorted.length - kept)
                .mapToObj(from -> at(Arrays.stream(sorted, from, from + kept).sum() / kept))
                .min(Comparator.comparingDouble(Candidate::cost))
                .orElseThrow();
    }

    @Override
    public int rows() {
        return values.length;
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public Optional<StandardPoints> points() {
        return Optional.empty();
    }

    @Override
    public Location sample(int[] rows) {
        return new Location(
                Arrays.stream(rows).mapToDouble(i -> values[i]).toArray(), kept * rows.length / rows(), polishes);
    }

    @Override
    public double objective(double cost) {
        return cost;
    }

    @Override
    public Walker walker(Workers workers) {
        return new Walker() {
            private long work;

            @Override
            public Candidate start(long number, SplittableRandom random) {
                return at(values[random.nextInt(values.length)]);
            }

            @Override
            public Candidate startFrom(int[] rows, int steps) {
                return improve(at(values[rows[0]]), steps, Double.POSITIVE_INFINITY);
            }

            @Override
            public Candidate improve(Candidate from, int steps, double bar) {
                double centre = from.coefficients()[0];
                double last = Double.NaN;
                for (int step = 0; step < steps && centre != last; step++) {
                    last = centre;
                    centre = Arrays.stream(nearest(centre)).sorted().sum() / kept;
                    work += values.length;
                }
                return at(centre);
            }

            @Override
            public Candidate refine(Candidate from) {
                return improve(from, 1000, Double.POSITIVE_INFINITY);
            }

            @Override
            public Candidate polish(Candidate refined) {
                return polishes ? optimum() : refined;
            }

            @Override
            public Candidate startNear(Candidate refined, SplittableRandom random) {
                return at(nearest(refined.coefficients()[0])[random.nextInt(kept)]);
            }

            @Override
            public double[] misfits(Candidate candidate) {
                return Arrays.stream(values)
                        .map(v -> v - candidate.coefficients()[0])
                        .toArray();
            }

            @Override
            public double sensitivity(Candidate candidate) {
                return candidate.cost();
            }

            @Override
            public long work() {
                return work;
            }
        };
    }
}
