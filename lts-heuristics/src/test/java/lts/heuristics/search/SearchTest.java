package lts.heuristics.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.heuristics.FastLts;
import lts.linalg.data.Sampling;
import lts.testkit.Sample;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static final Problem PROBLEM =
            Sample.withLeveragePoints(80, 4, 0.2, 1).problem();

    private static Certificate.Multistart evidence(Settings settings) {
        return new FastLts().solve(PROBLEM, settings).certificate().multistart().orElseThrow();
    }

    @Test
    void theAPrioriNumberOfStartsIsFloressEquation7() {
        Settings settings = Settings.defaults().with("contamination", 0.25);
        SearchParameters parameters = new SearchParameters(500, 2, 10, 0, 0);
        // Flores, section 4, which rounds the second down.
        assertEquals(1450, parameters.plan(settings, 20).starts());
        assertEquals(25_786, parameters.plan(settings, 30).starts(), 1);
        assertThrows(BadInputException.class, () -> parameters.plan(settings, 100));
        assertEquals(13, evidence(settings).starts());
    }

    @Test
    void theBayesianRuleStopsAtTheFirstStartThatReachesTheThreshold() {
        Settings single = Settings.defaults().with("keep", 0).with("batch", 1);
        Certificate.Multistart stopped = evidence(single.with("stop", "bayes").with("threshold", 0.8));
        assertEquals(
                (stopped.starts() - stopped.minima() - 1.0) / (stopped.starts() - 1),
                stopped.posterior().orElseThrow());
        assertTrue(stopped.posterior().orElseThrow() >= 0.8);
        assertTrue(evidence(single.with("starts", stopped.starts() - 1))
                        .posterior()
                        .orElse(0)
                < 0.8);
    }

    @ParameterizedTest
    @CsvSource({"single,l1", "single,l2", "complete,l1", "complete,l2", "average,l1", "average,l2"})
    void clusteringSparesRefinementsUnlessItsRadiusIsTiny(String linkage, String norm) {
        Settings settings =
                Settings.defaults().with("steps", 0).with("cluster", linkage).with("norm", norm);
        assertTrue(evidence(settings).refined()
                < evidence(settings.with("xi", 1e-9)).refined());
        assertArrayEquals(
                new double[] {1, 1, 1, 1},
                new FastLts().solve(PROBLEM, settings).coefficients(),
                0.9);
    }

    @Test
    void theClusteringBallHasTheVolumeThatFloresGivesIt() {
        assertEquals(40 * Math.log(100) / 100, Math.PI * Math.pow(Clustering.radius(2, 100, 40), 2), 1e-12);
        assertEquals(40 * Math.log(100) / 100, 4 * Math.PI / 3 * Math.pow(Clustering.radius(3, 100, 40), 3), 1e-12);
    }

    @Property(seed = "1", tries = 100)
    void aRandomSubsetIsAscendingAndInRange(@ForAll @IntRange(min = 1, max = 500) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 1 + random.nextInt(n);
        int[] subset = Sampling.subset(n, size, random);
        assertArrayEquals(
                Arrays.stream(subset)
                        .filter(i -> i >= 0 && i < n)
                        .distinct()
                        .sorted()
                        .toArray(),
                subset);
        assertEquals(size, subset.length);
    }
}
