package lts.bench.reproduce;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The mean of a measure over replications, with its standard error. */
record Mean(double value, double error, int count) {
    static <T> Mean of(List<T> trials, ToDoubleFunction<T> measure) {
        double[] values = trials.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
        return new Mean(mean, Math.sqrt(squares / (values.length - 1) / values.length), values.length);
    }

    /** Returns this mean with the error that a standard deviation implies, if that is more than its own. */
    Mean withDeviationAtLeast(double deviation) {
        return new Mean(value, Math.max(error, deviation / Math.sqrt(count)), count);
    }

    /**
     * Returns true if a published mean is more than three standard errors away, after allowing for its rounding. The paper's
     * samples are taken to vary as ours do.
     */
    boolean differsFrom(String published, int publishedCount) {
        BigDecimal figure = new BigDecimal(published);
        return Math.abs(value - figure.doubleValue()) - figure.ulp().doubleValue() / 2
                > 3 * error * Math.sqrt(1 + (double) count / publishedCount);
    }

    /** Returns a cell that compares this with a mean of {@code publishedCount} samples. */
    String beside(String published, int publishedCount) {
        String cell = published + " / " + text(new BigDecimal(published).scale());
        return differsFrom(published, publishedCount) ? "**" + cell + "**" : cell;
    }

    /** Returns a cell without a verdict, for figures such as times that are not expected to be equal. */
    String beside(String published) {
        return published + " / " + this;
    }

    String text(int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f ± %." + decimals + "f", value, error);
    }

    /** Shows about three digits. */
    @Override
    public String toString() {
        return text(value > 0 ? (int) Math.max(0, 2 - Math.floor(Math.log10(value))) : 0);
    }
}
