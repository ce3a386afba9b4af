package lts.model.anomaly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lts.model.statistics.CleanRows;
import lts.model.statistics.Window;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class OutlierRoundsTest {
    @Test
    void theRoundsEndWhenNoRowChangesSides() {
        List<Double> factors = new ArrayList<>();
        OutlierRounds.Rows rows = (truncation, onlyAcquit) -> {
            factors.add(truncation);
            return new OutlierRounds.Round(4, 3 - factors.size());
        };
        new OutlierRounds(rows, 100, 0.01, true).settle(2);
        assertEquals(3, factors.size());
        // A standard normal variable that is cut off at 2 has the variance 0.7737.
        assertEquals(1 / 0.7737, factors.get(0), 1e-4);
        assertEquals(1.006, factors.get(1), 0.002);
    }

    @Test
    void aCycleEndsWithRoundsThatOnlyAcquit() {
        List<Boolean> acquitting = new ArrayList<>();
        OutlierRounds.Rows rows = (truncation, onlyAcquit) -> {
            acquitting.add(onlyAcquit);
            return new OutlierRounds.Round(acquitting.size() % 2, 1);
        };
        new OutlierRounds(rows, 100, 0.01, true).settle(3);
        assertFalse(acquitting.get(0));
        assertTrue(acquitting.get(acquitting.size() - 1));
    }

    @Test
    void aLongTableMayChangeAFewRowsInItsLastRoundUnlessTheFitIsTheEstimate() {
        for (boolean exactly : new boolean[] {false, true}) {
            int[] rounds = {0};
            new OutlierRounds(
                            (truncation, onlyAcquit) -> new OutlierRounds.Round(50, rounds[0]++ == 0 ? 5 : 0),
                            100_000,
                            0.01,
                            exactly)
                    .settle(3);
            assertEquals(exactly ? 2 : 1, rounds[0]);
        }
    }

    @Test
    void theFirstBandRecoversTheScaleFromOneThatIsTooSmall() {
        double[] residuals = new Random(1)
                .doubles(20_000)
                .map(NormalDistribution.of(0, 3)::inverseCumulativeProbability)
                .toArray();
        CleanRows.Residuals within = limit -> new Window(
                Arrays.stream(residuals).filter(r -> Math.abs(r) <= limit).count(),
                Arrays.stream(residuals)
                        .filter(r -> Math.abs(r) <= limit)
                        .map(r -> r * r)
                        .sum());
        assertEquals(
                3,
                OutlierRounds.firstBand(within, 2, residuals.length, 1)
                        .orElseThrow()
                        .errorScale(),
                0.06);
        assertTrue(OutlierRounds.firstBand(within, 0, residuals.length, 1).isEmpty());
    }
}
