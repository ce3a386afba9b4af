/** Least squares, scales and their factors, and the MCD: the arithmetic that the stages of a fit share. */
package lts.model.statistics;
