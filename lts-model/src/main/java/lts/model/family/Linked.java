package lts.model.family;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Remedy;
import lts.api.ResponseFamily;
import lts.model.statistics.Student;

/** The family of a generalised linear model. Its models have an error scale of 0, so that a margin is that of the mean alone. */
record Linked(String id, ResponseFamily.Support values, Supplier<ResponseFamily> source) implements Family {
    /** The error of the predictor is integrated out on a grid of this step and reach, in its standard errors. */
    private static final double STEP = 0.5;

    private static final int REACH = 8;

    /** An error below this share of a response's own standard deviation widens an interval by under 0.1%, and is left out. */
    private static final double NEGLIGIBLE = 0.04;

    private static final double PRECISION = 1e-7;
    private static final int MOST_BISECTIONS = 200;

    @Override
    public Optional<ResponseFamily.Support> support() {
        return Optional.of(values);
    }

    @Override
    public Optional<ResponseFamily> law() {
        return Optional.of(source.get());
    }

    @Override
    public double mean(double predictor) {
        return values.mean(predictor);
    }

    @Override
    public double predictor(double mean) {
        return values.predictor(Math.max(0, isShare() ? Math.min(1, mean) : mean));
    }

    private boolean isShare() {
        return values == ResponseFamily.Support.SUCCESSES;
    }

    @Override
    public double residual(double onLink, double observed, DoubleSupplier mean) {
        return observed - mean.getAsDouble();
    }

    @Override
    public double deviation(double onLink, DoubleSupplier mean) {
        return onLink * values.slope(mean.getAsDouble());
    }

    /** A share that is asked for, such as the half of an LD50, has no error of its own. */
    @Override
    public double readingVariance(double predictor, double dispersion) {
        double mean = mean(predictor);
        return isShare() ? 0 : source.get().laws().get(0).variance(mean, 1, dispersion) / mean / mean;
    }

    /** Bisects the distribution function of a new response, averaged over a normal error of its predictor. */
    @Override
    public double predictionEnd(double predictor, double margin, double level, double dispersion) {
        if (isShare()) {
            throw new BadInputException(
                    "no-prediction-interval",
                    Message.of("a new response of a binomial model is a yes or a no, which has no interval")
                            .advising("; for that of its chance, use ")
                            .remedy(Remedy.of("interval", "confidence")));
        }
        double error = Math.abs(margin) / Student.quantile(level, Student.INFINITE);
        if (!(mean(predictor - REACH * STEP * error) > 0 && Double.isFinite(mean(predictor + REACH * STEP * error)))) {
            return Double.NaN;
        }
        ResponseFamily law = source.get().laws().get(0);
        int reach = error * error < NEGLIGIBLE * NEGLIGIBLE * readingVariance(predictor, dispersion) ? 0 : REACH;
        double[] means = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(k -> mean(predictor + k * STEP * error))
                .toArray();
        double[] weights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(k -> Math.exp(-k * k * STEP * STEP / 2))
                .toArray();
        double wanted =
                (1 + Math.copySign(level, margin)) / 2 * Arrays.stream(weights).sum();
        boolean whole = values == ResponseFamily.Support.COUNTS;
        double low = whole ? -1 : 0;
        double high = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_BISECTIONS && high - low > Math.max(whole ? 1 : 0, PRECISION * low); k++) {
            double middle =
                    Double.isFinite(high) ? (low + high) / 2 : Math.max(2 * low + (whole ? 1 : 0), means[reach]);
            double y = whole ? Math.floor(middle) : middle;
            double below = 0;
            for (int node = 0; node < means.length; node++) {
                below += weights[node] * law.tail(y, means[node], 1, dispersion, false);
            }
            low = below < wanted ? y : low;
            high = below < wanted ? high : y;
        }
        return high;
    }
}
