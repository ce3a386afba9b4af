/**
 * The solvers for the estimators that rest on an M-scale. Each is a {@link lts.scale.ScaleSolver}: the shared search with
 * reweighting steps, and a finish of its own. Read that class first; it names the paper behind each solver. Nothing here is
 * exported, and users reach the solvers through {@link lts.api.Solvers}.
 */
package lts.scale;
