package lts.model;

import lts.api.Solution;
import lts.api.SolverInfo;
import lts.model.text.Words;

/** One solver's result in a comparison. Immutable. */
public final class Timing {
    private final SolverInfo solver;
    private final Solution solution;
    private final double seconds;

    Timing(SolverInfo solver, Solution solution, double seconds) {
        this.solver = solver;
        this.solution = solution;
        this.seconds = seconds;
    }

    /** Returns the solver's description. */
    public SolverInfo solver() {
        return solver;
    }

    /** Returns its solution. */
    public Solution solution() {
        return solution;
    }

    /** Returns the median time of the later half of the repeats, from the design matrix to the final estimate. */
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return "Timing[" + solver.id() + ": objective " + Words.number(solution.objective(), 10) + " in "
                + Words.number(seconds, 3) + " s]";
    }
}
