/**
 * The papers' experiments, run again and set beside their published figures. Read {@link lts.bench.reproduce.Study}
 * first.
 */
package lts.bench.reproduce;
