package lts.bench.reproduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ComparisonTest {
    @Test
    void aMeanHasTheTextbookError() {
        assertEquals("2.0 / 2.5 ± 0.6", Mean.of(List.of(1, 2, 3, 4), v -> v).beside("2.0", 500));
    }

    @Test
    void roundingAndThePapersOwnErrorWidenTheTolerance() {
        Mean ours = new Mean(1.04, 0.01, 100);
        assertTrue(ours.differsFrom("1.000", 10_000));
        assertFalse(ours.differsFrom("1.0", 10_000));
        assertFalse(ours.differsFrom("1.000", 1));
    }

    @Test
    void aShareOfZeroIsJudgedThoughItHasNoStandardError() {
        assertEquals("1 / 0 ± 0", new Share(0, 50).beside("1", 500));
        assertEquals("**20 / 0 ± 0**", new Share(0, 50).beside("20", 500));
        assertTrue(new Share(50, 50).differsFrom(80, 500));
    }

    @Test
    void badOptionsAreRefusedBeforeAnyWork() {
        assertTrue(refusal("--replications", "1").contains("at least 2"));
        assertTrue(refusal("--boston", "../examples/data/hbk.csv").contains("expected 506 rows"));
        assertTrue(refusal("--boston", "no-such-file.csv").contains("no-such-file.csv"));
    }

    private static String refusal(String... arguments) {
        StringWriter errors = new StringWriter();
        assertEquals(
                2,
                new CommandLine(new Reproduce()).setErr(new PrintWriter(errors)).execute(arguments));
        return errors.toString();
    }
}
