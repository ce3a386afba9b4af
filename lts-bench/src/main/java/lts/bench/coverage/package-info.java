/**
 * Simulations of how often intervals cover the truth. {@link lts.bench.coverage.CoverageTables} measures each estimator,
 * and {@link lts.bench.coverage.Calibration} finds the small-sample factor of LTS.
 */
package lts.bench.coverage;
