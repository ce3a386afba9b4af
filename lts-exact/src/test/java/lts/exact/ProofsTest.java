package lts.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Progress;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import lts.testkit.BruteForce;
import lts.testkit.Sample;
import lts.testkit.SmallProblems;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofsTest {
    private static final Settings COLD = Settings.defaults().with("warm", false);

    private static Solution solve(String id, Problem problem, Settings settings) {
        return Solvers.installed().get(id).solve(problem, settings);
    }

    private static Settings coldOrBad(Problem problem, long seed) {
        return seed % 2 == 0
                ? COLD.withSeed(seed)
                : COLD.withWarmStart(new SplittableRandom(seed)
                        .doubles(problem.p(), -1e3, 1e3)
                        .toArray());
    }

    private static void assertProves(double optimum, Solution solution) {
        assertEquals(
                Certificate.Kind.OPTIMAL,
                solution.certificate().kind(),
                solution.warnings().toString());
        assertEquals(optimum, solution.objective(), 2e-9 * optimum + 1e-18);
        assertTrue(solution.certificate().lowerBound().orElseThrow() <= optimum * (1 + 1e-11) + 1e-18);
    }

    @Property(seed = "1", tries = 400)
    void allExactSolversEqualExhaustiveAndBruteForce(
            @ForAll SmallProblems kind,
            @ForAll @IntRange(min = 8, max = 13) int n,
            @ForAll @IntRange(min = 1, max = 3) int p,
            @ForAll @IntRange(min = -1, max = 5) int more,
            @ForAll long seed) {
        Problem generated = kind.generate(n, p, seed);
        Problem problem = generated.withH(Math.min(n, generated.h() + more));
        double optimum = BruteForce.optimum(problem);
        for (String id : List.of("exhaustive", "bab", "bsa", "cells", "exact")) {
            assertProves(optimum, solve(id, problem, coldOrBad(problem, seed)));
        }
        assertProves(optimum, solve("bab", problem, COLD.with("sort", false)));
        assertProves(optimum, solve("bsa", problem, COLD.with("prune", false)));
    }

    @Property(seed = "2", tries = 150)
    void cellsAndBabAgreeBeyondBruteForce(
            @ForAll SmallProblems kind,
            @ForAll @IntRange(min = 25, max = 40) int n,
            @ForAll @IntRange(min = 2, max = 4) int p,
            @ForAll long seed) {
        Problem problem = kind.generate(n, p, seed);
        assertProves(
                solve("bab", problem, Settings.defaults()).objective(),
                solve("cells", problem, coldOrBad(problem, seed)));
    }

    @Property(seed = "3", tries = 24)
    void cellsFindsFromABadStartWhatTheHeuristicFindsInLargerData(@ForAll SmallProblems kind, @ForAll long seed) {
        Problem problem = kind.generate(1200, 3, seed);
        Solution proved = solve("cells", problem, coldOrBad(problem, seed));
        assertEquals(Certificate.Kind.OPTIMAL, proved.certificate().kind());
        assertTrue(proved.objective()
                <= solve("iterated", problem, Settings.defaults()).objective() * (1 + 2e-9));
    }

    @Property(seed = "4", tries = 150)
    void noLowerBoundEverExceedsTheOptimum(
            @ForAll SmallProblems kind,
            @ForAll @IntRange(max = 3) int which,
            @ForAll @IntRange(min = 1, max = 30) int effort,
            @ForAll long seed) {
        Problem problem = kind.generate(26, 4, seed);
        double optimum = solve("bab", problem, Settings.defaults()).objective() * (1 + 1e-10);
        Settings settings = coldOrBad(problem, seed)
                .with("work-limit", 5e-5 * effort)
                .withListener(progress -> assertFalse(progress.lowerBound() > optimum + 1e-18));
        Solution solution = solve(List.of("exhaustive", "bab", "bsa", "cells").get(which), problem, settings);
        assertTrue(solution.certificate().lowerBound().orElseThrow() <= optimum);
        assertTrue(solution.certificate().kind() == Certificate.Kind.BOUNDED
                || solution.objective() <= optimum * (1 + 1e-9));
    }

    @Property(seed = "5", tries = 60)
    void aGapIsClosedAndNoFurther(@ForAll SmallProblems kind, @ForAll boolean cells, @ForAll long seed) {
        Assume.that(kind != SmallProblems.EXACT_FIT);
        Problem problem = kind.generate(30, 3, seed);
        Solution solution =
                solve(cells ? "cells" : "bab", problem, coldOrBad(problem, seed).with("gap", 0.2));
        double bound = solution.certificate().lowerBound().orElseThrow();
        assertTrue(bound >= 0.8 * solution.objective() * (1 - 1e-9));
        assertEquals(Certificate.Kind.BOUNDED, solution.certificate().kind());
        assertTrue(bound <= solve("bab", problem, Settings.defaults()).objective());
    }

    @Property(seed = "6", tries = 100)
    void adaptiveKeepsItsPromise(
            @ForAll SmallProblems kind,
            @ForAll @IntRange(min = 2, max = 3) int p,
            @ForAll @IntRange(min = 1, max = 4) int tenths,
            @ForAll @IntRange(max = 2) int spared,
            @ForAll long seed) {
        Problem problem = kind.generate(24, p, seed);
        Solution best = solve("bab", problem, Settings.defaults());
        Assume.that(Arrays.stream(best.coefficients()).allMatch(value -> Math.abs(value) < 30));
        Settings settings = coldOrBad(problem, seed)
                .with("epsilon-r", tenths / 10.0)
                .with("epsilon-q", (spared + 0.1) / 24)
                .with("slope-min", -30)
                .with("slope-max", 30)
                .with("steps", seed & 2)
                .with("samples", 20);
        Solution solution = solve("adaptive", problem, settings);
        int reduced = problem.h() - spared;
        double ours = BruteForce.trimmedSquares(problem.withH(reduced), solution.coefficients()) / (reduced - 1);
        assertTrue(Math.sqrt(ours) <= (1 + tenths / 10.0) * Math.sqrt(best.objective() / (problem.h() - 1)) + 1e-9);
        assertTrue(solution.certificate().lowerBound().orElseThrow() <= best.objective() * (1 + 1e-10));
        assertEquals(
                reduced,
                solution.certificate().box().map(Certificate.Box::reducedH).orElse(reduced));
    }

    @Test
    void adaptiveReportsBoundsThatCloseInByStage() {
        List<Progress> stages = new ArrayList<>();
        solve("adaptive", Sample.withLeveragePoints(200, 2, 0.3, 1).problem(), COLD.withListener(stages::add));
        for (int i = 1; i < stages.size(); i++) {
            assertTrue(stages.get(i).lowerBound() >= stages.get(i - 1).lowerBound()
                    && stages.get(i).objective() <= stages.get(i - 1).objective());
        }
        assertTrue(stages.get(0).gap() > 0.1 && stages.get(stages.size() - 1).gap() < 0.02);
    }

    @Test
    void aHopelessRequestIsRefusedWithItsSizeAndAnAlternative() {
        Problem problem = Sample.withLeveragePoints(500, 3, 0.2, 1).problem();
        String message = assertThrows(BadInputException.class, () -> solve("exhaustive", problem, COLD))
                .getMessage();
        assertTrue(message.contains("1e149 subsets") && message.contains("'exact'"), message);
    }

    /** A cap of 1 MB has no room for the boxes that these rounds postpone, and the default has. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1024})
    void laterRoundsFindABetterFitAmongThePostponedBoxes(int megabytes) {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = Sample.withLeveragePoints(30, 4, 0.3, seed).problem();
            assertProves(
                    solve("bab", problem, COLD).objective(),
                    solve("cells", problem, COLD.withSeed(seed).with("memory-mb", megabytes)));
        }
    }

    /** Near t = 0 such rows have vast intervals, however narrow the box. */
    @Test
    void hugeResponsesDoNotStallTheBoxes() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] x = new double[28][];
            Arrays.setAll(x, i -> new double[] {random.nextGaussian(), random.nextGaussian()});
            double[] y = new double[x.length];
            Arrays.setAll(y, i -> x[i][0] + random.nextGaussian() * (i % 5 == 0 ? 1e12 : 1));
            Problem problem = Problem.of(x, y);
            assertProves(
                    solve("bab", problem, COLD).objective(), solve("cells", problem, COLD.with("work-limit", 0.01)));
        }
    }

    @Test
    void theMemoryCapEndsAProofWithATrueCertificate() {
        Solution solution =
                solve("cells", Sample.withLeveragePoints(20_000, 3, 0.2, 1).problem(), COLD.with("memory-mb", 1));
        assertEquals(Certificate.Kind.BOUNDED, solution.certificate().kind());
        assertTrue(solution.warnings().get(0).contains("memory"));
    }

    @Test
    void aLargeLocationModelIsProvedByDefault() {
        double[] y = new SplittableRandom(1).doubles(100_000).toArray();
        assertEquals(
                Certificate.Kind.OPTIMAL,
                Solvers.installed()
                        .defaultFor("lts")
                        .solve(Problem.of(new double[y.length][0], y), Settings.defaults())
                        .certificate()
                        .kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {"exhaustive", "bab", "bsa", "cells"})
    void aHugeLeveragePointThatBelongsInTheOptimumLeadsToNoFalseClaim(String id) {
        for (long seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] y = random.doubles(12).toArray();
            double[][] x = Stream.generate(() -> new double[] {random.nextDouble()})
                    .limit(12)
                    .toArray(double[][]::new);
            x[0][0] = seed % 2 == 0 ? 1e150 : 1e20;
            // With a slope of next to 0 the first row fits exactly, and the others form a location model.
            double optimum = Math.min(
                    BruteForce.optimum(Problem.of(new double[11][0], Arrays.copyOfRange(y, 1, 12))
                            .withH(6)),
                    BruteForce.optimum(Problem.of(Arrays.copyOfRange(x, 1, 12), Arrays.copyOfRange(y, 1, 12))
                            .withH(7)));
            Solution solution = solve(id, Problem.of(x, y), Settings.defaults());
            assertTrue(solution.certificate().lowerBound().orElseThrow() <= optimum * (1 + 1e-9), "seed " + seed);
            assertEquals(
                    BruteForce.trimmedSquares(Problem.of(x, y), solution.coefficients()), solution.objective(), 1e-12);
        }
    }
}
