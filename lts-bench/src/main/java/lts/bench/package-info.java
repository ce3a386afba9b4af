/** The benchmarks behind the figures in the docs, one class for each command. Read {@link lts.bench.Bench} first. */
package lts.bench;
