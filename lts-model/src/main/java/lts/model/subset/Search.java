package lts.model.subset;

import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.api.SubsetMinimizer;
import org.jspecify.annotations.Nullable;

/** The choices that {@link Mcd} and {@link OutlierSearch} share. */
record Search(Solvers solvers, @Nullable String minimizerId, Settings settings) {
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
        return new Search(solvers, id, settings);
    }

    Search withSettings(Settings next) {
        return new Search(solvers, minimizerId, next);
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
