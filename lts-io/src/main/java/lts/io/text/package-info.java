/**
 * Solvers and comparisons as text, in {@link lts.io.text.SolverText}. Fits write their own summaries.
 */
package lts.io.text;
