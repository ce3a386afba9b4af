package lts.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JencGeneratorTest {
    private static double[] errors(Sample sample, boolean outliers) {
        double[] residuals = sample.problem().residuals(sample.coefficients());
        return IntStream.range(0, residuals.length)
                .filter(i -> sample.isOutlier(i) == outliers)
                .mapToDouble(i -> residuals[i])
                .toArray();
    }

    private static void assertMoments(double mean, double variance, double[] values) {
        assertEquals(mean, Arrays.stream(values).average().orElseThrow(), 0.06 * Math.sqrt(variance));
        assertEquals(
                variance,
                Arrays.stream(values)
                        .map(v -> (v - mean) * (v - mean))
                        .average()
                        .orElseThrow(),
                0.15 * variance);
    }

    @Test
    void theRowsFollowTheLawsThatWereSet() {
        JencGenerator generator =
                JencGenerator.d1().with(JencGenerator.Part.ERROR, 3, 4).with(JencGenerator.Part.OUTLIER_ERROR, 40, 100);
        Sample normal = generator.withTail(JencGenerator.Tail.NORMAL).generate(20_000, 4, 0.3, 1);
        assertEquals(6000, errors(normal, true).length);
        assertMoments(0, 4, errors(normal, false));
        assertMoments(37, 100, errors(normal, true));
        assertMoments(
                7,
                100,
                errors(generator.withTail(JencGenerator.Tail.EXPONENTIAL).generate(20_000, 4, 0.3, 1), true));
        assertEquals(
                4000,
                IntStream.range(0, 20_000)
                        .filter(i ->
                                normal.problem().get(i, 1) + normal.problem().get(i, 2) > 22)
                        .count(),
                250);
    }

    @Test
    void theOutliersOfD2LieOnOneOtherPlaneAndThoseOfD3DoNot() {
        assertEquals(1, varianceOfOutliers(JencGenerator.d2()), 0.2);
        assertTrue(varianceOfOutliers(JencGenerator.d3()) > 20);
    }

    private static double varianceOfOutliers(JencGenerator generator) {
        Sample sample = generator.with(JencGenerator.Part.SECOND_ERROR, 0, 1).generate(1000, 3, 0.4, 2);
        return BruteForce.rss(
                        sample.problem(),
                        IntStream.range(0, 1000).filter(sample::isOutlier).toArray())
                / 400;
    }
}
