package lts.glm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.ResponseFamily;
import lts.api.Settings;
import lts.api.Solvers;
import lts.api.glm.GlmFit;
import lts.api.glm.GlmProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureGlmTest {
    private static GlmFit solve(GlmProblem problem, int threads) {
        return new MixtureGlm()
                .solve(problem, new BitSet(), 0.01, Settings.defaults().withThreads(threads));
    }

    private static double[] coefficients(GlmFit fit) {
        return fit.solution().estimate().orElseThrow().coefficients();
    }

    private static double logLikelihood(GlmProblem problem, GlmFit fit, double[] b, double dispersion) {
        ResponseFamily family = problem.family();
        return IntStream.range(0, problem.n())
                .filter(i -> fit.weights()[i] > 0)
                .mapToDouble(i -> {
                    double trials =
                            problem.trials() == null ? 1 : problem.trials().get(i);
                    double y = problem.responses().get(i);
                    double mean = family.support()
                            .mean(b[0]
                                    + b[1] * problem.regressors().get(0).get(i)
                                    + b[2] * problem.regressors().get(1).get(i));
                    return family.logDensity(trials > 1 ? Math.rint(y * trials) : y, mean, trials, dispersion);
                })
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "negative-binomial", "gamma", "binomial"})
    void aQuarterOfGrossRowsAreFoundAndTheRestGetTheMaximumOfTheLikelihood(String id) {
        GlmProblem problem = Samples.of(Solvers.installed().family(id), 200, 50, 7);
        GlmFit fit = solve(problem, 1);
        BitSet anomalies = fit.test().anomalies();
        assertTrue(
                anomalies.get(0, 50).cardinality() >= 49
                        && anomalies.get(50, 200).cardinality() <= 2,
                anomalies.toString());
        assertArrayEquals(Samples.TRUTH, coefficients(fit), 0.15);
        assertTrue(anomalies.stream()
                .allMatch(i -> fit.test().pValues().applyAsDouble(i) <= 0.01 * anomalies.cardinality() / 200));
        for (int j = 0; j < 3; j++) {
            double[] above = coefficients(fit);
            double[] below = coefficients(fit);
            above[j] += 1e-5;
            below[j] -= 1e-5;
            assertEquals(
                    0,
                    (logLikelihood(problem, fit, above, fit.dispersion())
                                    - logLikelihood(problem, fit, below, fit.dispersion()))
                            / 2e-5,
                    1e-3);
        }
    }

    @Test
    void aLongTableGivesTheSameBitsOnAnyNumberOfThreads() {
        GlmProblem problem = Samples.of(Solvers.installed().family("poisson"), 30_000, 1500, 1);
        GlmFit one = solve(problem, 1);
        GlmFit three = solve(problem, 3);
        assertArrayEquals(coefficients(one), coefficients(three));
        assertEquals(one.test().anomalies(), three.test().anomalies());
        assertArrayEquals(Samples.TRUTH, coefficients(one), 0.015);
    }

    /** With one dummy, Firth's fit adds a half to each cell of the table. */
    @Test
    void aLevelWithoutSuccessesGetsFirthsFit() {
        double[] level = IntStream.range(0, 20).mapToDouble(i -> i / 10).toArray();
        double[] y = IntStream.range(0, 20).mapToDouble(i -> i < 4 ? 1 : 0).toArray();
        GlmFit fit = solve(
                new GlmProblem(
                        Solvers.installed().family("binomial"),
                        List.of(Column.adopt(level)),
                        true,
                        Column.adopt(y),
                        null,
                        null),
                1);
        assertEquals(BitSet.valueOf(new long[] {2}), fit.separated());
        assertArrayEquals(
                new double[] {Math.log(4.5 / 6.5), Math.log(0.5 / 10.5) - Math.log(4.5 / 6.5)},
                coefficients(fit),
                1e-4);
    }
}
