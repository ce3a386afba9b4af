package lts.model.anomaly;

import java.util.BitSet;
import java.util.Optional;
import lts.model.statistics.CleanRows;
import lts.model.statistics.Consistency;

/**
 * The rounds of the outlier test: least squares on the rows that are in, then a test of every row, until the anomalies stay
 * the same. It sees the rows only through counts, so they may be in memory or on a cluster. For one use.
 */
public final class OutlierRounds {
    /** The anomalies settle in a few rounds, unless a row at the threshold goes in and out for ever. */
    private static final int MOST_ROUNDS = 25;

    /** Unless the fit is the estimate, a round that changes under this share of the rows is the last: the next would move no p-value. */
    private static final double SETTLED = 0.0005;

    /** Changing k rows moves each t by about 3&radic;(kp)/n, so a table of this length allows a larger share. */
    private static final int LONG = 200_000;

    private static final double LONG_SETTLED = 0.005;

    /** Rows of which some are out of the fit. */
    public interface Rows {
        /**
         * Fits the rows that are in, tests all, and leaves out those that fail.
         *
         * @param truncation the factor that makes the fitted rows' variance consistent, unless they are all the rows
         * @param onlyAcquit whether the rows that are in must stay in
         */
        Round next(double truncation, boolean onlyAcquit);
    }

    /** The number of anomalies after a round, and that of the rows that changed sides; 0 if no further round can help. */
    public record Round(long anomalies, long changed) {
        static Round between(BitSet before, BitSet after) {
            BitSet changed = (BitSet) before.clone();
            changed.xor(after);
            return new Round(after.cardinality(), changed.cardinality());
        }
    }

    private final Rows rows;
    private final long n;
    private final double rate;
    private final long slack;

    /** Prepares the rounds at a false discovery rate; {@code exactly} allows no row to change in the last. */
    public OutlierRounds(Rows rows, long n, double rate, boolean exactly) {
        this.rows = rows;
        this.n = n;
        this.rate = rate;
        this.slack = exactly ? 0 : (long) (n * (n < LONG ? SETTLED : LONG_SETTLED));
    }

    /** Returns the band about a robust fit of p coefficients whose rows are in at first; empty if it leaves nothing to measure by. */
    public static Optional<CleanRows> firstBand(CleanRows.Residuals residuals, double scale, long n, int p) {
        double limit = Consistency.CUTOFF * scale;
        return Optional.of(new CleanRows(residuals.within(limit), limit, p))
                .filter(clean -> limit > 0 && clean.degreesOfFreedom() > 0)
                .map(clean -> clean.widened(n, residuals));
    }

    /**
     * Runs the rounds. If they cycle, rows may from then on only return, so that each anomaly fails the last test.
     *
     * @param firstReach the half-width, in standard deviations, of the band that holds the rows which are in
     */
    public void settle(double firstReach) {
        settleFrom(truncation(firstReach));
    }

    /** Does the same, given the first round's factor for consistency. */
    void settleFrom(double firstTruncation) {
        double truncation = firstTruncation;
        long before = Long.MAX_VALUE;
        for (int count = 0; ; count++) {
            boolean cycles = count >= MOST_ROUNDS;
            Round round = rows.next(truncation, cycles);
            if (round.changed <= slack || (cycles && round.anomalies >= before)) {
                return;
            }
            before = cycles ? round.anomalies : before;
            truncation = truncation(reach(round.anomalies, n, rate));
        }
    }

    private static double truncation(double reach) {
        return Consistency.share(reach) / Consistency.squares(reach);
    }

    /** Returns the size of a normal error below which the rule rejects none, whatever the others. */
    static double leastReach(double rate) {
        return reach(0, 1, rate);
    }

    /** Returns the size of a normal error from which the rule of Benjamini and Hochberg would reject one more row. */
    static double reach(long anomalies, long n, double rate) {
        return Math.sqrt(Consistency.quantile(1, 1 - Math.max(Math.ulp(1.0), rate * (anomalies + 1) / n)));
    }
}
