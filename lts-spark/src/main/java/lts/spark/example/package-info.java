/**
 * Jobs to submit: {@link lts.spark.example.FitFile} fits a file, and {@link lts.spark.example.SparkRace} is the
 * benchmark.
 */
package lts.spark.example;
