package lts.heuristics.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;
import lts.linalg.data.Sampling;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.search.regression.Regression;
import lts.search.step.Candidate;
import lts.search.trimming.Subsets;
import lts.testkit.BruteForce;
import lts.testkit.SmallProblems;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ExchangesTest {
    private record Setup(Problem problem, Regression regression, double[] weights) {
        static Setup of(SmallProblems kind, int n, int p, long seed) {
            Problem problem = kind.generate(n, p, seed);
            double[] weights = new double[n];
            Subsets.weights(Sampling.subset(n, problem.h(), new SplittableRandom(seed)), weights);
            return new Setup(
                    problem, new Regression(problem, Settings.defaults().start()), weights);
        }

        Exchanges engine(Exchanges.Rule rule, SubsetFit.Factorization form, Kernels kernels) {
            Exchanges engine =
                    new Exchanges(new Sweep(regression.data, kernels, Workers.ALONE), rule, form, regression.run);
            Assume.that(engine.begin(weights));
            return engine;
        }

        double original(double cost) {
            return cost * regression.unit() * regression.unit();
        }
    }

    @Property(seed = "1", tries = 150)
    void theScanFindsTheExchangeThatARefitOfEveryPairFinds(
            @ForAll SmallProblems kind,
            @ForAll PairScan.Bound bound,
            @ForAll SubsetFit.Factorization form,
            @ForAll @IntRange(min = 14, max = 50) int n,
            @ForAll long seed) {
        Setup setup = Setup.of(kind, n, 3, seed);
        SubsetFit fit = setup.engine(Exchanges.Rule.OEA, form, Kernels.vector().orElseThrow()).fit;
        int[] subset = Subsets.rows(setup.weights(), setup.problem().h());
        double before = BruteForce.rss(setup.problem(), subset);
        PairScan.Exchange best = new PairScan(fit, bound, setup.regression().run).best(Long.MAX_VALUE);
        assertEquals(
                Math.min(before, BruteForce.bestSwap(setup.problem(), subset)),
                before + (best == null ? 0 : setup.original(best.change())),
                1e-8 * before + 1e-12);
    }

    @Property(seed = "2", tries = 200)
    void noExchangeRaisesTheCostAndTheUpdatedFitEqualsARefit(
            @ForAll SmallProblems kind,
            @ForAll Exchanges.Rule rule,
            @ForAll SubsetFit.Factorization form,
            @ForAll @IntRange(min = 14, max = 80) int n,
            @ForAll long seed) {
        Setup setup = Setup.of(kind, n, 4, seed);
        Exchanges engine = setup.engine(rule, form, Kernels.scalar());
        double before = BruteForce.rss(
                setup.problem(), Subsets.rows(setup.weights(), setup.problem().h()));
        for (int step = 0; step < 10; step++) {
            Candidate next = engine.run(1, Long.MAX_VALUE, setup.problem().h());
            double after = BruteForce.rss(setup.problem(), next.rows());
            assertTrue(after <= before * (1 + 1e-9) + 1e-12);
            assertEquals(after, setup.original(next.cost()), 1e-8 * after + 1e-12);
            before = after;
        }
    }

    @Property(seed = "3", tries = 60)
    void neitherABoundNorTheFactorizationChangesThePath(
            @ForAll @IntRange(min = 20, max = 150) int n, @ForAll boolean leverage, @ForAll long seed) {
        Setup setup = Setup.of(leverage ? SmallProblems.LEVERAGE_CLUSTER : SmallProblems.CONTINUOUS, n, 4, seed);
        int h = setup.problem().h();
        for (int steps : new int[] {1, 5, 1000}) {
            int[] expected = setup.engine(Exchanges.Rule.OEA, SubsetFit.Factorization.QR, Kernels.scalar())
                    .run(steps, Long.MAX_VALUE, h)
                    .rows();
            for (Exchanges.Rule rule : EnumSet.complementOf(EnumSet.of(Exchanges.Rule.MMEA))) {
                for (SubsetFit.Factorization form : SubsetFit.Factorization.values()) {
                    assertArrayEquals(
                            expected,
                            setup.engine(rule, form, Kernels.scalar())
                                    .run(steps, Long.MAX_VALUE, h)
                                    .rows());
                }
            }
            assertArrayEquals(
                    setup.engine(Exchanges.Rule.MMEA, SubsetFit.Factorization.QR, Kernels.scalar())
                            .run(steps, Long.MAX_VALUE, h)
                            .rows(),
                    setup.engine(Exchanges.Rule.MMEA, SubsetFit.Factorization.INVERSE, Kernels.scalar())
                            .run(steps, Long.MAX_VALUE, h)
                            .rows());
        }
    }

    @Property(seed = "4", tries = 100)
    void aSwapStableResultSurvivesAScanOfAllSwaps(
            @ForAll SmallProblems kind, @ForAll @IntRange(max = 3) int which, @ForAll long seed) {
        Assume.that(kind != SmallProblems.EXACT_FIT);
        Problem problem = kind.generate(36, 4, seed);
        Solver solver = Solvers.installed()
                .get(List.of("fsa", "moea", "fast-lts-moea", "iterated").get(which));
        Solution solution =
                solver.solve(problem, Settings.defaults().with("starts", 1).withSeed(seed));
        assertTrue(solution.certificate().kind().compareTo(Certificate.Kind.SWAP_STABLE) >= 0);
        assertTrue(BruteForce.bestSwap(problem, solution.subset()) >= solution.objective() * (1 - 1e-8));
    }

    /** With this number of levels the dummies are stored as sparse rows, and solved in another order than their own. */
    @Property(seed = "5", tries = 2)
    void exchangesAmongManyDummiesEndSwapStable(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int levels = 26;
        double[][] x = new double[4 * levels][levels];
        double[] y = new double[x.length];
        for (int i = 0; i < y.length; i++) {
            x[i][i % levels] = 1;
            x[i][0] = random.nextGaussian();
            y[i] = i % levels + x[i][0] + random.nextGaussian();
        }
        Problem problem = Problem.of(x, y).withH(90);
        Regression regression = new Regression(problem, Settings.defaults().start());
        Setup setup = new Setup(problem, regression, new double[y.length]);
        Arrays.fill(setup.weights(), 0, problem.h(), 1);
        Candidate end = setup.engine(Exchanges.Rule.SHARP, SubsetFit.Factorization.INVERSE, Kernels.scalar())
                .run(1000, Long.MAX_VALUE, problem.h());
        assertEquals(
                Certificate.Kind.SWAP_STABLE, Exchanges.confirm(regression, end).stability());
        assertTrue(BruteForce.bestSwap(problem, end.rows()) >= setup.original(end.cost()) * (1 - 1e-8));
    }
}
