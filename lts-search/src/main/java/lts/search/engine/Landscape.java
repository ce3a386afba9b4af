package lts.search.engine;

import java.util.List;
import java.util.Optional;
import lts.linalg.data.Workers;
import lts.search.shape.StandardPoints;
import lts.search.step.Candidate;

/** One estimator's cost on one set of rows. Immutable; the work is done by its walkers. */
public interface Landscape {
    int rows();

    /** Returns how many rows determine a fit. */
    int dimension();

    /** Returns how many rows a fit must suit: h, or about half. */
    int kept();

    /** Returns the rows as points for the kinds of start, if they are such. */
    Optional<StandardPoints> points();

    /** Returns the starts that the estimator brings itself. */
    default List<Candidate> ownStarts() {
        return List.of();
    }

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
        return candidate.coefficients();
    }
}
