package lts.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private enum Colour {
        DARK_RED,
        BLUE
    }

    private static final Parameter<Integer> COUNT = Parameter.integer("count", 5, 1, 1000, "how many");
    private static final Parameter<Double> SHARE = Parameter.number("share", 0.5, 0, 1, "how much");
    private static final Parameter<Colour> COLOUR = Parameter.choice("colour", Colour.BLUE, "which");
    private static final SolverInfo INFO =
            SolverInfo.of("demo", "lts", "a demo").withParameters(List.of(COUNT, SHARE, COLOUR));

    @Test
    void parametersAreTypedAndHaveDefaults() {
        Settings settings = Settings.defaults().with("count", "1e2").with("colour", Colour.DARK_RED);
        assertEquals(100, settings.get(COUNT));
        assertEquals(0.5, settings.get(SHARE));
        assertEquals(Colour.DARK_RED, settings.get(COLOUR));
        assertEquals(Map.of("colour", "dark-red", "count", "1e2"), settings.parameters());
        assertEquals(Map.of(), Settings.defaults().parameters());
    }

    @ParameterizedTest
    @CsvSource({
        "count,0,from 1 to 1000",
        "count,2.5,integer",
        "share,NaN,from 0 to 1",
        "colour,green,dark-red|blue",
        "cuont,3,Did you mean 'count'"
    })
    void aWrongParameterIsRefusedWithWhatIsAllowed(String name, String value, String expected) {
        Settings settings = Settings.defaults().with(name, value);
        String message = assertThrows(BadInputException.class, () -> INFO.check(settings))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aRunStaysStoppedOnceItIsCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Run run = Settings.defaults().withCancellation(cancelled::get).start();
        assertFalse(run.shouldStop());
        cancelled.set(true);
        assertTrue(run.shouldStop());
        cancelled.set(false);
        assertTrue(run.shouldStop());
        assertTrue(Settings.defaults().withTimeLimit(Duration.ZERO).start().shouldStop());
    }

    @Test
    void aTypedValueIsCheckedAtOnceAndReadBack() {
        Parameter<Integer> count = Parameter.integer("count", 1, 1, 9, "");
        assertEquals(7, Settings.defaults().with(count, 7).get(count));
        assertThrows(BadInputException.class, () -> Settings.defaults().with(count, 10));
    }

    @Test
    void anInterruptionStopsARunOnlyIfAskedTo() {
        Run asked = Settings.defaults().withStopOnInterrupt(true).start();
        assertFalse(asked.shouldStop());
        Thread.currentThread().interrupt();
        boolean unasked = Settings.defaults().start().shouldStop();
        boolean stopped = asked.shouldStop();
        assertTrue(Thread.interrupted() && stopped && !unasked);
    }
}
