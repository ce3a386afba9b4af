package lts.model.finish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import lts.api.BadInputException;
import lts.model.statistics.Window;
import org.junit.jupiter.api.Test;

class LtsReweightingTest {
    /** A location model, whose raw fit is 0. */
    private record Location(double[] values, int h) implements LtsReweighting.Rows {
        @Override
        public double trimmedSquares() {
            return Arrays.stream(values).map(v -> v * v).sorted().limit(h).sum();
        }

        @Override
        public boolean isExact(Window best) {
            return best.squares() == 0;
        }

        @Override
        public Window refit(double limit) {
            double[] kept =
                    Arrays.stream(values).filter(v -> Math.abs(v) <= limit).toArray();
            double mean = Arrays.stream(kept).average().orElseThrow();
            return new Window(
                    kept.length,
                    Arrays.stream(kept).map(v -> (v - mean) * (v - mean)).sum());
        }
    }

    private static LtsReweighting of(double[] values) {
        int h = values.length / 2 + 1;
        return LtsReweighting.of(
                new Location(values, h), new TrimmedScales(values.length, 1, h, true, 0.5), new ArrayList<>());
    }

    @Test
    void bothScalesAreConsistentForNormalErrors() {
        Random random = new Random(1);
        LtsReweighting scales = of(DoubleStream.generate(() -> 3 * random.nextGaussian())
                .limit(50_000)
                .toArray());
        assertEquals(3, scales.rawScale(), 0.06);
        assertEquals(3, scales.scale(), 0.06);
    }

    @Test
    void aMajorityOnTheFitGivesTheScaleZero() {
        assertEquals(new LtsReweighting(0, 0), of(new double[] {0, 0, 0, 0, 5, 9, -7}));
    }

    @Test
    void trimmingNeedsMoreThanTwoRowsForEachCoefficient() {
        assertThrows(BadInputException.class, () -> new TrimmedScales(8, 4, 6, true, 0.5));
    }
}
