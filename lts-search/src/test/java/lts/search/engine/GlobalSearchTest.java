package lts.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Settings;
import lts.api.SolverInfo;
import org.junit.jupiter.api.Test;

class GlobalSearchTest {
    private static final SearchParameters PARAMETERS = new SearchParameters(4, 1, 4, 20, 3, false, true);

    @Test
    void aFitFromARandomStartHasAHitAndNoCountExceedsTheStarts() {
        for (int seed = 0; seed < 24; seed++) {
            Location plain = Location.twoClusters(120 + seed, 1, 30);
            Settings settings = Settings.defaults()
                    .withSeed(seed)
                    .with("start-kinds", "random")
                    .with("group-rows", seed % 2 * 20)
                    .with("effort", new double[] {0, 1e-6, 0.3}[seed % 3]);
            Outcome outcome = GlobalSearch.run(
                    new Location(plain.values(), plain.kept(), true),
                    PARAMETERS.plan(settings, 1),
                    settings.start(),
                    List.of());
            Certificate.Multistart counts = outcome.evidence();
            assertTrue(
                    1 <= counts.hits() && counts.hits() <= counts.refined() && counts.refined() <= counts.starts(),
                    seed + ": " + counts);
        }
    }

    @Test
    void startsThatWonOnlyOnASampleHaveNotReachedTheBest() {
        Location location = Location.twoClusters(400, 1, 100);
        Settings settings = Settings.defaults()
                .with("start-kinds", "random")
                .with("starts", 1)
                .with("effort", 0);
        Outcome outcome =
                GlobalSearch.run(location, PARAMETERS.plan(settings, 1), settings.start(), List.of(location.optimum()));
        assertEquals(Minimum.WARM, outcome.minima().get(0).origin());
        assertEquals(0, outcome.evidence().hits());
    }

    @Test
    void aParameterThatTheSearchHasAlreadyIsRefusedByName() {
        SolverInfo own = SolverInfo.of("mine", "mine", "a plugin")
                .withParameters(List.of(Parameter.flag("fine", true, ""), Parameter.number("threshold", 1, 0, 2, "")));
        String message = assertThrows(IllegalArgumentException.class, () -> PARAMETERS.describe(own))
                .getMessage();
        assertTrue(message.startsWith("solver 'mine' declares the parameter 'threshold'"), message);
    }
}
