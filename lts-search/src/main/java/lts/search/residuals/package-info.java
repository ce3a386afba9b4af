/**
 * A fit seen only through sums over its residuals, so that one set of steps serves memory and Spark alike. Begin at {@link
 * lts.search.residuals.Residuals}.
 */
package lts.search.residuals;
