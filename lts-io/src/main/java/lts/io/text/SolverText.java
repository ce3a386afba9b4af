package lts.io.text;

import java.util.ArrayList;
import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.SolverInfo;
import lts.model.Timing;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;

/** Solvers and comparisons as text. */
public final class SolverText {
    private SolverText() {}

    /** Lists solvers; a single one comes with its parameters. */
    public static void solvers(List<SolverInfo> solvers, SummaryWriter out) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("solver", "estimator", "certifies", "description")));
        for (SolverInfo solver : solvers) {
            rows.add(List.of(solver.id(), solver.estimator(), solver.certifies().id(), solver.description()));
        }
        out.table("l", rows);
        if (solvers.size() != 1 || solvers.get(0).parameters().isEmpty()) {
            return;
        }
        List<List<String>> parameters =
                new ArrayList<>(List.of(List.of("parameter", "default", "values", "description")));
        for (Parameter<?> parameter : solvers.get(0).parameters()) {
            parameters.add(
                    List.of(parameter.name(), parameter.defaultText(), parameter.range(), parameter.description()));
        }
        out.section("Parameters");
        out.table("l", parameters);
    }

    public static void timings(List<Timing> timings, SummaryWriter out) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("solver", "estimator", "objective", "seconds", "certificate")));
        for (Timing timing : timings) {
            Certificate certificate = timing.solution().certificate();
            rows.add(List.of(
                    timing.solver().id(),
                    timing.solver().estimator(),
                    Words.number(timing.solution().objective(), 10),
                    Words.number(timing.seconds(), 3),
                    certificate.kind().id() + (certificate.stoppedEarly() ? " (stopped early)" : "")));
        }
        out.table("llrrl", rows);
    }
}
