package lts.search.engine;

import java.util.List;
import lts.api.Certificate;
import lts.search.step.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * The end of a search.
 *
 * @param minima the distinct minima on all the rows, best first; never empty
 * @param rival one of them that is nearly as good as the best and calls other rows outliers, or null
 * @param cleanChance see {@link Certificate#cleanChance}
 */
public record Outcome(
        List<Minimum> minima, @Nullable Minimum rival, Certificate.Multistart evidence, double cleanChance) {
    public Candidate best() {
        return minima.get(0).candidate();
    }

    /** Returns a claim about the best minimum with what the search can add to it. */
    public Certificate describe(Certificate claim) {
        return claim.withMultistart(evidence)
                .withCleanChance(cleanChance)
                .withStartKind(minima.get(0).origin());
    }
}
