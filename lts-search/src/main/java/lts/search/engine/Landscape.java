package lts.search.engine;

import lts.linalg.data.Workers;

/** One estimator's cost on one set of rows. Immutable; the work is done by its walkers. */
public interface Landscape {
    int rows();

    /** Returns how many rows determine a fit. */
    int dimension();

    /** Returns a workspace for one thread, which may spread its passes over the given workers. */
    Walker walker(Workers workers);

    default boolean canSample() {
        return true;
    }

    /** Returns the same cost on some of the rows, given in ascending order. */
    Landscape sample(int[] rows);

    /** Converts a cost to the objective that users see. */
    double objective(double cost);

    /** Returns the coordinates in which candidates are clustered. */
    default double[] position(Candidate candidate) {
        return candidate.point();
    }
}
