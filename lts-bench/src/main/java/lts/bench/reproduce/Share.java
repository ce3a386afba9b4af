package lts.bench.reproduce;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** How often something happened in a number of replications. */
record Share(int hits, int count) {
    /** The chance of a normal deviate above 3. */
    private static final double TAIL = 0.00135;

    static <T> Share of(List<T> trials, Predicate<T> event) {
        return new Share((int) trials.stream().filter(event).count(), trials.size());
    }

    /** Applies Fisher's exact test, as shares near 0 and 100% have no useful standard error. */
    boolean differsFrom(double publishedPercent, int publishedCount) {
        int all = hits + (int) Math.round(publishedPercent * publishedCount / 100);
        HypergeometricDistribution law = HypergeometricDistribution.of(count + publishedCount, all, count);
        return Math.min(law.cumulativeProbability(hits), law.survivalProbability(hits - 1)) < TAIL;
    }

    /** Returns a cell that compares this with a percentage of {@code publishedCount} samples. */
    String beside(String published, int publishedCount) {
        String cell = published + " / " + this;
        return differsFrom(Double.parseDouble(published), publishedCount) ? "**" + cell + "**" : cell;
    }

    /** Shows the percentage and its standard error. */
    @Override
    public String toString() {
        double share = (double) hits / count;
        return String.format(Locale.ROOT, "%.0f ± %.0f", 100 * share, 100 * Math.sqrt(share * (1 - share) / count));
    }
}
