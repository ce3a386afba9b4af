package lts.exact.proof;

import java.util.function.DoublePredicate;

/**
 * Gives a depth-first search a lower bound at any time. Such a search proves nothing until it ends, so it is run against
 * a rising share of the incumbent's cost. The share rises so that each round takes several times the work of the one
 * before, which keeps the earlier rounds' part of the total small.
 */
public final class Rounds {

    /** So low a share is refuted almost at once, which gives an early stop some bound. */
    private static final double FIRST_SHARE = 0.02;

    /** A round with less of a gap than this costs as much as the last, which is run in its place. */
    private static final double LAST_GAP = 0.002;

    /** Intended ratio of a round's work to that of the one before: the earlier ones then add a quarter. */
    private static final double GROWTH = 5;

    /** The first step in the share's logit, taken before any growth has been seen. */
    private static final double FIRST_STRIDE = 1.5;

    /** One round's growth is a noisy guide, so it changes the stride by no less than this factor. */
    private static final double MOST_SHORTENING = 0.5;

    /** And by no more than this one. */
    private static final double MOST_LENGTHENING = 2.5;

    /** Keeps the logarithm of the growth positive where a round was no dearer than the one before. */
    private static final double LEAST_GROWTH = 1.01;

    private Rounds() {}

    /**
     * Runs rounds down to a gap.
     *
     * @param refute given a share, shows that no fit costs less than that share of the incumbent, or returns false
     */
    public static void run(Proof proof, double gap, DoublePredicate refute) {
        double goal = 1 - Math.max(gap, Proof.CLOSED);
        double logit = Math.log(FIRST_SHARE / (1 - FIRST_SHARE));
        double stride = FIRST_STRIDE;
        long previous = 0;
        while (true) {
            double share = 1 / (1 + Math.exp(-logit));
            share = share > 1 - LAST_GAP ? goal : Math.min(share, goal);
            long before = proof.work();
            if (!refute.test(share)) {
                return;
            }
            proof.establish(share);
            if (share == goal) {
                return;
            }
            long spent = proof.work() - before;
            if (previous > 0) {
                double growth = Math.max(LEAST_GROWTH, (double) spent / previous);
                stride *= Math.max(MOST_SHORTENING, Math.min(MOST_LENGTHENING, Math.log(GROWTH) / Math.log(growth)));
            }
            logit += stride;
            previous = spent;
        }
    }

    /** Runs only the last round: for an attempt that is of no use unless it succeeds. */
    public static void runLast(Proof proof, DoublePredicate refute) {
        if (refute.test(1 - Proof.CLOSED)) {
            proof.establish(1 - Proof.CLOSED);
        }
    }
}
