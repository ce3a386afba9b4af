/**
 * What every proof shares: the incumbent, the budget of work, rising lower bounds, and the allowance for rounding.
 * Read {@link lts.exact.proof.Proof} first.
 */
package lts.exact.proof;
