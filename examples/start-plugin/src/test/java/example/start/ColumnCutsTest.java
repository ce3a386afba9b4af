package example.start;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;
import lts.testkit.Sample;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Test;

/** Runs the whole conformance suite on FAST-LTS with this kind among its starts. */
class ColumnCutsTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return Solvers.installed().get("fast-lts");
    }

    @Override
    protected Settings settings() {
        return Settings.defaults().with("start-kinds", "columns,random");
    }

    @Test
    void aloneItFindsLeveragePointsThatHardlyAnyRandomStartAvoids() {
        Sample sample = Sample.withLeveragePoints(2000, 20, 0.3, 1);
        Solution solution = solver().solve(sample.problem(), Settings.defaults().with("start-kinds", "columns"));
        assertEquals("columns", solution.certificate().startKind().orElseThrow());
        assertArrayEquals(sample.coefficients(), solution.coefficients(), 0.3);
    }
}
