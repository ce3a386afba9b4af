package lts.api;

import java.util.List;

/** The service that minimises a {@link SubsetFunction} over h-subsets. Implementations are stateless. */
public interface SubsetMinimizer {
    /** Describes this minimizer. Its estimator is {@code subset}. */
    SolverInfo info();

    /**
     * Searches for the h rows with the lowest value.
     *
     * @return the distinct candidate minima that were found, best first; never empty
     * @throws BadInputException if a parameter is wrong, or h is not between 1 and n
     */
    List<SubsetMinimum> minimize(SubsetFunction function, int h, Settings settings);
}
