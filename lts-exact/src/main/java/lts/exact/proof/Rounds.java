package lts.exact.proof;

import java.util.function.DoublePredicate;

/**
 * Gives a depth-first search a lower bound at any time. Such a search proves nothing until it ends, so it is run against
 * a rising share of the incumbent's cost. The share rises so that each round takes several times the work of the one
 * before, which keeps the earlier rounds' part of the total small.
 */
public final class Rounds {
    private static final double FIRST_SHARE = 0.02;
    private static final double LAST_GAP = 0.002;

    private Rounds() {}

    /**
     * Runs rounds down to a gap.
     *
     * @param refute given a share, shows that no fit costs less than that share of the incumbent, or returns false
     */
    public static void run(Proof proof, double gap, DoublePredicate refute) {
        double goal = 1 - Math.max(gap, Proof.CLOSED);
        double logit = Math.log(FIRST_SHARE / (1 - FIRST_SHARE));
        double stride = 1.5;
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
                stride *=
                        Math.max(0.5, Math.min(2.5, Math.log(5) / Math.log(Math.max(1.01, (double) spent / previous))));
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
