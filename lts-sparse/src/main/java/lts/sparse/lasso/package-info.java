/**
 * The lasso on a subset of the rows, by coordinate descent with screening, active sets and warm starts. It knows nothing
 * of trimming. Read {@link lts.sparse.lasso.Lasso} first.
 */
package lts.sparse.lasso;
