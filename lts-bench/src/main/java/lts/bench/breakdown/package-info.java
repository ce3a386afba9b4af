/**
 * The map of where each default, and each of its peers in R, is fooled by outliers. Begin at {@link
 * lts.bench.breakdown.Breakdown}.
 */
package lts.bench.breakdown;
