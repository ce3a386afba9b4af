package lts.search.engine;

import java.util.List;
import lts.api.StartKind;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one search.
 *
 * @param seed the settings' seed if there are random starts, and otherwise a constant
 * @param starts the most random candidates to sample
 * @param kinds the kinds of start that are taken from the shape of the data
 * @param complements whether the rows that the best of those reject are starts too
 * @param steps the local steps that every random candidate gets
 * @param race whether every candidate gets just one step at first, and only the leaders get {@code steps} more
 * @param keep how many of the best of each batch are refined
 * @param batch the candidates sampled between two looks at the stopping rule
 * @param threshold the posterior probability at which to stop; above 1 for never
 * @param groupRows the rows in each group of the nested extension, or 0 for no nesting
 * @param groups the most groups
 * @param effort the multiplier of the work for restarts; 0 for none
 * @param patience the failed restarts in a row that end a chain
 * @param firstPatience the same for the first few chains
 * @param cleanStart whether a fit that has the right rows out is enough, so that it need not be a minimum
 */
public record Plan(
        long seed,
        int starts,
        List<StartKind> kinds,
        boolean complements,
        int steps,
        boolean race,
        int keep,
        int batch,
        double threshold,
        int groupRows,
        int groups,
        Clustering.@Nullable Rule clustering,
        double effort,
        int patience,
        int firstPatience,
        boolean cleanStart) {
    /** Returns this plan with the same patience for all its chains. */
    public Plan withPatience(int failures) {
        return new Plan(
                seed,
                starts,
                kinds,
                complements,
                steps,
                race,
                keep,
                batch,
                threshold,
                groupRows,
                groups,
                clustering,
                effort,
                failures,
                failures,
                cleanStart);
    }
}
