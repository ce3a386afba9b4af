package lts.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.MStep;
import lts.api.Problem;
import lts.api.RhoFamily;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import lts.scale.rho.Adaptation;
import lts.scale.rho.Shape;
import lts.scale.rho.Tuning;
import lts.search.residuals.Rho;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values are those of robustbase 0.95-0: lmrob, with setting KS2014 for SMDM, and its anova. */
class SmdmTest {
    private static final Solvers INSTALLED = Solvers.installed();

    /** Explains the last column of an example by the first {@code regressors} columns. */
    private static Problem example(String name, int regressors) throws IOException {
        List<double[]> rows = Files.readAllLines(Path.of("../examples/data", name + ".csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        return Problem.of(
                rows.stream().map(row -> Arrays.copyOf(row, regressors)).toArray(double[][]::new),
                rows.stream().mapToDouble(row -> row[row.length - 1]).toArray());
    }

    private static Solution solve(String id, Problem problem) {
        return INSTALLED.get(id).solve(problem, Settings.defaults());
    }

    @Test
    void stacklossGivesThePublishedFit() throws IOException {
        Solution solution = solve("smdm", example("stackloss", 3));
        Estimate estimate = solution.estimate().orElseThrow();
        double[][] covariance = estimate.covariance().orElseThrow();
        assertEquals(1.973361, solution.objective(), 1e-5);
        assertEquals(2.880646, estimate.scale(), 1e-5);
        assertArrayEquals(new double[] {-41.68557, 0.836260, 0.934451, -0.125859}, estimate.coefficients(), 1e-5);
        assertArrayEquals(
                new double[] {10.01671, 0.121769, 0.334703, 0.131393},
                IntStream.range(0, 4)
                        .mapToDouble(j -> Math.sqrt(covariance[j][j]))
                        .toArray(),
                2e-5);
        assertEquals(List.of(), solution.warnings());
    }

    @Test
    void aFitThatFollowsTheGiantStarsSaysSo() throws IOException {
        Solution strayed = solve("smdm", example("stars", 1));
        assertTrue(strayed.coefficients()[1] > 2
                && strayed.estimate().orElseThrow().coefficients()[1] < 0);
        assertTrue(
                strayed.warnings().toString().contains("left its robust start, and passes near 4 rows"),
                strayed.warnings().toString());
        assertEquals(List.of(), solve("mm", example("stars", 1)).warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bisquare", "optimal", "lqq", "hampel", "welsh", "ggw"})
    void solvedTausAgreeWithThePublishedCurves(String id) {
        RhoFamily family = INSTALLED.rhoFamily(id);
        Rho rho = Tuning.forEfficiency(new Shape(family), 0.95);
        Adaptation published = Adaptation.of(family, 0.95, rho);
        Adaptation solved = Adaptation.solve(rho);
        assertEquals(published.kappa(), solved.kappa(), 0.007);
        for (double h = 0; h < 0.7; h += 0.07) {
            assertEquals(published.tau().applyAsDouble(h), solved.tau().applyAsDouble(h), 0.015);
        }
    }

    @Test
    void aPluginsFamilyGetsADesignAdaptiveScaleToo() throws IOException {
        Problem problem = example("stackloss", 3);
        Estimate own = INSTALLED
                .get("smdm")
                .solve(problem, Settings.defaults().with("rho", "bisquare"))
                .estimate()
                .orElseThrow();
        Estimate plugged = INSTALLED
                .get("smdm")
                .solve(problem, FamiliesTest.TUKEY.chosen())
                .estimate()
                .orElseThrow();
        assertEquals(1, plugged.scale() / own.scale(), 0.02);
    }

    @Test
    void theMStepOnFewerColumnsGivesThePublishedDeviance() throws IOException {
        Problem full = example("stackloss", 3);
        Estimate estimate = solve("mm", full).estimate().orElseThrow();
        MStep step = estimate.mStep().orElseThrow();
        double[] u = Arrays.stream(full.residuals(estimate.coefficients()))
                .map(r -> r / step.scale())
                .toArray();
        Problem smaller = example("stackloss", 2);
        Solution reduced = step.minimise(
                smaller, solve("mm", smaller).estimate().orElseThrow().coefficients(), Settings.defaults());
        double factor = 2
                * Arrays.stream(u).map(step::psiPrime).sum()
                / Arrays.stream(u).map(v -> Math.pow(step.psi(v), 2)).sum();
        assertEquals(
                1.597758,
                factor * (reduced.objective() - Arrays.stream(u).map(step::rho).sum()),
                1e-4);
        assertEquals(Certificate.Kind.STEP_STABLE, reduced.certificate().kind());
        assertTrue(solve("fast-s", full).estimate().orElseThrow().mStep().isEmpty());
    }
}
