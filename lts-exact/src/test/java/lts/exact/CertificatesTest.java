package lts.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import lts.linalg.data.Source;
import lts.linalg.factor.Rank;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every LTS solver's certificate to exact arithmetic, on data that defeats floating point. */
class CertificatesTest {
    /** The ways to spoil ordinary data. Each has a size, which is drawn over many orders of magnitude. */
    enum Trouble {
        TIED,
        DECIMAL_GRID,
        NEARLY_COLLINEAR,
        STEEP,
        FAR_GOOD_ROW,
        FAR_ROWS,
        FILLED_RESPONSE,
        FILLED_REGRESSOR,
        FAR_ORIGIN
    }

    private static final List<String> PROVERS = List.of("exact", "bab", "cells", "exhaustive", "bsa");
    private static final Solvers SOLVERS = Solvers.installed();

    private static Problem generate(Trouble trouble, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 8 + random.nextInt(3);
        int spoilt = 1 + random.nextInt(6);
        double tiny = Math.pow(10, -random.nextDouble(6, 16));
        double huge =
                random.nextInt(4) == 0 ? Math.pow(10, random.nextInt(20, 300)) : Math.pow(10, random.nextInt(6, 21));
        boolean constant = random.nextBoolean();
        double[][] x = new double[n][];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            double a = 3 * random.nextGaussian();
            double b = 3 * random.nextGaussian();
            double e = random.nextGaussian() * (random.nextInt(5) == 0 ? 10 : 0.1);
            double fill = constant ? huge : huge * random.nextGaussian();
            double[] plain = {a, b, a + b + e};
            double[] row = switch (trouble) {
                case TIED -> new double[] {Math.rint(a / 3), Math.rint(b / 3), Math.rint(a + 5 * e)};
                case DECIMAL_GRID -> new double[] {Math.rint(a) / 10, Math.rint(a) * 0.3 + (i < 2 ? i + 1 : 0), a + e};
                case NEARLY_COLLINEAR -> i < 2 ? plain : new double[] {a, a + tiny * b, a + e};
                case STEEP -> i < 2 ? plain : new double[] {a, a + tiny * b, b + e};
                case FAR_GOOD_ROW -> i == 0 ? new double[] {huge, 2 * huge, 3 * huge} : plain;
                case FAR_ROWS ->
                    i <= spoilt / 2 ? new double[] {a * huge / (i + 1), constant ? b : b * huge, 50 * e} : plain;
                case FILLED_RESPONSE ->
                    i < Math.min(spoilt, 3) || (huge < 1e100 && i < spoilt) ? new double[] {a, b, fill} : plain;
                case FILLED_REGRESSOR -> i < spoilt ? new double[] {fill, b, a + b + e} : plain;
                case FAR_ORIGIN -> new double[] {a + 1e-3 / tiny, b, a + b + e + (constant ? 1e-3 / tiny : 0)};
            };
            x[i] = Arrays.copyOf(row, 2);
            y[i] = row[2];
        }
        return Problem.of(x, y, random.nextInt(4) > 0).withH(random.nextInt(5, 8));
    }

    private static double optimum(Problem problem) {
        return IntStream.range(0, 1 << problem.n())
                .filter(bits -> Integer.bitCount(bits) == problem.h())
                .mapToDouble(bits -> ExactOracle.rss(
                        problem,
                        IntStream.range(0, problem.n())
                                .filter(i -> (bits >> i & 1) == 1)
                                .toArray()))
                .min()
                .orElseThrow();
    }

    /** Returns the documented allowance on the root of a cost: 1e-14 of the kept residuals' terms. */
    private static double allowance(Problem problem, Solution solution) {
        double[] coefficients = solution.coefficients();
        return Arrays.stream(solution.subset())
                        .mapToDouble(i -> Math.abs(problem.get(i, problem.p()))
                                + IntStream.range(0, problem.p())
                                        .mapToDouble(j -> Math.abs(coefficients[j] * problem.get(i, j)))
                                        .sum())
                        .reduce(0, Math::hypot)
                * 1e-14;
    }

    private static void assertTrueClaim(Problem problem, Solution solution, double optimum, String id) {
        Certificate certificate = solution.certificate();
        double objective = solution.objective();
        double allowance = allowance(problem, solution);
        String label = id + " claims " + certificate.kind() + " " + certificate.lowerBound() + " at " + objective
                + "; the optimum is " + optimum;
        double root = Math.sqrt(ExactOracle.cost(problem, solution.coefficients()));
        assertEquals(root, Math.sqrt(objective), 1e-9 * root + 3 * allowance + 1e-14, label);
        double response = Arrays.stream(solution.subset())
                .mapToDouble(i -> problem.get(i, problem.p()))
                .reduce(0, Math::hypot);
        assertTrue(objective > 0 || root <= 1e-13 * response + 1e-4, "no exact fit: " + label);
        assertTrue(
                certificate.lowerBound().orElse(0) <= optimum
                        || certificate.box().isPresent(),
                label);
        double floor = Math.pow(Math.max(0, Math.sqrt(objective * (1 - 1e-9)) - allowance), 2);
        switch (certificate.kind()) {
            case OPTIMAL -> assertTrue(objective * (1 - 1e-9) <= optimum, label);
            case STEP_STABLE -> assertTrue(ExactOracle.rss(problem, solution.subset()) >= floor, label);
            case SWAP_STABLE -> assertTrue(bestSwap(problem, solution.subset()) >= floor, label);
            case BOUNDED -> assertFalse(solution.warnings().isEmpty(), "it does not say why: " + label);
            default -> assertTrue(objective >= optimum * (1 - 1e-9), label);
        }
    }

    private static double bestSwap(Problem problem, int[] subset) {
        double best = ExactOracle.rss(problem, subset);
        for (int row = 0; row < problem.n(); row++) {
            for (int k = 0; k < subset.length && Arrays.binarySearch(subset, row) < 0; k++) {
                int[] swapped = subset.clone();
                swapped[k] = row;
                best = Math.min(best, ExactOracle.rss(problem, swapped));
            }
        }
        return best;
    }

    @Property(seed = "1", tries = 135, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyCertificateHoldsInExactArithmetic(@ForAll Trouble trouble, @ForAll long seed) {
        Problem problem = generate(trouble, seed);
        Assume.that(hasFullRank(problem));
        double optimum = optimum(problem);
        Assume.that(Double.isFinite(optimum));
        Settings settings = Settings.defaults().withSeed(seed).withThreads(1);
        for (String id : PROVERS) {
            Solution solution =
                    SOLVERS.get(id).solve(problem, settings.with("warm", false).with("work-limit", 0.003));
            assertTrueClaim(problem, solution, optimum, id);
        }
        for (String id : List.of("fast-lts", "iterated", "oea", "moea", "mmea", "fast-lts-moea", "relaxation")) {
            assertTrueClaim(
                    problem,
                    SOLVERS.get(id)
                            .solve(problem, settings.with("starts", trouble.compareTo(Trouble.FAR_ROWS) < 0 ? 4 : 50)),
                    optimum,
                    id);
        }
        assertTrueClaim(problem, SOLVERS.defaultFor("lts").solve(problem, settings), optimum, "the default");
        assertBoxHolds(problem, settings);
    }

    /** No bound for a box is above the cost of a good fit inside it. */
    private static void assertBoxHolds(Problem problem, Settings settings) {
        double[] inside = SOLVERS.get("bab").solve(problem, settings).coefficients();
        double reach = Arrays.stream(inside, problem.p() - 2, problem.p())
                        .map(Math::abs)
                        .max()
                        .orElseThrow()
                * 1.1;
        Solution solution = SOLVERS.get("adaptive")
                .solve(
                        problem,
                        settings.with("warm", false)
                                .with("slope-min", -reach)
                                .with("slope-max", reach)
                                .with("max-stages", 300)
                                .with("samples", 20));
        assertTrue(solution.certificate().lowerBound().orElseThrow() <= ExactOracle.cost(problem, inside));
    }

    private static boolean hasFullRank(Problem problem) {
        Rank rank = new Rank(problem.p());
        for (int i = 0; i < problem.n(); i++) {
            rank.add(Source.of(problem.n(), problem.p(), problem::get).row(i, new double[problem.p()]));
        }
        return rank.isFull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "bab", "cells", "exhaustive", "bsa"})
    void aFarGoodRowIsFoundFromAColdStart(String id) {
        double[][] x = {{1, 2}, {2, 1}, {3, 5}, {4, 2}, {5, 7}, {6, 3}, {1e12, 2e12}, {2, 6}, {5, 1}};
        Problem problem = Problem.of(x, new double[] {3.1, 2.9, 8.1, 5.9, 12.1, 9, 3e12, 15, -3})
                .withH(7);
        Solution solution = SOLVERS.get(id).solve(problem, Settings.defaults().with("warm", false));
        assertEquals(optimum(problem), solution.objective(), 1e-6);
        assertEquals(optimum(problem), solution.certificate().lowerBound().orElseThrow(), 1e-6);
    }
}
