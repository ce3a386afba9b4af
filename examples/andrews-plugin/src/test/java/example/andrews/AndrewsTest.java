package example.andrews;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.testkit.SolverConformance;

/** Runs the whole conformance suite on MM with this family. */
class AndrewsTest extends SolverConformance {
    /** Midpoints of steps of 0.0001 up to 8, for the mean at the normal. */
    private static final double[] NODES =
            IntStream.range(0, 80_000).mapToDouble(i -> (i + 0.5) / 10_000).toArray();

    /** The c at which the mean of rho at the normal is one half. */
    private static final double C = root(c ->
            Arrays.stream(NODES).map(u -> rho(u / c) * Math.exp(-u * u / 2)).sum() / 10_000 * Math.sqrt(2 / Math.PI)
                    - 0.5);

    @Override
    protected Solver solver() {
        return Solvers.installed().get("mm");
    }

    @Override
    protected Settings settings() {
        return Settings.defaults().with("rho", "andrews").with("starts", 100).with("effort", 0);
    }

    /** The M-scale, from its definition. */
    @Override
    protected double cost(Problem problem, double[] coefficients) {
        double[] residuals = problem.residuals(coefficients);
        return root(s -> Arrays.stream(residuals).map(r -> rho(r / s / C)).sum() - (problem.n() - problem.p()) / 2.0);
    }

    private static double rho(double u) {
        return Math.pow(Math.sin(Math.min(Math.PI, Math.abs(u)) / 2), 2);
    }

    /** Bisects a falling function of a positive number. */
    private static double root(DoubleUnaryOperator falling) {
        double low = 1e-30;
        double high = 1e30;
        for (int step = 0; step < 64; step++) {
            double middle = Math.sqrt(low * high);
            boolean small = falling.applyAsDouble(middle) > 0;
            low = small ? middle : low;
            high = small ? high : middle;
        }
        return low;
    }

    @Override
    protected double tolerance() {
        return 1e-6;
    }

    @Override
    protected int manyRows() {
        return 3000;
    }
}
