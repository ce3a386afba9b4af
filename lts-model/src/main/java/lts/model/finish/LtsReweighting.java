package lts.model.finish;

import java.util.List;
import lts.api.Notice;
import lts.model.statistics.Consistency;
import lts.model.statistics.Window;

/**
 * The reweighting of LTS as robustbase does it: least squares on the rows whose residuals are within the cutoff of a
 * trimmed scale. It sees the rows only through sums, so they may be in memory or on a cluster.
 */
public record LtsReweighting(double rawScale, double scale) {
    /** Rows with a present fit, which begins as the raw one. */
    public interface Rows {
        /** Returns the sum of the h smallest squared residuals. */
        double trimmedSquares();

        /** Tells whether the residuals of these rows, which fit best, are no more than rounding errors. */
        boolean isExact(Window best);

        /** Moves to least squares on the rows whose residuals are within a limit, and returns their new residuals' sum. */
        Window refit(double limit);
    }

    /** Moves the rows to the final fit, and returns the scales. */
    public static LtsReweighting of(Rows rows, TrimmedScales scales, List<Notice> warnings) {
        Window trimmed = new Window(scales.h(), rows.trimmedSquares());
        double raw = rows.isExact(trimmed) ? 0 : scales.raw(trimmed.squares(), warnings);
        if (raw == 0 || scales.h() == scales.n()) {
            return new LtsReweighting(raw, raw);
        }
        Window kept = rows.refit(Consistency.CUTOFF * raw);
        if (kept.count() > scales.n() / 2 && rows.isExact(kept)) {
            return new LtsReweighting(raw, 0);
        }
        return new LtsReweighting(
                raw, kept.count() <= scales.p() ? raw : scales.reweighted(kept.squares(), kept.count(), warnings));
    }
}
