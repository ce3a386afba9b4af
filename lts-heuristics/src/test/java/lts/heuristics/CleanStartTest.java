package lts.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.testkit.Outliers;
import lts.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search that only has to find which rows are out. */
class CleanStartTest {
    private static final Settings START = Settings.defaults().with("clean-start", true);
    private static final int ROWS = 20_000;

    private static Solution solve(Problem problem, Settings settings) {
        return new IteratedLts().solve(problem, settings);
    }

    /** y = 1 + 2x + 50z + noise, where z is a function of the row. */
    private static Problem line(IntToDoubleFunction z, double noise) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = new double[ROWS][];
        Arrays.setAll(x, i -> new double[] {random.nextGaussian(), z.applyAsDouble(i)});
        double[] y = new double[ROWS];
        Arrays.setAll(y, i -> 1 + 2 * x[i][0] + 50 * x[i][1] + noise * random.nextGaussian() + (i % 5 == 4 ? 30 : 0));
        return Problem.of(x, y);
    }

    @ParameterizedTest
    @EnumSource
    void itFindsTheCleanRows(Outliers kind) {
        for (Sample data : new Sample[] {kind.sample(200, 20, 0.3, 1), kind.sample(ROWS, 5, 0.35, 1)}) {
            assertTrue(data.isWithstoodBy(solve(data.problem(), START).coefficients()), data.toString());
        }
    }

    @Test
    void aFitFromASampleHasItsTrueObjectiveAndNoClaimOnAnyThreads() {
        Problem problem = Outliers.VERTICAL.sample(ROWS, 5, 0.2, 2).problem();
        Solution start = solve(problem, START.withThreads(3));
        double objective = Arrays.stream(problem.residuals(start.coefficients()))
                .map(residual -> residual * residual)
                .sorted()
                .limit(problem.h())
                .sum();
        assertEquals(objective, start.objective(), 1e-10 * objective);
        assertEquals(Certificate.Kind.NONE, start.certificate().kind());
        assertArrayEquals(
                start.coefficients(), solve(problem, START.withThreads(1)).coefficients());
    }

    @Test
    void aLevelThatTheSampleLacksIsStillFitted() {
        assertEquals(
                50, solve(line(i -> i == 700 || i == 9000 ? 1 : 0, 1), START).coefficients()[2], 4);
    }

    @Test
    void anExactFitIsStillExact() {
        assertEquals(0, solve(line(i -> i % 7, 0), START).objective());
    }
}
