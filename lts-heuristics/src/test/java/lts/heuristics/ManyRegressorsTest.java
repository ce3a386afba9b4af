package lts.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.testkit.Outliers;
import lts.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planted outliers that no random start escapes. The true slopes are known, and so is whether a fit found them. */
class ManyRegressorsTest {
    private static final Settings QUICK = Settings.defaults().with("effort", 0);

    private static Solution solve(Problem problem, Settings settings) {
        return new IteratedLts().solve(problem, settings);
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultFindsTheCleanRows(Outliers kind) {
        Sample data = kind.sample(400, 40, 0.3, 1);
        assertTrue(data.isWithstoodBy(solve(data.problem(), QUICK).coefficients()));
    }

    @Test
    void thePublishedSolverKeepsItsStartsAndClaimsNoPosterior() {
        Sample data = Outliers.SHIFTED.sample(400, 40, 0.3, 1);
        Solution fooled = new FastLts().solve(data.problem(), Settings.defaults());
        assertFalse(data.isWithstoodBy(fooled.coefficients()));
        assertEquals("random", fooled.certificate().startKind().orElseThrow());
        assertTrue(fooled.certificate().posterior().isEmpty());
        assertTrue(data.isWithstoodBy(new FastLts()
                .solve(data.problem(), Settings.defaults().with("start-kinds", "shape"))
                .coefficients()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"principal", "pursuit", "inner", "pena-yohai", "detmcd"})
    void aKindCanBeChosenAloneAndIsReported(String id) {
        Sample data = Outliers.SHIFTED.sample(400, 6, 0.2, 2);
        Solution solution = solve(data.problem(), QUICK.with("start-kinds", id));
        assertTrue(data.isWithstoodBy(solution.coefficients()));
        assertEquals(id, solution.certificate().startKind().orElseThrow());
    }

    @Test
    void withoutRandomStartsTheSeedDoesNotMatter() {
        Problem problem = Outliers.VERTICAL.sample(4000, 20, 0.2, 3).problem();
        Settings shape = Settings.defaults().with("start-kinds", "shape");
        assertArrayEquals(
                solve(problem, shape.withSeed(1)).coefficients(),
                solve(problem, shape.withSeed(2)).coefficients());
    }

    @Test
    void anUnknownKindIsRefusedByName() {
        Problem problem = Outliers.VERTICAL.sample(40, 2, 0.2, 3).problem();
        assertTrue(assertThrows(
                        BadInputException.class, () -> solve(problem, QUICK.with("start-kinds", "inner,princpal")))
                .getMessage()
                .contains("principal"));
    }

    @Test
    void aSampleThatOverratesIdenticalRowsDoesNotDecide() {
        for (int seed = 1; seed <= 12; seed++) {
            Sample data = Outliers.IDENTICAL.sample(5000, 8, 0.4, seed);
            assertTrue(
                    data.isWithstoodBy(
                            solve(data.problem(), QUICK.withSeed(seed)).coefficients()),
                    "seed " + seed);
        }
    }

    @Test
    void effortBuysRestartsOnLargeDataToo() {
        Problem problem = Outliers.VERTICAL.sample(60_000, 3, 0.2, 4).problem();
        List<String> stages = Collections.synchronizedList(new ArrayList<>());
        Settings heard = Settings.defaults().withThreads(1).withListener(progress -> stages.add(progress.stage()));
        double plain = solve(problem, heard).objective();
        assertEquals(-1, stages.indexOf("restarting"));
        assertTrue(solve(problem, heard.with("effort", 3)).objective() <= plain * (1 + 1e-12));
        assertNotEquals(-1, stages.indexOf("restarting"));
    }
}
