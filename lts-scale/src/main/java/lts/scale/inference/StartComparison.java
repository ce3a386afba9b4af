package lts.scale.inference;

import java.util.Optional;
import lts.api.Notice;

/**
 * Notices an M-step that has left its robust start for the outliers. A slowly redescending &psi; gives a group of leverage
 * points a little weight; the fit leans towards them, which gives them more, until it passes through them.
 */
public final class StartComparison {
    /**
     * A row this many final scales from the start is an outlier beyond the start's own noise, which is large where there are
     * few rows for each coefficient.
     */
    private static final double FAR = 6;

    /** Within this many scales of the final fit, a row is among the ordinary ones. */
    private static final double NEAR = 2.5;

    private StartComparison() {}

    /** Returns a warning if rows that were far from the start are near the final fit. */
    public static Optional<Notice> warning(double[] startResiduals, double[] finalResiduals, int n, double scale) {
        int joined = 0;
        for (int i = 0; i < n; i++) {
            joined += Math.abs(startResiduals[i]) > FAR * scale && Math.abs(finalResiduals[i]) < NEAR * scale ? 1 : 0;
        }
        return joined == 0
                ? Optional.empty()
                : Optional.of(
                        Notice.warning(
                                "left-start",
                                "the final fit has left its robust start, and passes near " + joined
                                        + (joined == 1
                                                ? " row that the start rejects as an outlier"
                                                : " rows that the start rejects as outliers")
                                        + "; compare the raw coefficients, and try the estimator mm with its default rho, or a lower efficiency"));
    }
}
