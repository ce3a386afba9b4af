package lts.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;
import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.scale.family.Bisquare;
import lts.scale.family.Optimal;
import lts.scale.rho.Shape;
import lts.scale.search.Iteration;
import lts.scale.search.ReweightingSteps;
import lts.scale.steps.Estimator;
import lts.scale.steps.FinalEstimate;
import lts.scale.steps.Reweigher;
import lts.search.regression.DenseRows;
import lts.search.regression.RandomFits;
import lts.search.regression.Regression;
import lts.search.residuals.LocalResiduals;
import lts.search.residuals.MScale;
import lts.search.residuals.Residuals;
import lts.search.step.Candidate;
import lts.search.step.Steps;
import lts.testkit.Sample;
import lts.testkit.SmallProblems;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
    private static final Estimator S = Estimator.of(Estimator.Kind.S, Settings.defaults());
    private static final Estimator TAU = Estimator.of(Estimator.Kind.TAU, Settings.defaults());

    private static LocalResiduals residuals(Problem problem) {
        Source source = new Source(problem.n(), problem.p() + 1, problem::get, problem::copy);
        return new LocalResiduals(
                new Sweep(Dataset.copyOf(source), Kernels.vector().orElseThrow(), Workers.ALONE));
    }

    private static double[] anywhere(long seed) {
        return new SplittableRandom(seed).doubles(3, -4, 4).toArray();
    }

    @Property(seed = "1", tries = 150)
    void anUncheckedIStepNeverRaisesTheMScale(
            @ForAll SmallProblems kind, @ForAll @IntRange(min = 12, max = 90) int n, @ForAll long seed) {
        Problem problem = kind.generate(n, 3, seed);
        Reweigher fit = new Reweigher(S.objective(n, 3), residuals(problem), 3, null);
        fit.moveTo(anywhere(seed));
        for (int step = 0; step < 5; step++) {
            double before = Definitions.s(problem, fit.point());
            fit.roughStep(0);
            assertTrue(Definitions.s(problem, fit.point()) <= before * (1 + 1e-9) + 1e-13);
        }
    }

    @Property(seed = "2", tries = 150)
    void aSafeguardedStepNeverRaisesTau(@ForAll SmallProblems kind, @ForAll boolean accelerated, @ForAll long seed) {
        Problem problem = kind.generate(30, 3, seed);
        Reweigher fit = new Reweigher(TAU.objective(30, 3), residuals(problem), 3, null);
        fit.moveTo(anywhere(seed));
        for (int step = 0; step < 8; step++) {
            double before = Definitions.tau(problem, fit.point());
            assertEquals(before, fit.cost(), 1e-8 * before + 1e-13);
            fit.converge(1, accelerated, () -> false);
            assertTrue(Definitions.tau(problem, fit.point()) <= before * (1 + 1e-9) + 1e-13);
        }
    }

    @Property(seed = "3", tries = 300)
    void theMScaleSolvesItsEquationFromAnyGuessAndIsEquivariant(
            @ForAll boolean bisquare,
            @ForAll @IntRange(max = 30) int zeros,
            @ForAll @IntRange(min = -90, max = 90) int exponent,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] y = IntStream.range(0, 41)
                .mapToDouble(i -> i < zeros ? 0 : Math.exp(3 * random.nextGaussian()))
                .toArray();
        MScale scale = new MScale(new Shape(bisquare ? new Bisquare() : new Optimal()).member(1.5), 20.5);
        double factor = Math.pow(10, exponent);
        LocalResiduals plain = residuals(Problem.of(new double[41][0], y));
        LocalResiduals scaled = residuals(Problem.of(
                new double[41][0], Arrays.stream(y).map(v -> v * factor).toArray()));
        plain.moveTo(new double[1]);
        scaled.moveTo(new double[1]);
        double s = scale.solve(plain, 0);
        assertEquals(s, scale.solve(scaled, 1) / factor, 1e-10 * s);
        if (zeros > 20) {
            assertEquals(0, s);
        } else {
            DoubleUnaryOperator rho = bisquare ? Definitions::bisquare : u -> Definitions.optimal(3 * u);
            assertEquals(
                    20.5,
                    Arrays.stream(y).map(r -> rho.applyAsDouble(r / s / 1.5)).sum(),
                    1e-9);
        }
    }

    @Property(seed = "4", tries = 200)
    void theSkipTestDropsOnlyCandidatesAboveTheBar(
            @ForAll boolean tau, @ForAll @DoubleRange(min = 0.3, max = 1.5) double ratio, @ForAll long seed) {
        Regression regression = new Regression(
                SmallProblems.LEVERAGE_CLUSTER.generate(40, 3, seed),
                Settings.defaults().start());
        Steps walker = new ReweightingSteps(
                DenseRows.all(regression, Workers.ALONE), tau ? TAU : S, Iteration.of(Settings.defaults()));
        Candidate start = Candidate.at(new RandomFits(regression.data).elemental(new SplittableRandom(seed)));
        double cost = walker.improve(start, 1, Double.POSITIVE_INFINITY).cost();
        double barred = walker.improve(start, 1, ratio * cost).cost();
        assertTrue(barred == cost || (ratio < 1 && Double.isInfinite(barred)));
        assertTrue(tau || ratio > 0.999 || Double.isInfinite(barred), "for S the test is exact");
    }

    @Property(seed = "5", tries = 30)
    void iirlsAndIrlsReachTheSameMinimum(
            @ForAll @IntRange(min = 1, max = 20) int inner, @ForAll Iteration.Refinement irls, @ForAll long seed) {
        Sample sample = Sample.withLeveragePoints(300, 8, 0.1, seed);
        Regression regression =
                new Regression(sample.problem(), Settings.defaults().start());
        Candidate start = Candidate.at(regression.frame.fromOriginal(sample.coefficients()));
        Function<Iteration, Candidate> refined =
                how -> new ReweightingSteps(DenseRows.all(regression, Workers.ALONE), TAU, how).refine(start);
        Candidate inexact = refined.apply(new Iteration(1, inner, irls, 5000));
        assertArrayEquals(
                refined.apply(new Iteration(1, 0, Iteration.Refinement.EXACT, 5000))
                        .coefficients(),
                inexact.coefficients(),
                1e-5);
        assertEquals(Certificate.Kind.STEP_STABLE, inexact.stability());
    }

    @Test
    void aRefinementThatRunsOutOfStepsSaysSo() {
        Solution solution = new ScaleSolver.FastS()
                .solve(
                        Sample.withLeveragePoints(100, 4, 0.2, 1).problem(),
                        Settings.defaults().with("max-steps", 1));
        assertEquals(Certificate.Kind.NONE, solution.certificate().kind());
        assertTrue(solution.warnings().get(0).contains("did not converge"));
        assertTrue(solution.estimate().orElseThrow().covariance().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-s", "fast-tau", "mm"})
    void intervalsOf95PerCentCoverThatOften(String id) {
        Solver solver = Solvers.installed().get(id);
        Settings settings = Settings.defaults()
                .with("starts", 10)
                .with("keep", 1)
                .with("effort", 0)
                .onlyFor(solver.info());
        int covered = 0;
        for (int seed = 0; seed < 500; seed++) {
            Estimate estimate = solver.solve(
                            Sample.withLeveragePoints(2000, 2, 0, seed).problem(), settings)
                    .estimate()
                    .orElseThrow();
            for (int j = 0; j < 2; j++) {
                covered += Math.abs(estimate.coefficients()[j] - 1)
                                < 1.96 * Math.sqrt(estimate.covariance().orElseThrow()[j][j])
                        ? 1
                        : 0;
            }
        }
        // Three standard errors of 1000 trials.
        assertEquals(950, covered, 21);
    }

    @Test
    void anUnconvergedStartGivesMmNoStandardErrors() {
        Problem problem = Sample.withLeveragePoints(200, 4, 0.2, 1).problem();
        Regression regression = new Regression(problem, Settings.defaults().start());
        Residuals residuals = new LocalResiduals(new Sweep(regression.data, regression.kernels(), Workers.ALONE));
        Estimator mm = Estimator.of(Estimator.Kind.MM, Settings.defaults());
        double[] start = regression.frame.fromOriginal(new double[] {1, 1, 1, 1});
        assertEquals(
                16,
                FinalEstimate.of(mm, residuals, start, true, 1 / regression.unit(), 100)
                        .covariance()
                        .length);
        assertEquals(
                0,
                FinalEstimate.of(mm, residuals, start, false, 1 / regression.unit(), 100)
                        .covariance()
                        .length);
    }
}
