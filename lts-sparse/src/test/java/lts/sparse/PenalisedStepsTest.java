package lts.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.search.step.Rows;
import lts.sparse.Definitions.Columns;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PenalisedStepsTest {
    @Provide
    Arbitrary<Problem> problems() {
        return Combinators.combine(
                        Arbitraries.integers().between(4, 70),
                        Arbitraries.integers().between(1, 150),
                        Arbitraries.of(Columns.class),
                        Arbitraries.of(true, false),
                        Arbitraries.longs())
                .as(Definitions::generate);
    }

    @Provide
    Arbitrary<Double> lambdas() {
        return Arbitraries.of(0.002, 0.03, 0.3, 2.0, 50.0);
    }

    private static Rows rows(Problem problem) {
        return new SparseLts().inherited().rows(problem, Settings.defaults().start());
    }

    @Property(tries = 150, seed = "1")
    void aStepIsTheLassoOfTheBestRowsAndNeverRaisesTheCost(
            @ForAll("problems") Problem problem, @ForAll("lambdas") double lambda, @ForAll long seed) {
        Rows rows = rows(problem);
        PenalisedSteps steps = FixedPenalty.of(rows, lambda).steps(rows);
        SplittableRandom random = new SplittableRandom(seed);
        double[] point = new double[problem.p()];
        for (int k = 0; k < 4; k++) {
            int j = random.nextInt(problem.p());
            double scale = Definitions.scale(problem, j);
            point[j] = random.nextGaussian() / (scale > 0 ? scale : 1);
        }
        for (int step = 0; step < 3; step++) {
            double before = Definitions.cost(problem, lambda, point);
            assertEquals(before, steps.cost(point), 1e-9 * before + 1e-20);
            int[] subset = steps.subset();
            point = steps.step(point);
            Definitions.assertLasso(problem, subset, lambda, point);
            assertTrue(Definitions.cost(problem, lambda, point) <= before * (1 + 1e-9) + 1e-20);
        }
    }

    @Property(tries = 60, seed = "2")
    void theResultIsTheLassoOfItsSubset(@ForAll("problems") Problem problem, @ForAll("lambdas") double lambda) {
        Settings settings =
                Settings.defaults().with("lambda", lambda).with("starts", 10).with("effort", 0);
        Solution solution = new SparseLts().solve(problem, settings);
        double cost = Definitions.cost(problem, lambda, solution.coefficients());
        assertEquals(Certificate.Kind.STEP_STABLE, solution.certificate().kind());
        assertEquals(cost, solution.objective(), 1e-9 * cost + 1e-20);
        assertEquals(problem.h(), solution.subset().length);
        Definitions.assertLasso(problem, solution.subset(), lambda, solution.coefficients());
    }

    @Property(tries = 12, seed = "3")
    void onFewRowsTheSearchFindsTheBestOfAllSubsets(@ForAll long seed) {
        Problem problem = Definitions.generate(12, 20, Columns.INDEPENDENT, true, seed);
        Rows rows = rows(problem);
        PenalisedSteps steps = FixedPenalty.of(rows, 0.5).steps(rows);
        double least = Double.POSITIVE_INFINITY;
        for (long bits = 0; bits < 1 << problem.n(); bits++) {
            if (Long.bitCount(bits) == problem.h()) {
                int[] subset = BitSet.valueOf(new long[] {bits}).stream().toArray();
                least = Math.min(
                        least, Definitions.cost(problem, 0.5, steps.lasso.fit(subset, 0.5, new double[problem.p()])));
            }
        }
        assertEquals(
                least,
                new SparseLts()
                        .solve(problem, Settings.defaults().with("lambda", 0.5))
                        .objective(),
                1e-8 * least);
    }
}
