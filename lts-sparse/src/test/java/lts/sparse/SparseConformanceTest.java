package lts.sparse;

import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solver;
import lts.testkit.SolverConformance;

class SparseConformanceTest extends SolverConformance {
    private static final double LAMBDA = 0.02;

    @Override
    protected Solver solver() {
        return new SparseLts();
    }

    @Override
    protected Settings settings() {
        return Settings.defaults().with("lambda", LAMBDA).with("starts", 50).with("effort", 0.1);
    }

    @Override
    protected double cost(Problem problem, double[] coefficients) {
        return Definitions.cost(problem, LAMBDA, coefficients);
    }
}
