package lts.curves;

import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.CurveProblem;
import lts.api.Estimate;
import lts.api.Solution;
import lts.curves.Curves.Kind;
import lts.curves.Curves.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FinishesTest {
    private static final double[] X = {1, 2, 3, 4, 5};
    private static final CurveProblem LINE =
            Curves.formula((b, x) -> b[0] + b[1] * x, X, new double[] {1, 3, 2, 100, 6}, 0, 0);

    @Test
    void leastSquaresHonoursRowWeightsAndHeldParameters() {
        double[] weights = {2, 1, 1, 0, 1};
        // The normal equations are 5a + 12b = 13 and 12a + 40b = 44.
        Solution free = Curves.SOLVER.leastSquares(LINE, weights, new double[2], Curves.DEFAULTS);
        assertArrayEquals(new double[] {-1 / 7.0, 8 / 7.0}, free.coefficients(), 1e-8);
        Solution held = Curves.SOLVER.leastSquares(LINE, weights, new double[] {1, 0}, Curves.DEFAULTS, 0);
        assertArrayEquals(new double[] {1, 0.8}, held.coefficients(), 1e-8);
        Solution both = Curves.SOLVER.leastSquares(LINE, weights, new double[] {0, 1}, Curves.DEFAULTS, 0, 1);
        assertEquals(3, both.objective());
        for (Solution fit : List.of(free, held, both)) {
            assertEquals(Certificate.Kind.STEP_STABLE, fit.certificate().kind());
        }
    }

    @Test
    void leastSquaresLeavesAStepThatTheTrimmedFitRanOffTo() {
        Sample sample = Curves.sample(Kind.DOSE_RESPONSE, 24, false, 1);
        double[] step = sample.truth().clone();
        step[3] *= 1e6;
        Curves.assertClose(
                Curves.SOLVER
                        .leastSquares(sample.problem(), Curves.ones(24), sample.truth(), Curves.DEFAULTS)
                        .coefficients(),
                Curves.SOLVER
                        .leastSquares(sample.problem(), Curves.ones(24), step, Curves.DEFAULTS)
                        .coefficients(),
                1e-6);
    }

    @Test
    void requestsThatMakeNoSenseAreExplained() {
        double[] start = new double[2];
        Curves.assertRefused("5 rows", () -> Curves.SOLVER.leastSquares(LINE, Curves.ones(4), start, Curves.DEFAULTS));
        Curves.assertRefused(
                "too few rows", () -> Curves.SOLVER.leastSquares(LINE, new double[5], start, Curves.DEFAULTS));
        Curves.assertRefused(
                "cannot hold", () -> Curves.SOLVER.leastSquares(LINE, Curves.ones(5), start, Curves.DEFAULTS, 2));
        Curves.assertRefused(
                "start-kinds", () -> Curves.SOLVER.solve(LINE, Curves.DEFAULTS.with("start-kinds", "detmcd")));
        CurveProblem logarithm = Curves.formula((b, x) -> Math.log(b[0] * x), X, X, 1);
        Curves.assertRefused(
                "undefined",
                () -> Curves.SOLVER.leastSquares(logarithm, Curves.ones(5), new double[] {-1}, Curves.DEFAULTS));
        Curves.assertRefused("undefined", () -> Curves.SOLVER.mm(logarithm, new double[] {-1}, Curves.DEFAULTS));
    }

    private static Solution mm(Sample sample) {
        CurveProblem problem = sample.problem();
        return Curves.SOLVER.mm(
                problem, Curves.SOLVER.solve(problem, Curves.DEFAULTS).coefficients(), Curves.DEFAULTS);
    }

    private static double rhoSum(Sample sample, double[] parameters, double c) {
        return IntStream.range(0, sample.x().length)
                .mapToDouble(i -> 1 - pow(Math.max(0, 1 - pow((sample.y()[i] - sample.at(parameters, i)) / c, 2)), 3))
                .sum();
    }

    @ParameterizedTest
    @EnumSource
    void mmSolvesTheScalesEquationAndMinimisesTheSumOfRho(Kind kind) {
        Sample sample = Curves.sample(kind, 60, true, 2);
        Solution fit = mm(sample);
        Estimate estimate = fit.estimate().orElseThrow();
        int p = sample.truth().length;
        assertEquals((60 - p) / 2.0, rhoSum(sample, fit.coefficients(), 1.54764 * estimate.scale()), 1e-8);
        double c = 4.685061 * estimate.scale();
        for (int j = 0; j < 2 * p; j++) {
            double[] moved = estimate.coefficients();
            moved[j / 2] *= j % 2 == 0 ? 1 + 1e-5 : 1 - 1e-5;
            assertTrue(rhoSum(sample, moved, c) > rhoSum(sample, estimate.coefficients(), c));
        }
        assertTrue(IntStream.range(0, 60).allMatch(i -> (estimate.rowWeights()[i] == 0) == (i % 6 == 3)));
    }

    @Test
    void mmIntervalsHoldTheirLevel() {
        int covered = 0;
        for (int seed = 0; seed < 400; seed++) {
            Sample sample = Curves.sample(Kind.DOSE_RESPONSE, 36, seed % 2 == 0, seed);
            Estimate estimate = mm(sample).estimate().orElseThrow();
            double error = Math.sqrt(estimate.covariance().orElseThrow()[2][2]);
            covered += Math.abs(estimate.coefficients()[2] - sample.truth()[2]) < 2.037 * error ? 1 : 0;
        }
        assertEquals(0.95, covered / 400.0, 0.03);
    }
}
