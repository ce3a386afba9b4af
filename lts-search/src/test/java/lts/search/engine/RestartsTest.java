package lts.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lts.api.Certificate;
import lts.api.Settings;
import lts.linalg.data.Workers;
import org.junit.jupiter.api.Test;

class RestartsTest {
    private static final SearchParameters PARAMETERS = new SearchParameters(10, 2, 5, 0, 0, false, true);
    private static final Location LOCATION = Location.twoClusters(100, 1, 30);

    private static Restarts restarts(Location location, Minima minima, Settings settings, double spread) {
        WalkerPool pool = new WalkerPool(location, new Workers(settings.threads()));
        return new Restarts(pool, PARAMETERS.plan(settings, 1), settings.start(), minima, spread);
    }

    /** Restarts from the worse cluster alone. */
    private static Minima restarted(Settings settings) {
        Minima minima = new Minima();
        double worse = 30 - Math.rint(LOCATION.optimum().coefficients()[0] / 30) * 30;
        minima.add(new Minimum(LOCATION.walker(Workers.ALONE).refine(LOCATION.at(worse)), Minimum.WARM));
        restarts(LOCATION, minima, settings, 1).run();
        return minima;
    }

    @Test
    void freshChainsLeaveTheWrongClusterAndFindTheOptimum() {
        Minima minima = restarted(Settings.defaults().with("effort", 2));
        assertEquals(LOCATION.optimum().cost(), minima.best().cost(), 1e-9);
        assertEquals(Minimum.RANDOM, minima.best().origin());
    }

    @Test
    void chainsThatRanAheadOnOtherThreadsDoNotCount() {
        assertEquals(
                restarted(Settings.defaults().withThreads(1)).evidence(),
                restarted(Settings.defaults().withThreads(4)).evidence());
    }

    @Test
    void withoutRandomStartsNoChainCountsAsOne() {
        Certificate.Multistart evidence =
                restarted(Settings.defaults().with("start-kinds", "shape")).evidence();
        assertEquals(List.of(0L, 0L, 0L), List.of(evidence.starts(), evidence.refined(), evidence.hits()));
    }

    @Test
    void manyRowsGetRestartsOnlyIfTheirMinimaDifferOrEffortIsAskedFor() {
        Location many = Location.twoClusters(5000, 1, 2500);
        Minima minima = new Minima();
        minima.addRandom(many.at(0), 1);
        assertFalse(restarts(many, minima, Settings.defaults(), 0).isAffordable());
        assertTrue(restarts(many, minima, Settings.defaults(), 0.05).isAffordable());
        assertTrue(
                restarts(many, minima, Settings.defaults().with("effort", 2), 0).isAffordable());
    }
}
