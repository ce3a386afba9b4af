package lts.model.saved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lts.api.BadInputException;
import lts.model.design.Factor;
import lts.model.design.UsedRows;
import lts.model.finish.Finished;
import lts.model.formula.Expression;
import lts.model.table.Table;

/**
 * The effects of absorbed factors, as a model keeps them.
 *
 * @param byColumn for each factor, the effect of each level; empty if nothing was absorbed
 */
public record Effects(Map<String, Map<String, Double>> byColumn) {
    public static final Effects NONE = new Effects(Map.of());

    public Effects {
        Map<String, Map<String, Double>> fixed = new LinkedHashMap<>();
        byColumn.forEach((column, levels) -> {
            if (levels.isEmpty()) {
                throw new BadInputException("the absorbed factor '" + column + "' has no levels");
            }
            fixed.put(column, Collections.unmodifiableMap(levels));
        });
        byColumn = Collections.unmodifiableMap(fixed);
    }

    /** Names a solver's effects. Only their sums matter, so each later factor gets the mean 0 and the first takes the rest. */
    public static Effects of(Finished fit) {
        List<Factor> factors = fit.design().kind().absorbed();
        return factors.isEmpty() ? NONE : of(factors, fit.effects());
    }

    static Effects of(List<Factor> factors, double[][] effects) {
        double[] shifts = new double[effects.length];
        for (int f = 1; f < effects.length; f++) {
            for (double effect : effects[f]) {
                shifts[f] -= effect / effects[f].length;
            }
            shifts[0] -= shifts[f];
        }
        Map<String, Map<String, Double>> byColumn = new LinkedHashMap<>();
        for (int f = 0; f < effects.length; f++) {
            Map<String, Double> levels = new LinkedHashMap<>();
            for (int level = 0; level < effects[f].length; level++) {
                levels.put(factors.get(f).levels().get(level), effects[f][level] + shifts[f]);
            }
            byColumn.put(factors.get(f).label(), levels);
        }
        return new Effects(byColumn);
    }

    static Effects read(Fields fields) {
        return fields.has("effects")
                ? new Effects(fields.each("effects", (levels, field) -> Fields.each(levels, field, Fields::number)))
                : NONE;
    }

    public boolean isEmpty() {
        return byColumn.isEmpty();
    }

    /**
     * Adds each used row's effects to its sum.
     *
     * @throws BadInputException if a row has a level that the fit never saw
     */
    void addTo(double[] sums, Table table, UsedRows rows) {
        byColumn.forEach((column, levels) -> {
            int[] codes = Factor.encode(new Expression.Name(column), table, rows, new ArrayList<>(levels.keySet()))
                    .codes();
            double[] values =
                    levels.values().stream().mapToDouble(Double::doubleValue).toArray();
            for (int i = 0; i < sums.length; i++) {
                sums[i] += values[codes[i]];
            }
        });
    }
}
