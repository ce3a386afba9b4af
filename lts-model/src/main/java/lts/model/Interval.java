package lts.model;

/** What the interval of a prediction is to cover. */
public enum Interval {
    /** The mean response at the row's regressors. */
    CONFIDENCE,

    /** A new response there, with a normal error: not a future outlier. */
    PREDICTION
}
