package lts.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ClusteringTest {
    @Test
    void theClusteringBallHasTheVolumeThatFloresGivesIt() {
        assertEquals(40 * Math.log(100) / 100, Math.PI * Math.pow(Clustering.radius(2, 100, 40), 2), 1e-12);
        assertEquals(40 * Math.log(100) / 100, 4 * Math.PI / 3 * Math.pow(Clustering.radius(3, 100, 40), 3), 1e-12);
    }
}
