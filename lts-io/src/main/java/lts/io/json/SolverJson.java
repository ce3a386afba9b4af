package lts.io.json;

import lts.api.Parameter;
import lts.api.SolverInfo;
import lts.model.Timing;
import lts.model.text.Members;

/** The fields of a solver, and of its entry in a comparison. */
public final class SolverJson {
    private SolverJson() {}

    public static Members of(SolverInfo solver) {
        return new Members()
                .with("id", solver.id())
                .with("estimator", solver.estimator())
                .with("description", solver.description())
                .with("certifies", solver.certifies().id())
                .with("priority", solver.priority())
                .with("parameters", solver.parameters().stream().map(SolverJson::of));
    }

    private static Members of(Parameter<?> parameter) {
        return new Members()
                .with("name", parameter.name())
                .with("type", parameter.type())
                .with("default", parameter.defaultText())
                .with("range", parameter.range())
                .with("description", parameter.description());
    }

    public static Members of(Timing timing) {
        return new Members()
                .with("solver", timing.solver().id())
                .with("estimator", timing.solver().estimator())
                .with("objective", timing.solution().objective())
                .with("seconds", timing.seconds())
                .with("kernel", timing.solution().kernel())
                .with("certificate", Members.of(timing.solution().certificate()))
                .with("warnings", timing.solution().warnings());
    }
}
