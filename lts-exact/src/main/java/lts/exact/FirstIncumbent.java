package lts.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.exact.proof.Incumbent;
import lts.linalg.data.Sampling;
import lts.search.engine.Seeds;
import lts.search.regression.RandomFits;
import lts.search.regression.Regression;
import lts.search.step.Candidate;
import org.jspecify.annotations.Nullable;

/** How every solver here begins: with the heuristic's answer, or on request without it. */
final class FirstIncumbent {
    static final Parameter<Boolean> WARM = Parameter.flag(
            "warm", true, "begin with the default heuristic's fit; if false, with the warm start or one elemental fit");
    static final Parameter<Integer> MEMORY = Parameter.integer(
            "memory-mb", 1024, 1, Integer.MAX_VALUE, "cap on the search's memory; at most half the heap is used");

    /** A fit through a fill value can have a cost that overflows, from which no proof can begin. */
    private static final int MOST_TRIES = 500;

    private FirstIncumbent() {}

    static Incumbent incumbent(Problem problem, Run run, boolean warm) {
        Regression regression = new Regression(problem, run);
        if (!hasFullRank(regression)) {
            throw new BadInputException(
                    "a proof needs independent columns, but one is determined by the others; drop it");
        }
        List<Candidate> given = regression.warmStarts();
        Solver heuristic = warm ? bestHeuristic(run.settings().solvers()) : null;
        if (heuristic != null) {
            Solution found = heuristic.solve(problem, run.remaining().onlyFor(heuristic.info()));
            return new Incumbent(regression, found.coefficients());
        }
        RandomFits starts = new RandomFits(regression.data);
        SplittableRandom random = Seeds.stream(run.settings().seed(), Seeds.Use.STARTS, 0);
        Incumbent incumbent = new Incumbent(
                regression,
                !given.isEmpty()
                        ? run.settings().warmStart().orElseThrow()
                        : regression.frame.toOriginal(starts.elemental(random)));
        for (int tries = 0; tries < MOST_TRIES && !Double.isFinite(incumbent.cost()) && !run.shouldStop(); tries++) {
            incumbent.consider(regression.frame.toOriginal(starts.elemental(random)));
        }
        return incumbent;
    }

    static long memoryBytes(Settings settings) {
        return Math.min((long) settings.get(MEMORY) << 20, Runtime.getRuntime().maxMemory() / 2);
    }

    private static boolean hasFullRank(Regression regression) {
        int n = regression.problem.n();
        long stride = Sampling.scatteringStride(n, new SplittableRandom(0));
        int[] rows = new int[n];
        Arrays.setAll(rows, i -> (int) (i * stride % n));
        return regression.rank(rows, n).isFull();
    }

    /** Returns the installed LTS solver of highest priority that proves nothing, or null if there is none. */
    private static @Nullable Solver bestHeuristic(Solvers solvers) {
        Solver best = null;
        for (Solver solver : solvers.all()) {
            SolverInfo info = solver.info();
            if (info.estimator().equals("lts")
                    && info.certifies().compareTo(Certificate.Kind.SWAP_STABLE) <= 0
                    && (best == null || info.priority() > best.info().priority())) {
                best = solver;
            }
        }
        return best;
    }
}
