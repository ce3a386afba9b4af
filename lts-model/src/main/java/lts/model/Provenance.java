package lts.model;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records how a fit was made, as text that needs no migration when more is added. */
final class Provenance {
    private Provenance() {}

    static Map<String, String> of(Fit fit, @Nullable String weights) {
        java.lang.module.ModuleDescriptor module = Provenance.class.getModule().getDescriptor();
        String version = module != null
                ? module.rawVersion().orElse(null)
                : Provenance.class.getPackage().getImplementationVersion();
        Map<String, String> record = new LinkedHashMap<>();
        record.put("version", version == null ? "unknown" : version);
        record.put("estimator", fit.solver().estimator());
        record.put("solver", fit.solver().id());
        fit.settings().parameters().forEach((name, value) -> record.put("parameter." + name, value));
        fit.details().forEach((name, value) -> record.put("detail." + name, value.toString()));
        record.put("seed", Long.toString(fit.settings().seed()));
        record.put("kernel", fit.kernel());
        if (weights != null) {
            record.put("weights", weights);
        }
        record.put("errors", fit.errors().name().toLowerCase(Locale.ROOT));
        fit.clusterColumn().ifPresent(column -> record.put("cluster", column));
        record.put("n", Integer.toString(fit.n()));
        record.put("h", Integer.toString(fit.h()));
        record.put("objective", Double.toString(fit.objective()));
        record.put("certificate", fit.certificate().kind().id());
        fit.certificate().lowerBound().ifPresent(bound -> record.put("lowerBound", Double.toString(bound)));
        record.put("stoppedEarly", Boolean.toString(fit.certificate().stoppedEarly()));
        return record;
    }
}
