package lts.exact;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.exact.proof.Incumbent;
import lts.heuristics.IteratedLts;
import lts.heuristics.regression.Regression;
import lts.heuristics.regression.Starts;
import lts.heuristics.search.Candidate;
import lts.heuristics.search.Seeds;

/** How every solver here begins: with the heuristic's answer, or on request without it. */
final class Beginning {
    static final Parameter<Boolean> WARM = Parameter.flag(
            "warm", true, "begin with the default heuristic's fit; if false, with the warm start or one elemental fit");
    static final Parameter<Integer> MEMORY = Parameter.integer(
            "memory-mb", 1024, 1, Integer.MAX_VALUE, "cap on the search's memory; at most half the heap is used");

    private Beginning() {}

    static Incumbent incumbent(Problem problem, Run run, boolean warm) {
        Regression regression = new Regression(problem, run);
        if (Starts.rank(regression.data) < problem.p()) {
            throw new BadInputException(
                    "a proof needs independent columns, but one is determined by the others; drop it");
        }
        List<Candidate> given = regression.warmStarts();
        if (warm) {
            Solver heuristic = new IteratedLts();
            Solution found = heuristic.solve(problem, run.remaining().onlyFor(heuristic.info()));
            return new Incumbent(regression, regression.frame.fromOriginal(found.coefficients()));
        }
        return new Incumbent(
                regression,
                !given.isEmpty()
                        ? given.get(0).point()
                        : new Starts(regression.data, problem.p())
                                .elemental(Seeds.stream(run.settings().seed(), Seeds.Use.STARTS, 0)));
    }

    static long memoryBytes(Settings settings) {
        return Math.min((long) settings.get(MEMORY) << 20, Runtime.getRuntime().maxMemory() / 2);
    }
}
