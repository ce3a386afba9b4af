package lts.heuristics.search;

import org.jspecify.annotations.Nullable;

/**
 * The shape of one multistart search.
 *
 * @param starts the most candidates to sample
 * @param steps the local steps that every candidate gets
 * @param keep how many of the best of each batch are refined
 * @param batch the candidates sampled between two looks at the stopping rule
 * @param threshold the posterior probability at which to stop; above 1 for never
 * @param groupRows the rows in each group of the nested extension, or 0 for no nesting
 * @param groups the most groups
 */
public record Plan(
        int starts,
        int steps,
        int keep,
        int batch,
        double threshold,
        int groupRows,
        int groups,
        Clustering.@Nullable Rule clustering) {}
