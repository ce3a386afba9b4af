package lts.model.subset;

import java.util.List;
import java.util.Objects;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.api.SubsetMinimizer;
import lts.model.design.Measurements;
import lts.model.design.Selection;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/** The choices that {@link Mcd} and {@link OutlierSearch} share. */
record Search(
        Solvers solvers,
        @Nullable String minimizerId,
        Settings settings,
        @Nullable String where) {
    Measurements measure(Table table, List<String> columns) {
        return Measurements.of(Selection.of(table, where), columns);
    }

    Search withWhere(String condition) {
        return new Search(solvers, minimizerId, settings, Objects.requireNonNull(condition));
    }

    SubsetMinimizer minimizer() {
        return minimizerId != null
                ? solvers.minimizer(minimizerId)
                : solvers.defaultMinimizer()
                        .orElseThrow(() -> new BadInputException(
                                "no subset minimizer is installed; add lts-heuristics to the path"));
    }

    /** Returns the settings with the providers in which the minimizer looks up its kinds of start. */
    Settings forMinimizer() {
        return settings.withSolversIfAbsent(solvers);
    }

    Search withMinimizer(String id) {
        solvers.minimizer(id);
        return new Search(solvers, id, settings, where);
    }

    Search withSettings(Settings next) {
        return new Search(solvers, minimizerId, next, where);
    }

    /** Refuses a minimizer or its parameters for a result that needs no search, rather than ignore them. */
    void refuseChoices(String result) {
        if (minimizerId != null || !settings.parameters().isEmpty()) {
            String unused = minimizerId != null
                    ? "the minimizer '" + minimizerId
                    : "the parameter '"
                            + settings.parameters().keySet().iterator().next();
            throw new BadInputException(
                    result + " needs no search, so " + unused + "' would have no effect; leave it out");
        }
    }
}
