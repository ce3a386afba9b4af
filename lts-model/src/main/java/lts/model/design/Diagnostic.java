package lts.model.design;

/** A check of a fit that only some {@linkplain ModelKind kinds of model} have. */
public enum Diagnostic {
    /** All that takes errors to be normal: skew, spread, clipped residuals, logarithms of the response. */
    NORMAL_ERRORS,
    /** Coefficients that the kept rows do not determine. */
    IDENTIFIABILITY,
    /** Logarithms and splines, tried as remedies. */
    OTHER_TERMS,
    /** A standard deviation that is a power of the mean. */
    POWER_OF_MEAN,
    /** A dose whose replicates are all rejected, or have a variance of their own. */
    DOSES,
    /** Rows without a fitted value. */
    UNDEFINED_ROWS,
    /** The rows that are tested also selected the regressors. */
    SELECTION
}
