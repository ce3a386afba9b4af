/**
 * What the benchmarks share: data files, runs of lts and R in processes of their own, and tables. Read {@link
 * lts.bench.measure.Programs} first.
 */
package lts.bench.measure;
