/**
 * The toolkit for solver authors. Extend {@link lts.search.SearchSolver} with an estimator's {@link lts.search.step.Steps},
 * and choose its defaults with a {@link lts.search.Scheme}. For a model that is no linear regression, give a {@link
 * lts.search.RowModel} to a {@link lts.search.TrimmedSearch}.
 */
package lts.search;
