/**
 * The minimum covariance determinant: {@link lts.model.mcd.McdSearch} finds the subset, and {@link
 * lts.model.mcd.McdEstimate} is the result.
 */
package lts.model.mcd;
