package lts.model.anomaly;

import java.util.Arrays;
import lts.model.statistics.Ranks;

/**
 * The outliers' part of a mixture with normal errors. Half of them follow Cauchy's law at five typical standard deviations,
 * and half at the size of the known anomalies, so that one more gross error is no evidence of a wide spread.
 *
 * @param gross that second scale, in typical standard deviations
 */
record OutlierLaw(double gross) {
    /** Larger residuals are cut to this, so that their squares are finite. */
    static final double LARGEST = 1e12;

    /** The share of outliers. Were it estimated, half of the rows could be put down to them in place of a noisy level. */
    private static final double SHARE = 0.05;

    private static final double NEAR = 5;

    /** Takes the median size of a test's anomalies, given the typical standard deviation. */
    static OutlierLaw of(OutlierTest test, double unit) {
        double median = Ranks.median(Arrays.stream(test.sample())
                .filter(test.anomalies()::get)
                .mapToDouble(i -> Math.abs(test.residuals()[i]) / unit)
                .toArray());
        return new OutlierLaw(median > NEAR ? Math.min(LARGEST, median) : NEAR);
    }

    /** Returns their density at a size, as a multiple of that of the normal errors at 0. */
    double odds(double size) {
        return SHARE
                / (1 - SHARE)
                / Math.sqrt(2 * Math.PI)
                * (NEAR / (NEAR * NEAR + size * size) + gross / (gross * gross + size * size));
    }
}
