package lts.linalg.order;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.linalg.kernel.Kernels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KthSelectorTest {
    private static final double[] ODD = {0, -0.0, 1e300, Double.NaN, Double.NEGATIVE_INFINITY, 1e-310, 1};

    private static double[] values(int n, int kind, SplittableRandom random) {
        return DoubleStream.generate(() -> switch (kind) {
                    case 0 -> random.nextGaussian();
                    case 1 -> random.nextInt(-3, 4);
                    case 2 -> Math.exp(40 * random.nextGaussian());
                    default -> random.nextBoolean() ? ODD[random.nextInt(ODD.length)] : random.nextGaussian();
                })
                .limit(n)
                .toArray();
    }

    @Property(seed = "1", tries = 600)
    void selectionEqualsAStableSort(
            @ForAll @IntRange(min = 1, max = 700) int n, @ForAll @IntRange(max = 3) int kind, @ForAll long seed) {
        compareWithASort(n, kind, seed);
    }

    @Property(seed = "3")
    void soDoesThatOfALongColumn(@ForAll @IntRange(max = 3) int kind) {
        compareWithASort(70_000, kind, kind);
    }

    private static void compareWithASort(int n, int kind, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (Kernels kernels : List.of(Kernels.scalar(), Kernels.vector().orElseThrow())) {
            KthSelector selection = new KthSelector(kernels);
            for (int round = 0; round < 3; round++) {
                double[] values = values(n, kind, random);
                int h = 1 + random.nextInt(n);
                List<Integer> order = IntStream.range(0, n)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> Math.abs(values[i])))
                        .toList();
                double[] expected = new double[n];
                order.subList(0, h).forEach(i -> expected[i] = 1);
                double sum = order.stream()
                        .limit(h)
                        .mapToDouble(i -> values[i] * values[i])
                        .sum();
                double[] weights = new double[n];
                assertEquals(
                        Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum,
                        selection.trim(values, n, h, weights),
                        Double.isFinite(sum) ? 1e-12 * sum : 0);
                assertArrayEquals(expected, weights);
                assertEquals(Math.abs(values[order.get(h - 1)]), selection.kth(values, n, h));
                assertEquals(
                        Arrays.stream(values).sorted().toArray()[h - 1] + 0.0,
                        selection.kthSigned(values.clone(), n, h) + 0.0);
            }
        }
    }

    @Property(seed = "2", tries = 200)
    void theTightestWindowSurvivesHugeNeighbours(@ForAll @IntRange(min = 6, max = 40) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = values(n, 0, random);
        values[0] = -1e100;
        values[1] = 1e15;
        int h = 2 + random.nextInt(n - 3);
        double found = SlidingMoments.tightest(values, h).squares();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + h <= n; i++) {
            double mean = Arrays.stream(values, i, i + h).average().orElseThrow();
            least = Math.min(
                    least,
                    Arrays.stream(values, i, i + h)
                            .map(v -> (v - mean) * (v - mean))
                            .sum());
        }
        assertEquals(least, found, 1e-9 * least);
    }
}
