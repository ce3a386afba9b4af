/**
 * What follows the search on rows in memory. {@link lts.scale.inference.ScaleFinish} is the whole of it for an ordinary fit; read
 * it first. Absorbed fits share its parts: the {@link
 * lts.scale.inference.AdaptiveScale} of SMDM, the {@link lts.scale.inference.PooledCovariance}, the {@link
 * lts.scale.inference.FastBootstrap}, and the {@link lts.scale.inference.StartComparison} of a fit towards the outliers.
 */
package lts.scale.inference;
