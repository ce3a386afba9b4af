package example.lta;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.testkit.Sample;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Test;

/** Inherits the whole conformance suite. */
class LeastTrimmedAbsoluteTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new LeastTrimmedAbsolute();
    }

    @Override
    protected Settings settings() {
        return Settings.defaults().with("effort", 0.05);
    }

    @Override
    protected double cost(Problem problem, double[] coefficients) {
        return Arrays.stream(problem.residuals(coefficients))
                .map(Math::abs)
                .sorted()
                .limit(problem.h())
                .sum();
    }

    /** The steps only approach the corner in which a sum of absolute values is least. */
    @Override
    protected double tolerance() {
        return 1e-3;
    }

    @Test
    void manyRowsAreSearchedWithStartsAndRestartsThatItDidNotWrite() {
        Sample sample = Sample.withLeveragePoints(5000, 4, 0.3, 1);
        Set<String> stages = new HashSet<>();
        Solution solution = solver().solve(
                        sample.problem(),
                        Settings.defaults()
                                .with("effort", 2)
                                .withThreads(1)
                                .withListener(progress -> stages.add(progress.stage())));
        assertArrayEquals(sample.coefficients(), solution.coefficients(), 0.25);
        assertTrue(stages.containsAll(Set.of("sampling", "refining", "restarting")), stages::toString);
    }
}
