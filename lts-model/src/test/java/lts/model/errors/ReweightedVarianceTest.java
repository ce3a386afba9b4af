package lts.model.errors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import lts.linalg.order.SlidingMoments;
import org.junit.jupiter.api.Test;

class ReweightedVarianceTest {
    /** Simulates the location estimate: the mean of the values near that of the tightest half. */
    @Test
    void theAsymptoticVarianceIsThatOfASimulation() {
        Random random = new Random(1);
        int n = 2000;
        int h = 3 * n / 4;
        int samples = 1500;
        double squares = 0;
        for (int sample = 0; sample < samples; sample++) {
            double[] values =
                    DoubleStream.generate(random::nextGaussian).limit(n).toArray();
            double raw = SlidingMoments.tightest(values.clone(), h).mean();
            squares += Math.pow(
                    Arrays.stream(values)
                            .filter(v -> Math.abs(v - raw) <= 2)
                            .average()
                            .orElseThrow(),
                    2);
        }
        assertEquals(1, n * squares / samples / ReweightedVariance.asymptotic(0.75, 2), 0.12);
    }

    @Test
    void withoutTrimmingItIsThatOfLeastSquares() {
        assertEquals(1, ReweightedVariance.asymptotic(1, 10), 1e-9);
    }
}
