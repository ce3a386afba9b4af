/**
 * Robust regression as an estimator and a model for Spark ML pipelines. Read {@link lts.spark.RobustRegressor} first.
 */
package lts.spark;
