/**
 * The solvers that prove: their parameters, the estimate of their work, and the choice among them. Read {@link
 * lts.exact.ProvingSolver} first.
 */
package lts.exact;
