package lts.curves;

import static java.lang.Math.exp;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import lts.api.CurveProblem;
import lts.api.Solution;
import org.junit.jupiter.api.Test;

class PoorStartsTest {
    private static void assertFoundFromOnes(ToDoubleBiFunction<double[], Double> f, double last, double... truth) {
        for (int seed = 0; seed < 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = 10 + 7 * seed;
            double[] x =
                    IntStream.rangeClosed(1, n).mapToDouble(i -> last * i / n).toArray();
            double[] y = Arrays.stream(x)
                    .map(each -> f.applyAsDouble(truth, each) * (1 + 0.02 * random.nextGaussian()))
                    .toArray();
            CurveProblem problem = Curves.formula(f, x, y, Curves.ones(truth.length));
            for (CurveProblem each : List.of(problem, problem.withH(n))) {
                Solution fit = Curves.SOLVER.solve(each, Curves.DEFAULTS);
                String found = Arrays.toString(fit.coefficients()) + " for " + Arrays.toString(truth) + " in " + each;
                assertTrue(fit.objective() <= Curves.trimmedSquares(each, truth), found);
                assertEquals(List.of(), fit.warnings(), found);
            }
        }
    }

    @Test
    void aStartOfOnesReachesOtherMagnitudes() {
        assertFoundFromOnes((b, x) -> exp(b[0] * x) / b[1], 95, 0.06, 0.08);
        assertFoundFromOnes((b, x) -> b[0] + b[1] * exp(-b[2] * x), 5000, 300, 9000, 0.001);
        assertFoundFromOnes((b, x) -> b[0] / (1 + exp((b[1] - x) / b[2])), 300, 5000, 140, 30);
    }

    @Test
    void aStartOfOnesReachesOtherSignsEvenIfItOverflows() {
        assertFoundFromOnes((b, x) -> b[0] * exp(b[1] * x), 3000, -40, -0.001);
        assertFoundFromOnes((b, x) -> exp(b[0] * x) / b[1], 95, -0.03, -0.002);
    }

    @Test
    void aSignThatDoesNotMatterStaysThatOfTheStart() {
        ToDoubleBiFunction<double[], Double> peak = (b, x) -> b[0] * exp(-0.5 * Math.pow((x - b[1]) / b[2], 2));
        double[] truth = {50, 520, 25};
        double[] x = IntStream.range(0, 40).mapToDouble(i -> 400 + 7.5 * i).toArray();
        for (int seed = 0; seed < 12; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] y = Arrays.stream(x)
                    .map(each -> peak.applyAsDouble(truth, each) + random.nextGaussian())
                    .toArray();
            Curves.assertClose(
                    truth,
                    Curves.SOLVER
                            .solve(Curves.formula(peak, x, y, 1, 1, 1).withH(40), Curves.DEFAULTS)
                            .coefficients(),
                    0.1);
        }
    }

    @Test
    void aStartThatLeadsNowhereIsNamedAsTheCause() {
        double[] x = IntStream.range(0, 30).asDoubleStream().toArray();
        double[] y = Arrays.stream(x).map(each -> 5 + each + Math.sin(each)).toArray();
        // No multiple of 0 leaves the saddle.
        Solution fit = Curves.SOLVER.solve(
                Curves.formula((b, t) -> b[0] + b[1] * b[1] * b[1] * b[1] * t, x, y, 1, 0), Curves.DEFAULTS);
        assertTrue(
                fit.warnings().toString().contains("The start is the likely cause"),
                fit.warnings().toString());
    }
}
