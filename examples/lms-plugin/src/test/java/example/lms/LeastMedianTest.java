package example.lms;

import java.util.Arrays;
import lts.api.Problem;
import lts.api.Solver;
import lts.testkit.SolverConformance;

/** Inherits the whole conformance suite. */
class LeastMedianTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new LeastMedian();
    }

    @Override
    protected double cost(Problem problem, double[] coefficients) {
        double[] sizes =
                Arrays.stream(problem.residuals(coefficients)).map(Math::abs).toArray();
        Arrays.sort(sizes);
        return Math.pow(sizes[problem.h() - 1], 2);
    }

    @Override
    protected int manyRows() {
        return 300;
    }
}
