package lts.search.engine;

import java.util.List;
import lts.api.Certificate;

/**
 * The end of a search.
 *
 * @param minima the distinct minima on all the rows, best first; never empty
 */
public record Outcome(List<Candidate> minima, Certificate.Multistart evidence) {
    public Candidate best() {
        return minima.get(0);
    }
}
