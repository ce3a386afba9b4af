package lts.model.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkewTest {
    @Test
    void theSkewnessOfExponentialErrorsIsTwo() {
        double[] errors = new Random(1).doubles(200_000).map(u -> -Math.log(u)).toArray();
        assertEquals(2, Skew.skewness(errors), 0.1);
    }

    @Test
    void normalSamplesAreCalledSkewedAtTheStatedLevel() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 5000)
                .filter(sample -> Skew.skewness(DoubleStream.generate(random::nextGaussian)
                                .limit(30)
                                .toArray())
                        != 0)
                .count();
        assertEquals(5000 * Check.LEVEL, (double) alarms, 20);
    }
}
