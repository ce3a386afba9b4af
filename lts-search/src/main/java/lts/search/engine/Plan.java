package lts.search.engine;

import org.jspecify.annotations.Nullable;

/**
 * The shape of one multistart search.
 *
 * @param starts the most candidates to sample
 * @param steps the local steps that every candidate gets
 * @param race whether every candidate gets just one step at first, and only the leaders get {@code steps} more
 * @param keep how many of the best of each batch are refined
 * @param batch the candidates sampled between two looks at the stopping rule
 * @param threshold the posterior probability at which to stop; above 1 for never
 * @param groupRows the rows in each group of the nested extension, or 0 for no nesting
 * @param groups the most groups
 */
public record Plan(
        int starts,
        int steps,
        boolean race,
        int keep,
        int batch,
        double threshold,
        int groupRows,
        int groups,
        Clustering.@Nullable Rule clustering) {
    /** Returns this plan with the race on or off. With fewer than two steps there is nothing to save. */
    public Plan withRace(boolean on) {
        return new Plan(starts, steps, on && steps > 1, keep, batch, threshold, groupRows, groups, clustering);
    }
}
