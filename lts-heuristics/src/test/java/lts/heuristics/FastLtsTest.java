package lts.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Solution;
import lts.api.Solver;
import lts.testkit.BruteForce;
import lts.testkit.JencGenerator;
import lts.testkit.Sample;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FastLtsTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new FastLts();
    }

    @Override
    protected int manyRows() {
        return 150_000;
    }

    @Test
    void aLargeFitIsAFixedPointOfThePlainCStep() {
        Problem problem = Sample.withLeveragePoints(60_000, 4, 0.3, 1).problem();
        Solution solution = solver().solve(problem, settings());
        assertEquals(Certificate.Kind.STEP_STABLE, solution.certificate().kind());
        assertEquals(
                BruteForce.rss(problem, solution.subset()),
                BruteForce.trimmedSquares(problem, solution.coefficients()),
                1e-6);
        assertArrayEquals(new double[] {1, 1, 1, 1}, solution.coefficients(), 0.1);
        assertTrue(solution.kernel().startsWith("vector"));
    }

    @Test
    void aLevelThatTheSubsamplesMissIsStillFitted() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] x = new double[30_000][];
        Arrays.setAll(x, i -> new double[] {random.nextGaussian(), i % 10_000 == 7 ? 1 : 0});
        double[] y = Arrays.stream(x)
                .mapToDouble(row -> row[0] + 50 * row[1] + 0.1 * random.nextGaussian())
                .toArray();
        assertArrayEquals(
                new double[] {0, 1, 50},
                solver().solve(Problem.of(x, y), settings()).coefficients(),
                0.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"final", "every-step"})
    void noOtherInterceptIsBetterForTheSlopes(String when) {
        Problem problem = JencGenerator.d3().generate(80, 3, 0.3, 3).problem();
        Solution solution = solver().solve(problem, settings().with("starts", 2).with("intercept", when));
        for (double shift = -60; shift < 60; shift += 0.02) {
            double[] moved = solution.coefficients();
            moved[0] += shift;
            assertTrue(BruteForce.trimmedSquares(problem, moved) >= solution.objective() * (1 - 1e-9));
        }
    }

    @Test
    void theResultIsNoWorseThanTheWarmStart() {
        Problem problem = Sample.withLeveragePoints(200, 12, 0.4, 4).problem();
        double[] truth = DoubleStream.generate(() -> 1).limit(12).toArray();
        Solution solution = solver().solve(problem, settings().with("starts", 1).withWarmStart(truth));
        assertTrue(solution.objective() <= BruteForce.trimmedSquares(problem, truth));
    }
}
