package lts.model.design;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;
import lts.model.formula.Expression;
import lts.model.formula.Formula;

/**
 * What a fit learns from its data about the terms of its formula, and prediction needs again. Both maps go by the terms'
 * labels.
 *
 * @param levels the levels of each factor, the reference first
 * @param bases the basis of each orthogonal polynomial
 */
public record Coding(Map<String, List<String>> levels, Map<String, Basis> bases) {
    /** Copies the maps, and checks the levels. */
    public Coding {
        Map<String, List<String>> fixed = new LinkedHashMap<>();
        levels.forEach((factor, known) -> {
            if (known.isEmpty() || new HashSet<>(known).size() < known.size()) {
                throw new BadInputException("a factor's levels are empty, or one is repeated");
            }
            fixed.put(factor, List.copyOf(known));
        });
        levels = Collections.unmodifiableMap(fixed);
        bases = Collections.unmodifiableMap(new LinkedHashMap<>(bases));
    }

    /** Returns the columns whose numbers a formula's right side uses, as against those that only name levels. */
    public Set<String> measured(Formula formula) {
        Set<String> names = new HashSet<>();
        for (int v : formula.used()) {
            Expression variable = formula.variables().get(v);
            if (!levels.containsKey(variable.label()) || !(Factor.argument(variable) instanceof Expression.Name)) {
                variable.collectColumns(names);
            }
        }
        formula.offsets().forEach(offset -> offset.collectColumns(names));
        return names;
    }
}
