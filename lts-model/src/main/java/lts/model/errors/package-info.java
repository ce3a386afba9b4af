/** The covariance of the final coefficients, and the tests that rest on it. Read {@link lts.model.errors.ErrorMethod} first. */
package lts.model.errors;
