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

    /**
     * Returns twice the log likelihood of a fit's residuals in some unit, as a mixture of normal errors and outliers, less ln n
     * for each coefficient and each term of the variance function.
     */
    static double penalisedLikelihood(OutlierTest fit, double unit) {
        int n = fit.design().n();
        OutlierLaw outliers = of(fit, unit);
        // The scale of maximum likelihood.
        double scale = fit.scale()
                / unit
                * Math.sqrt(
                        (double) fit.degreesOfFreedom() / (n - fit.anomalies().cardinality()));
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double size = Math.abs(fit.residuals()[i]) < LARGEST * unit ? fit.residuals()[i] / unit : LARGEST;
            double deviation = scale * fit.spread().at(i);
            sum += Math.log(Math.exp(-Math.pow(size / deviation, 2) / 2) / deviation + outliers.odds(size));
        }
        return 2 * sum - (fit.design().p() + fit.spread().terms().size()) * Math.log(n);
    }

    /** Returns their density at a size, as a multiple of that of the normal errors at 0. */
    double odds(double size) {
        return SHARE
                / (1 - SHARE)
                / Math.sqrt(2 * Math.PI)
                * (NEAR / (NEAR * NEAR + size * size) + gross / (gross * gross + size * size));
    }
}
