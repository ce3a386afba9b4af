package lts.model;

import java.util.Locale;

/** What a row is, by its residual and by the robust distance of its regressors (Rousseeuw and Van Zomeren 1990). */
public enum RowClass {
    /** A small residual, and ordinary regressors or no distance. */
    REGULAR,
    /** A large residual, and ordinary regressors. */
    VERTICAL_OUTLIER,
    /** A small residual, and outlying regressors. */
    GOOD_LEVERAGE,
    /** A large residual, and outlying regressors. */
    BAD_LEVERAGE,
    /** A large residual, where the distances could not be had. */
    OUTLIER,
    /** A row that was not used, for a missing value or a weight of 0. */
    DROPPED;

    /** Returns the name used in reports, such as {@code bad leverage}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
