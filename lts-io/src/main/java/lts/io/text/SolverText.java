package lts.io.text;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.SolverInfo;
import lts.model.Timing;
import lts.model.text.Grid;
import lts.model.text.Words;

/** Solvers and comparisons as text. */
public final class SolverText {
    private SolverText() {}

    /** Lists solvers; a single one comes with its parameters. */
    public static String solvers(List<SolverInfo> solvers) {
        Grid grid = new Grid("l", "solver", "estimator", "certifies", "description");
        for (SolverInfo solver : solvers) {
            grid.add(solver.id(), solver.estimator(), solver.certifies().id(), solver.description());
        }
        if (solvers.size() != 1 || solvers.get(0).parameters().isEmpty()) {
            return grid.toString();
        }
        Grid parameters = new Grid("l", "parameter", "default", "values", "description");
        for (Parameter<?> parameter : solvers.get(0).parameters()) {
            parameters.add(parameter.name(), parameter.defaultText(), parameter.range(), parameter.description());
        }
        return grid + "\n" + parameters;
    }

    public static String timings(List<Timing> timings) {
        Grid grid = new Grid("llrrl", "solver", "estimator", "objective", "seconds", "certificate");
        for (Timing timing : timings) {
            Certificate certificate = timing.solution().certificate();
            grid.add(
                    timing.solver().id(),
                    timing.solver().estimator(),
                    Words.number(timing.solution().objective(), 10),
                    Words.number(timing.seconds(), 3),
                    certificate.kind().id() + (certificate.stoppedEarly() ? " (stopped early)" : ""));
        }
        return grid.toString();
    }
}
