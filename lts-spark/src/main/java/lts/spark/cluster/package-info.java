/**
 * A fit on a cluster: candidates from a sample on the driver, refined by the solvers' own steps on sums from the
 * executors. Internal. Read {@link lts.spark.cluster.ClusterFit} first.
 */
package lts.spark.cluster;
