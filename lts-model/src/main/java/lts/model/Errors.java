package lts.model;

import java.util.Locale;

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
    BOOTSTRAP,
    /** For {@code auto}, S, tau, MM and SMDM, errors that allow for serial correlation; see {@link RobustRegression#withTime}. */
    HAC;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
