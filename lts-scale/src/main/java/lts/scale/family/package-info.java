/**
 * The built-in &rho; families, each a provider of {@link lts.api.RhoFamily} just as a plugin's is. Read {@link
 * lts.scale.family.Welsh} first: it is the shortest. The bisquare and the optimal function are {@linkplain
 * lts.scale.family.PolynomialFamily polynomials}, which run on SIMD kernels. The published constants are robustbase's.
 */
package lts.scale.family;
