package lts.bench.reproduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Solution;
import lts.model.Conditioning;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private Solution solve(String solver, Problem problem) {
        return Study.solve(solver, problem, Study.settings(random)).solution();
    }

    @Test
    void twoClustersShareTheOutliersEqually() {
        Problem problem = new Contamination(0.4, 0.1, 2, 4).generate(400, 15, random);
        for (int slope : new int[] {2, 4}) {
            assertEquals(
                    80,
                    IntStream.range(0, 400)
                            .filter(i -> Math.hypot(problem.get(i, 1) - 100, problem.get(i, 15) - 100 * slope) < 1)
                            .count());
        }
    }

    @Test
    void outliersAttractTheSEstimateOnlyWhenTheirSlopeIsSmall() {
        Contamination near = new Contamination(0.2, 0, 0.5);
        Contamination far = new Contamination(0.2, 0, 2.2);
        assertTrue(near.attracted(solve("fast-s", near.generate(1000, 5, random))));
        assertFalse(far.attracted(solve("fast-s", far.generate(1000, 5, random))));
    }

    /** The cost is that of Mount et al.'s table 1. */
    @Test
    void uniformOutliersLeaveThePublishedCost() {
        Solution fit = solve("fast-lts", Mount.distribution("hyp+uniform2").generate(random));
        assertEquals(0.00776, Mount.cost(fit.objective(), 500), 0.0008);
    }

    @Test
    void halfUniformOutliersLieAboveThePlane() {
        Problem problem = Mount.distribution("hyp+half-unif2").generate(random);
        double[] residuals = problem.residuals(solve("fast-lts", problem).coefficients());
        assertTrue(Arrays.stream(residuals, 0, 550).allMatch(r -> Math.abs(r) < 0.05));
        assertTrue(Arrays.stream(residuals, 550, 1000).allMatch(r -> r > -0.005));
        assertEquals(0.5, Arrays.stream(residuals, 550, 1000).average().orElseThrow(), 0.1);
    }

    /** Gamma is that of Mount et al.'s table 3. */
    @Test
    void flatAndSphereHasTenFarInliersAndThePublishedCondition() {
        Problem problem = Mount.distribution("flat+sphere2").generate(random);
        for (int i = 0; i < 1000; i++) {
            double radius = Math.hypot(Math.hypot(problem.get(i, 1), problem.get(i, 2)), problem.get(i, 3));
            assertEquals(i < 490 ? 0 : 10_000, radius, 1.5);
        }
        assertEquals(
                33.99,
                Conditioning.of(problem, IntStream.range(0, 500).toArray(), 1).gamma(),
                4);
    }
}
