package lts.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class OutlierPatternTest {
    private static Minimum rival(double clusterSpread, double... centres) {
        Location location = Location.twoClusters(2000, clusterSpread, 700);
        Minima minima = new Minima();
        Arrays.stream(centres).forEach(centre -> minima.addRandom(location.at(centre), 1));
        return OutlierPattern.rival(minima.ranked(), location.pool());
    }

    @Test
    void aRivalIsNearlyAsGoodAndCallsOtherRowsOutliers() {
        assertEquals(30, rival(0.62, 0, 0.1, 30).candidate().coefficients()[0]);
    }

    @Test
    void neitherANeighbourNorAMuchWorseFitIsARival() {
        assertNull(rival(0.62, 0, 0.1));
        assertNull(rival(0.8, 0, 30));
    }
}
