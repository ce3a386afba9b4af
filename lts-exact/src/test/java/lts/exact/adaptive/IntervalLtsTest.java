package lts.exact.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IntervalLtsTest {
    /** Minimises over the point for every h-subset, by ternary search on a convex function. */
    private static double bruteForce(double[] lefts, double[] rights, int h) {
        double least = Double.POSITIVE_INFINITY;
        for (int mask = 0; mask < 1 << lefts.length; mask++) {
            int chosen = mask;
            DoubleUnaryOperator cost = point -> IntStream.range(0, lefts.length)
                    .filter(i -> (chosen >> i) % 2 == 1)
                    .mapToDouble(i -> Math.pow(Math.max(0, Math.max(lefts[i] - point, point - rights[i])), 2))
                    .sum();
            double low = -20;
            double high = 20;
            for (int step = 0; Integer.bitCount(mask) == h && step < 80; step++) {
                double third = (high - low) / 3;
                boolean rising = cost.applyAsDouble(low + third) < cost.applyAsDouble(high - third);
                high -= rising ? third : 0;
                low += rising ? 0 : third;
            }
            least = Integer.bitCount(mask) == h ? Math.min(least, cost.applyAsDouble(low)) : least;
        }
        return least;
    }

    @Property(seed = "1", tries = 500)
    void intervalLtsEqualsBruteForce(
            @ForAll @IntRange(min = 2, max = 8) int n, @ForAll boolean whole, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleUnaryOperator round = whole ? Math::floor : value -> value;
        double[] lefts = random.doubles(n, -5, 5).map(round).toArray();
        double[] rights = Arrays.stream(lefts)
                .map(left -> left + round.applyAsDouble(6 * Math.pow(random.nextDouble(), 3)))
                .toArray();
        int h = 1 + random.nextInt(n);
        assertEquals(bruteForce(lefts, rights, h), IntervalLts.solve(lefts, rights, h), 1e-9);
    }
}
