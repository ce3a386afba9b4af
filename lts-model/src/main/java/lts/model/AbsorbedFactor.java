package lts.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lts.model.design.AbsorbedChecks;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.saved.Effects;
import lts.model.text.Words;

/** A factor whose levels' effects a fit absorbed. Immutable. */
public final class AbsorbedFactor {
    private final String column;
    private final int levels;
    private final List<String> oneRowLevels;
    private final Supplier<Effects> effects;

    /** The effects are named only if someone asks, as there may be very many. */
    AbsorbedFactor(Factor factor, Supplier<Effects> effects) {
        this.column = factor.label();
        this.levels = factor.levels().size();
        this.oneRowLevels = List.copyOf(AbsorbedChecks.oneRowLevels(factor));
        this.effects = effects;
    }

    /** Returns the name of its column. */
    public String column() {
        return column;
    }

    /** Returns the number of its levels among the rows used. */
    public int levels() {
        return levels;
    }

    /** Returns the levels that have only one row. Such a row has the residual 0, and says nothing of the slopes. */
    public List<String> oneRowLevels() {
        return oneRowLevels;
    }

    /** Returns each level's effect. The first factor's include the intercept, and each later factor's have the mean 0. */
    public Map<String, Double> effects() {
        return effects.get().byColumn().getOrDefault(column, Map.of());
    }

    @Override
    public String toString() {
        return Words.printable(column) + " (" + Words.count(levels, "level")
                + (oneRowLevels.isEmpty() ? "" : ", " + oneRowLevels.size() + " of one row") + ")";
    }

    static List<AbsorbedFactor> all(Finished fit) {
        return fit.design().kind().absorbed().stream()
                .map(factor -> new AbsorbedFactor(factor, () -> Effects.of(fit)))
                .toList();
    }
}
