package lts.model.derived;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lts.model.design.CoefficientFormula;
import lts.model.pipeline.FitState;
import lts.model.text.Members;
import org.jspecify.annotations.Nullable;

/** A function of a fit's coefficients, with its 95% interval. An open end is infinite; what cannot be had is NaN. */
public record Quantity(String name, String formula, double estimate, double standardError, double lower, double upper) {
    /** Returns those that a fit was asked for. */
    public static List<Quantity> all(FitState fit) {
        return CoefficientFormula.of(fit.design()).stream()
                .map(formula -> new Propagation(fit, formula).quantity())
                .toList();
    }

    /** Returns the fields of some, by name. */
    public static Map<String, Object> fields(List<Quantity> quantities) {
        Map<String, Object> all = new LinkedHashMap<>();
        quantities.forEach(each -> all.put(each.name, each.fields()));
        return all;
    }

    public Map<String, @Nullable Object> fields() {
        return new Members()
                .with("formula", formula)
                .with("estimate", estimate)
                .with("stdError", standardError)
                .with("lower95", lower)
                .with("upper95", upper)
                .map();
    }
}
