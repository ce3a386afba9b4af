/**
 * Small factorisations: Cholesky to steer a search, an orthogonal one for its answer, and exact arithmetic where a
 * proof needs it. Read {@link lts.linalg.factor.Qr} first.
 */
package lts.linalg.factor;
