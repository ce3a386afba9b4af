package lts.model;

/** How a fit's standard errors are found. The estimates are the same for each. Later releases may add constants. */
public enum Errors {
    /** The estimator's own. For LTS they allow for the choice of rows, and are calibrated for small samples. */
    DEFAULT,

    /** For LTS, those of least squares on the rows that are not outliers, as R's robustbase gives. They are too small. */
    NAIVE
}
