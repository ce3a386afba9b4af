package lts.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;
import lts.api.Trait;
import org.junit.jupiter.api.Test;

/**
 * What every solver must do. Extend this in a test, return your solver from {@link #solver}, and JUnit runs the whole
 * suite. For an estimator other than LTS, override {@link #cost} too. One with a penalty is spared the tests of
 * equivariance, and must take more coefficients than rows; its {@link #settings} should fix a small penalty.
 */
public abstract class SolverConformance {
    private static final double ROUNDING = 1e-7;

    /** What a limit of 100 ms may stretch to on a busy machine, with code that is not compiled yet. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** What climate and survey files hold in place of a missing value. */
    private static final double FILL = 1e20;

    /** For subclasses. */
    protected SolverConformance() {}

    /** Returns the solver under test. */
    protected abstract Solver solver();

    /** Returns the estimator's objective at some coefficients, computed without the solver's code. */
    protected double cost(Problem problem, double[] coefficients) {
        return BruteForce.trimmedSquares(problem, coefficients);
    }

    /** Returns the settings of every run. */
    protected Settings settings() {
        return Settings.defaults();
    }

    /** Returns a number of rows, at least 16, that the solver handles quickly with three coefficients. */
    protected int rows() {
        return 60;
    }

    /** Returns the most rows that the solver handles in a second or so, to give its threads some work. */
    protected int manyRows() {
        return 3000;
    }

    /** Returns the relative change of the objective that a change of coordinates may cause; more for approximations. */
    protected double tolerance() {
        return 1e-6;
    }

    /** Returns true if the solver is meant to withstand 40% gross outliers. Only baselines may say no. */
    protected boolean isRobust() {
        return true;
    }

    private Problem ordinary() {
        return Sample.withLeveragePoints(rows(), 3, 0.2, 11).problem();
    }

    /** Returns the problem as a model would give it to this solver. */
    private Problem suited(Problem problem) {
        return has(Trait.WIDE) ? Problems.penalised(problem) : problem;
    }

    private Solution solveChecked(Problem problem, Settings settings) {
        Solution solution = solver().solve(suited(problem), settings);
        assertEquals(problem.p(), solution.coefficients().length, "the number of coefficients");
        double cost = cost(problem, solution.coefficients());
        assertEquals(
                cost, solution.objective(), ROUNDING * cost + 1e-11, "the objective is not the coefficients' cost");
        return solution;
    }

    /** The objective is the true cost of the coefficients, and a subset is the h rows that they fit best. */
    @Test
    public void theObjectiveIsTheTrueCostOfTheCoefficients() {
        Problem problem = ordinary();
        Problem last = has(Trait.WIDE) ? Problems.wide() : problem.withH(problem.n() * 3 / 4);
        for (Problem variant : List.of(problem, Problems.withoutIntercept(problem), last)) {
            Solution solution = solveChecked(variant, settings());
            int[] subset = solution.subset();
            if (subset.length > 0 || isLts()) {
                assertEquals(variant.h(), Arrays.stream(subset).distinct().count(), "the size of the subset");
                double[] residuals = variant.residuals(solution.coefficients());
                double least = BruteForce.trimmedSquares(variant, solution.coefficients());
                assertEquals(
                        least,
                        Arrays.stream(subset)
                                .mapToDouble(i -> residuals[i] * residuals[i])
                                .sum(),
                        ROUNDING * least,
                        "the subset is not the h best rows");
            }
        }
    }

    /** Adding Xv to y adds v to the coefficients. */
    @Test
    public void theFitIsRegressionEquivariant() {
        assertEquivariant(row -> new double[] {row[0], row[1], row[2] + 40 - 7 * row[0] + 3 * row[1]}, 1);
    }

    /** Multiplying y by a number multiplies the coefficients by it. */
    @Test
    public void theFitIsScaleEquivariant() {
        assertEquivariant(row -> new double[] {row[0], row[1], -1e4 * row[2]}, -1e4);
        assertEquivariant(row -> new double[] {row[0], row[1], 1e-3 * row[2]}, 1e-3);
    }

    /** An affine change of the regressors leaves the residuals as they were. */
    @Test
    public void theFitIsAffineEquivariant() {
        assertEquivariant(row -> new double[] {300 + 20 * row[0] + 5 * row[1], 0.01 * (row[1] - row[0]), row[2]}, 1);
    }

