/**
 * &rho; functions as the steps use them. A {@link lts.scale.rho.Shape} checks a family and gives its members; a {@link
 * lts.search.residuals.Rho} is one member with its derivatives, as curves for the kernels; {@link lts.scale.rho.Tuning} finds the
 * member that a breakdown point or an efficiency needs. Read {@code Rho} first.
 */
package lts.scale.rho;
