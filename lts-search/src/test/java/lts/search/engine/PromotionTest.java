package lts.search.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PromotionTest {
    /** Promotes fits at some centres from 500 of 60,000 rows, where only the best can be afforded as a matter of course. */
    private static double[] promoted(double clusterSpread, boolean isLast, double... centres) {
        Location all = Location.twoClusters(60_000, clusterSpread, 21_000);
        Location sample = all.sample(IntStream.range(0, 500).toArray());
        List<Minimum> ranked = Arrays.stream(centres)
                .mapToObj(centre -> new Minimum(sample.at(centre), Minimum.RANDOM))
                .sorted(Comparator.comparingDouble(Minimum::cost))
                .toList();
        return Promotion.choose(ranked, sample.pool(), all.pool(), isLast).stream()
                .mapToDouble(minimum -> minimum.candidate().coefficients()[0])
                .toArray();
    }

    @Test
    void theBestStandsForItsNeighboursButAFitWithOtherOutliersGoesOnToo() {
        assertArrayEquals(new double[] {0, 30}, promoted(1, false, 0, 0.4, -0.4, 30));
    }

    @Test
    void aFitThatSamplingCannotExcuseIsDropped() {
        assertArrayEquals(new double[] {0}, promoted(3, false, 0, 30));
    }

    @Test
    void onAllTheRowsOnlyWhatIsNearlyAsGoodIsRefined() {
        assertArrayEquals(new double[] {0}, promoted(1, true, 0, 30));
        assertEquals(2, promoted(0.55, true, 0, 30).length);
    }
}