    private void assertEquivariant(UnaryOperator<double[]> change, double factor) {
        assumeTrue(has(Trait.EQUIVARIANT), "the estimator depends on the coordinates");
        Problem before = ordinary();
        double[][] x = new double[before.n()][];
        double[] y = new double[before.n()];
        for (int i = 0; i < y.length; i++) {
            double[] row = change.apply(new double[] {before.get(i, 1), before.get(i, 2), before.get(i, 3)});
            x[i] = Arrays.copyOf(row, 2);
            y[i] = row[2];
        }
        Problem after = Problem.of(x, y);
        double[] expected = before.residuals(solveChecked(before, settings()).coefficients());
        double[] actual = Arrays.stream(
                        after.residuals(solveChecked(after, settings()).coefficients()))
                .map(r -> r / factor)
                .toArray();
        double cost = costOfResiduals(before, expected);
        assertEquals(
                cost, costOfResiduals(before, actual), tolerance() * cost, "the cost changed with the coordinates");
        if (tolerance() <= 1e-6) {
            assertArrayEquals(expected, actual, 1e-3, "the residuals changed with the coordinates");
        }
    }

    private double costOfResiduals(Problem problem, double[] residuals) {
        double[][] x = new double[problem.n()][problem.p() - 1];
        return cost(Problem.of(x, residuals), new double[problem.p()]);
    }

    /** One thread and several give the same bits, and so do calls that share the solver. */
    @Test
    public void theBitsDoNotDependOnTheThreads() {
        Problem problem =
                suited(Sample.withLeveragePoints(manyRows(), 3, 0.2, 12).problem());
        Solver solver = solver();
        Solution alone = solver.solve(problem, settings().withThreads(1));
        for (Solution shared : IntStream.of(2, 5)
                .parallel()
                .mapToObj(t -> solver.solve(problem, settings().withThreads(t)))
                .toList()) {
            assertArrayEquals(alone.coefficients(), shared.coefficients(), "the coefficients depend on the threads");
            assertEquals(alone.objective(), shared.objective(), "the objective depends on the threads");
            assertEquals(
                    alone.certificate().lowerBound(),
                    shared.certificate().lowerBound(),
                    "the bound depends on the threads");
            assertEquals(
                    alone.certificate().multistart(),
                    shared.certificate().multistart(),
                    "the evidence depends on the threads");
        }
    }

    /** A hard problem, with endless starts if the solver takes any, ends soon after the time limit. */
    @Test
    public void theTimeLimitIsKept() {
        assertStops(endless().withTimeLimit(Duration.ofMillis(100)));
    }

    /** A run that is cancelled from the start still returns a true answer. */
    @Test
    public void aCancelledRunReturnsItsBest() {
        assertStops(endless().withCancellation(() -> true).withTimeLimit(Duration.ofHours(1)));
    }

