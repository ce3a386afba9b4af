package lts.model.finish;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.statistics.Consistency;
import lts.model.statistics.SmallSample;

/**
 * The raw and the reweighted scale of LTS, from sums of squares, with robustbase's factors.
 *
 * @param p the number of coefficients, the intercept included
 */
public record TrimmedScales(long n, int p, long h, boolean intercept, double alpha) {
    /** Refuses so few rows that trimming leaves nothing to judge a fit by. */
    public TrimmedScales {
        if (n <= 2L * p && h < n) {
            throw new BadInputException(
                    "too-few-rows",
                    Message.of("too few rows: trimming with " + p + " coefficients needs more than " + 2 * p
                                    + " rows, but there are " + n)
                            .advising("; use fewer regressors, or alpha 1 for least squares")
                            .offering(Remedy.of("alpha", "1")));
        }
    }

    private int slopes() {
        return p - (intercept ? 1 : 0);
    }

    /** Takes the sum of the h smallest squared residuals. */
    public double raw(double squares, List<Notice> warnings) {
        return h == n
                ? Math.sqrt(squares / (n - p))
                : Math.sqrt(squares / h * Consistency.factor(1, (double) h / n))
                        * SmallSample.orOne(SmallSample.lts(n, slopes(), intercept, alpha, false), "raw", warnings);
    }

    /** Takes the residual sum of squares of least squares on the rows within the cutoff, and their number. */
    public double reweighted(double squares, long kept, List<Notice> warnings) {
        double plain = Math.sqrt(squares / (kept - 1) * (slopes() == 0 ? kept / (kept - 1.0) : 1));
        return kept == n
                ? plain
                : plain
                        * Math.sqrt(Consistency.factor(1, (double) kept / n))
                        * SmallSample.orOne(
                                SmallSample.lts(n, slopes(), intercept, alpha, true), "reweighted", warnings);
    }
}
