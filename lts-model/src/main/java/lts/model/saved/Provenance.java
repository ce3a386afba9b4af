package lts.model.saved;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lts.api.Solution;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.request.Request;

/** Records how a fit was made, as text that needs no migration when more is added. */
final class Provenance {
    private Provenance() {}

    static Map<String, String> of(FitState fit) {
        Request request = fit.design().request();
        Solution solution = fit.solved().solution();
        java.lang.module.ModuleDescriptor module = Provenance.class.getModule().getDescriptor();
        String version = module != null
                ? module.rawVersion().orElse(null)
                : Provenance.class.getPackage().getImplementationVersion();
        Map<String, String> record = new LinkedHashMap<>();
        record.put("version", version == null ? "unknown" : version);
        record.put("estimator", fit.estimator());
        record.put("solver", fit.solved().solver().id());
        request.settings().parameters().forEach((name, value) -> record.put("parameter." + name, value));
        solution.details().forEach((name, value) -> record.put("detail." + name, value.toString()));
        record.put("seed", Long.toString(request.settings().seed()));
        record.put("kernel", solution.kernel());
        request.get(Choice.WEIGHTS).ifPresent(weights -> record.put("weights", weights));
        request.get(Choice.WHERE).ifPresent(condition -> record.put("where", condition));
        for (Choice<?> choice : List.<Choice<?>>of(Choice.SPREAD, Choice.TIME, Choice.FDR)) {
            request.get(choice).ifPresent(value -> record.put(choice.name(), value.toString()));
        }
        request.get(Choice.CURVE).ifPresent(curve -> {
            curve.start().forEach((name, value) -> record.put("start." + name, value.toString()));
            curve.fixed().forEach((name, value) -> record.put("fixed." + name, value.toString()));
            record.put("converged", Boolean.toString(fit.finished().rows().isConverged()));
        });
        Optional.ofNullable(fit.design().data().responses().yes()).ifPresent(yes -> record.put("yes", yes));
        record.put("errors", fit.errors());
        Optional.ofNullable(fit.design().data().clusters())
                .ifPresent(clusters -> record.put("cluster", clusters.label()));
        record.put("n", Integer.toString(fit.design().n()));
        record.put("h", Integer.toString(fit.solved().coverage().h()));
        record.put("objective", Double.toString(solution.objective()));
        record.put("certificate", solution.certificate().kind().id());
        solution.certificate().lowerBound().ifPresent(bound -> record.put("lowerBound", Double.toString(bound)));
        record.put("stoppedEarly", Boolean.toString(solution.certificate().stoppedEarly()));
        return record;
    }
}
