package lts.search.engine;

import java.util.SplittableRandom;
import lts.search.step.Candidate;

/**
 * An estimator's steps, over a workspace that belongs to one thread. Each result depends on the arguments alone and never
 * on earlier calls, which is what makes a search independent of its threads.
 */
public interface Walker {
    /** Samples the candidate with the given number, from its own stream. Its cost need not be known yet. */
    Candidate start(long number, SplittableRandom random);

    /** Returns the candidate that a proposed subset leads to after the given number of steps. */
    Candidate startFrom(int[] rows, int steps);

    /** Takes a candidate from {@link #startFrom} further in the same way. */
    default Candidate follow(Candidate from, int steps) {
        return improve(from, steps, Double.POSITIVE_INFINITY);
    }

    /** Takes a few local steps and finds the cost.
     *
     * @param bar a cost above this is of no use, so the walker may say infinity as soon as it knows
     */
    Candidate improve(Candidate from, int steps, double bar);

    /** Takes local steps until they stop helping. */
    Candidate refine(Candidate from);

    /** Returns true if the estimator can report a minimum of a sample without refining it on all the rows. */
    default boolean mayEndOnSample() {
        return false;
    }

    /** Applies a stronger and dearer search to a refined candidate, if the estimator has one. */
    default Candidate polish(Candidate refined) {
        return refined;
    }

    /** Samples a candidate from the rows that a refined one fits well. */
    Candidate startNear(Candidate refined, SplittableRandom random);

    /** Returns how badly a candidate fits each row, as magnitudes, in an array that the next call may overwrite. */
    double[] misfits(Candidate candidate);

    /** Returns the rise in a candidate's cost that doubling the variance of its misfits would cause, to first order. */
    double sensitivity(Candidate candidate);

    /** Returns the difference in cost beside which the spread among minima is large or small. */
    default double costScale(Candidate candidate) {
        return sensitivity(candidate);
    }

    /** Returns the rows visited so far, a measure of work that does not depend on the machine. */
    long work();
}
