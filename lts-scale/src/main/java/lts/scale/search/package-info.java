/**
 * What the estimators on an M-scale give the shared search: their local steps on rows in memory, with the published
 * variants, and the {@link lts.scale.search.ScaleResult} that turns the best minimum into a solution. Read {@link
 * lts.scale.search.ReweightingSteps} first.
 */
package lts.scale.search;
