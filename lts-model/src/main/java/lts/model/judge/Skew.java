package lts.model.judge;

import java.util.List;
import lts.api.Notice;
import lts.model.finish.Finished;
import lts.model.statistics.Consistency;
import lts.model.text.Words;

/** Says that the errors are skewed, by the test of D'Agostino (1970). */
public final class Skew implements Check {
    /** The skewness from which it matters: the mean is then a tenth of a deviation from the median. */
    private static final double MATTERS = 0.5;

    /** Minimum number of rows for the test's normal approximation. */
    private static final int FEWEST_ROWS = 8;

    static double size(Evidence evidence) {
        return Math.abs(skewness(evidence.residuals));
    }

    /** Returns the skewness, or 0 unless it matters and is significant. */
    public static double skewness(double[] values) {
        double n = values.length;
        double mean = 0;
        for (double value : values) {
            mean += value / n;
        }
        double second = 0;
        double third = 0;
        for (double value : values) {
            second += (value - mean) * (value - mean) / n;
            third += (value - mean) * (value - mean) * (value - mean) / n;
        }
        double skewness = third / Math.pow(second, 1.5);
        if (n < FEWEST_ROWS || !(Math.abs(skewness) >= MATTERS)) {
            return 0;
        }
        double kurtosis = 3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
        double w = Math.sqrt(2 * (kurtosis - 1)) - 1;
        double y = Math.abs(skewness) * Math.sqrt((n + 1) * (n + 3) / (6 * (n - 2)) * (w - 1) / 2);
        double z = Math.log(y + Math.hypot(y, 1)) / Math.sqrt(Math.log(w) / 2);
        return z * z > Consistency.quantile(1, 1 - LEVEL) ? skewness : 0;
    }

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        double skewness = skewness(evidence.residuals);
        if (skewness == 0) {
            return List.of();
        }
        String response = evidence.design.formula().response().label();
        return List.of(Notice.finding(
                        "skew",
                        "the errors of " + response + " have a long " + (skewness > 0 ? "upper" : "lower")
                                + " tail (skewness " + Words.number(skewness, 2)
                                + (fit.isAuto()
                                                && evidence.outlierTest
                                                        .anomalies()
                                                        .isEmpty()
                                        ? "), so intervals for new values are too short on that side"
                                        : "), so the fit follows the typical row and not the mean, and anomalies on that side may be only the tail"))
                .withColumns(List.of(response))
                .withRemedies(Rewrites.best(evidence, evidence.logarithms.get(), Skew::size)));
    }
}