    private Settings endless() {
        boolean multistart = solver().info().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals("starts"));
        return multistart ? settings().with("starts", 1_000_000_000) : settings();
    }

    private void assertStops(Settings settings) {
        Sample sample = Sample.withLeveragePoints(400, 8, 0.1, 13);
        // Loading the solver's classes is no part of its time.
        solver().solve(suited(ordinary()), settings().withCancellation(() -> true));
        Solution solution = assertTimeoutPreemptively(PATIENCE, () -> solveChecked(sample.problem(), settings));
        if (solution.certificate().box().isEmpty()) {
            assertBoundHolds(solution, cost(sample.problem(), sample.coefficients()));
        }
    }

    private static void assertBoundHolds(Solution solution, double attained) {
        double allowed = attained * (1 + ROUNDING) + 1e-11;
        Certificate certificate = solution.certificate();
        assertTrue(
                certificate.lowerBound().orElse(0) <= allowed, "the lower bound is above a known cost of " + attained);
        assertTrue(
                certificate.kind() != Certificate.Kind.OPTIMAL || solution.objective() <= allowed,
                "claims that " + solution.objective() + " is optimal, but " + attained + " is attained");
    }

    /** On small inputs with ties, repeats, dummies and exact fits, no certificate claims more than is true. */
    @Test
    public void noCertificateContradictsBruteForce() {
        for (SmallProblems kind : SmallProblems.values()) {
            for (int seed = 0; seed < 4; seed++) {
                Problem problem = kind.generate(11 + seed, 2 + seed % 2, seed);
                Solution solution = solveChecked(problem, settings());
                Certificate certificate = solution.certificate();
                if (certificate.kind() == Certificate.Kind.BOUNDED_IN_BOX) {
                    assertBoundHolds(
                            solution,
                            Problems.leastElementalCost(
                                    problem, this::cost, certificate.box().orElseThrow()));
                } else {
                    assertBoundHolds(
                            solution,
                            isLts()
                                    ? BruteForce.optimum(problem)
                                    : Problems.leastElementalCost(problem, this::cost, null));
                }
                if (isLts()) {
                    assertLocalClaim(problem, solution, kind + ", seed " + seed);
                } else if (certificate.kind() == Certificate.Kind.STEP_STABLE && has(Trait.SMOOTH_SCALE)) {
                    assertStationary(problem, solution, kind + ", seed " + seed);
                }
            }
        }
    }

    /** A fixed point of the reweighting step is where the cost has no slope. */
    private void assertStationary(Problem problem, Solution solution, String label) {
        double step = 1e-5 * solution.objective();
        for (int j = 0; j < problem.p(); j++) {
            double[] up = solution.coefficients();
            double[] down = solution.coefficients();
            up[j] += step;
            down[j] -= step;
            assertEquals(
                    0,
                    (cost(problem, up) - cost(problem, down)) / (2 * step),
                    1e-3,
                    "a step improves a stable fit: " + label);
        }
    }

    private static void assertLocalClaim(Problem problem, Solution solution, String label) {
        double floor = solution.objective() * (1 - ROUNDING) - 1e-11;
        Certificate.Kind kind = solution.certificate().kind();
        if (kind == Certificate.Kind.STEP_STABLE || kind == Certificate.Kind.SWAP_STABLE) {
            assertTrue(BruteForce.rss(problem, solution.subset()) >= floor, "a C-step improves a stable fit: " + label);
        }
        if (kind == Certificate.Kind.SWAP_STABLE) {
            assertTrue(
                    BruteForce.bestSwap(problem, solution.subset()) >= floor,
                    "a swap improves a swap-stable fit: " + label);
        }
    }

    /** With 40% of the rows thrown far away, vertically or as leverage points, the fit stays with the others. */
    @Test
    public void grossOutliersDoNotMoveTheFit() {
        assumeTrue(isRobust(), "a baseline that is not meant to be robust");
        SplittableRandom random = new SplittableRandom(14);
        for (boolean leverage : new boolean[] {false, true}) {
            double[][] x = new double[rows()][1];
            double[] y = new double[rows()];
            for (int i = 0; i < y.length; i++) {
                x[i][0] = 3 * random.nextGaussian();
                y[i] = 1 + 2 * x[i][0] + 0.1 * random.nextGaussian();
                if (i % 5 >= 3) {
                    x[i][0] += leverage ? 100 * random.nextGaussian(5, 1) : 0;
                    y[i] = -1e6 * random.nextGaussian(5, 1);
                }
            }
            Solution solution = solveChecked(Problem.of(x, y), settings());
            assertArrayEquals(new double[] {1, 2}, solution.coefficients(), 0.3, "the outliers moved the fit");
            solution.estimate()
                    .ifPresent(own -> assertArrayEquals(
                            new double[] {1, 2}, own.coefficients(), 0.3, "the outliers moved the final estimate"));
        }
    }

    /** A fill value in two rows of five is an outlier like any other, whether those rows lead, trail or follow a pattern. */
    @Test
    public void neitherFillValuesNorTheOrderOfTheRowsMatter() {
        int n = manyRows() < 2250 ? rows() : 2250;
        List<IntPredicate> patterns =
                List.of(i -> i < 2 * n / 5, i -> i >= n - 2 * n / 5, i -> i % 3 == 0, i -> i % 5 < 2);
        for (IntPredicate isFilled : patterns) {
            SplittableRandom random = new SplittableRandom(15);
            double[][] x = new double[n][];
            double[] y = new double[n];
            for (int i = 0; i < n; i++) {
                x[i] = new double[] {3 * random.nextGaussian()};
                y[i] = isFilled.test(i) ? FILL : 1 + 2 * x[i][0] + 0.1 * random.nextGaussian();
            }
            Problem problem = Problem.of(x, y);
            Solution solution = solveChecked(problem, settings());
            if (isRobust()) {
                assertArrayEquals(new double[] {1, 2}, solution.coefficients(), 0.3, "the fill values moved the fit");
            }
            if (solution.certificate().box().isEmpty()) {
                assertBoundHolds(solution, cost(problem, new double[] {1, 2}));
            }
        }
    }

    /** The solver can be found by its id, and refuses a parameter that it does not know. */
    @Test
    public void theSolverIsInstalledAndChecksItsParameters() {
        assertEquals(
                solver().getClass(),
                Solvers.installed().get(solver().info().id()).getClass());
        assertThrows(
                BadInputException.class,
                () -> solver().solve(suited(ordinary()), settings().with("no-such-parameter", 1)),
                "call info().check(settings) at the start of solve");
    }

    private boolean isLts() {
        return has(Trait.TRIMMED_SQUARES);
    }

    private boolean has(Trait trait) {
        return solver().info().has(trait);
    }
}
