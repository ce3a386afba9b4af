package lts.io.json;

import java.io.IOException;
import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.SolverInfo;
import lts.model.Timing;
import lts.model.text.Members;

/** Solvers, certificates and comparisons as JSON. */
public final class SolverJson {
    private SolverJson() {}

    public static void solvers(JsonOut json, List<SolverInfo> solvers) throws IOException {
        json.beginArray();
        for (SolverInfo solver : solvers) {
            json.beginObject();
            json.key("id").value(solver.id());
            json.key("estimator").value(solver.estimator());
            json.key("description").value(solver.description());
            json.key("certifies").value(solver.certifies().id());
            json.key("priority").value(solver.priority());
            json.key("parameters").beginArray();
            for (Parameter<?> parameter : solver.parameters()) {
                json.beginObject();
                json.key("name").value(parameter.name());
                json.key("type").value(parameter.type());
                json.key("default").value(parameter.defaultText());
                json.key("range").value(parameter.range());
                json.key("description").value(parameter.description());
                json.endObject();
            }
            json.endArray();
            json.endObject();
        }
        json.endArray();
    }

    public static void timings(JsonOut json, List<Timing> timings) throws IOException {
        json.beginArray();
        for (Timing timing : timings) {
            json.beginObject();
            json.key("solver").value(timing.solver().id());
            json.key("estimator").value(timing.solver().estimator());
            json.key("objective").value(timing.solution().objective());
            json.key("seconds").value(timing.seconds());
            json.key("kernel").value(timing.solution().kernel());
            certificate(json, timing.solution().certificate());
            json.key("warnings").value(timing.solution().warnings());
            json.endObject();
        }
        json.endArray();
    }

    static void certificate(JsonOut json, Certificate certificate) throws IOException {
        json.key("certificate").tree(Members.of(certificate));
    }
}
