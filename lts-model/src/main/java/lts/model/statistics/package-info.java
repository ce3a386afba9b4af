/** Least squares, and scales with their factors: the arithmetic that the stages of a fit share. */
package lts.model.statistics;
