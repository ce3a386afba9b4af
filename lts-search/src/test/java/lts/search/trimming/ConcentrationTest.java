package lts.search.trimming;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Problem;
import lts.api.Settings;
import lts.linalg.data.Workers;
import lts.search.regression.DenseRows;
import lts.search.regression.RandomFits;
import lts.search.regression.Regression;
import lts.search.step.Candidate;
import lts.testkit.BruteForce;
import lts.testkit.Sample;
import lts.testkit.SmallProblems;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ConcentrationTest {
    @Property(seed = "1", tries = 200)
    void aCStepIsLeastSquaresOnTheSubsetAndNeverRaisesTheCost(
            @ForAll SmallProblems kind,
            @ForAll @IntRange(min = 12, max = 600) int n,
            @ForAll @IntRange(min = 2, max = 5) int p,
            @ForAll long seed) {
        Problem problem = kind.generate(n, p, seed);
        Regression regression = new Regression(problem, Settings.defaults().start());
        TrimmedSteps fit = new TrimmedSteps(DenseRows.all(regression, Workers.ALONE));
        double[] point = new SplittableRandom(seed).doubles(p, -3, 3).toArray();
        fit.cost(point);
        for (int step = 0; step < 6; step++) {
            double before = BruteForce.trimmedSquares(problem, regression.original(point));
            double refitted = BruteForce.rss(problem, Subsets.rows(fit.weights, problem.h()));
            point = fit.step(point);
            double after = BruteForce.trimmedSquares(problem, regression.original(point));
            assertTrue(after <= refitted * (1 + 1e-8) + 1e-12 && refitted <= before * (1 + 1e-8) + 1e-12);
            assertEquals(after, fit.cost(point) * regression.unit() * regression.unit(), 1e-8 * after + 1e-12);
        }
    }

    @Property(seed = "2", tries = 100)
    void elementalStartsPassThroughRowsOfFullRank(@ForAll @IntRange(min = 2, max = 12) int levels, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[100][levels - 1];
        for (int level = 0; level < levels - 1; level++) {
            x[7 * level][level] = 1;
        }
        Problem problem = Problem.of(x, random.doubles(100).toArray());
        Regression regression = new Regression(problem, Settings.defaults().start());
        double[] start = new RandomFits(regression.data).elemental(random);
        assertEquals(
                levels,
                Arrays.stream(problem.residuals(regression.original(start)))
                        .filter(r -> Math.abs(r) < 1e-12)
                        .count());
    }

    @Property(tries = 200, seed = "5")
    void theBoundNeverDropsAStepThatEndsBelowTheBar(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 2) double share) {
        Problem problem = Sample.withLeveragePoints(80, 4, 0.3, seed).problem();
        Regression regression = new Regression(problem, Settings.defaults().start());
        TrimmedSteps fit = new TrimmedSteps(DenseRows.all(regression, Workers.ALONE));
        double[] start = new SplittableRandom(seed).doubles(4, -2, 2).toArray();
        double cost =
                fit.improve(Candidate.at(start), 1, Double.POSITIVE_INFINITY).cost();
        double barred = fit.improve(Candidate.at(start), 1, share * cost).cost();
        assertTrue(barred == cost || (share < 1 && Double.isInfinite(barred)));
    }
}
