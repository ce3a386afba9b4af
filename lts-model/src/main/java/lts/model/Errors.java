package lts.model;

import lts.api.BadInputException;
import lts.api.SolverInfo;
import lts.model.design.PanelColumns;
import lts.model.statistics.ResampledErrors;

/** How a fit's standard errors are found. The estimates are the same for each. Later releases may add constants. */
public enum Errors {
    /** The estimator's own. For LTS they allow for the choice of rows, and are calibrated for small samples. */
    DEFAULT,

    /** For LTS, those of least squares on the rows that are not outliers, as R's robustbase gives. They are too small. */
    NAIVE,

    /**
     * For S, tau, MM and SMDM, the fast and robust bootstrap of Salibian-Barrera and Zamar, from 1,000 resamples of the rows or
     * of the {@linkplain RobustRegression#withCluster clusters}.
     */
    BOOTSTRAP;

    /** Refuses, before any work is done, what is known not to go together. */
    void check(SolverInfo solver, PanelColumns panel) {
        if ((this == BOOTSTRAP || panel.cluster() != null)
                && (solver.isPenalised() || solver.estimator().equals("lts"))) {
            throw ResampledErrors.refusal(this == BOOTSTRAP);
        }
        if (this == BOOTSTRAP && panel.cluster() == null && !panel.absorbed().isEmpty()) {
            throw new BadInputException(
                    "with absorbed factors the bootstrap must draw whole clusters; name a column for them, such as '"
                            + panel.absorbed().get(0) + "'");
        }
    }
}
