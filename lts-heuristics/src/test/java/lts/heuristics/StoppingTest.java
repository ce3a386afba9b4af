package lts.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.search.engine.SearchParameters;
import lts.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingTest {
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
    void onAFewRowsOnlyASolverThatRacesRefinesFewerStarts() {
        Settings settings = Settings.defaults();
        assertEquals(
                5,
                new SearchParameters(500, 2, 10, 300, 5, true, true)
                        .plan(settings, 20, 3)
                        .keep());
        assertEquals(
                5,
                new SearchParameters(500, 1, 5, 500, 4, false, true)
                        .plan(settings, 20, 3)
                        .keep());
    }
}
