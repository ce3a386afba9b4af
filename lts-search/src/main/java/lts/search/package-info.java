/**
 * The toolkit for solver authors. Extend {@link lts.search.SearchSolver} with an estimator's {@link lts.search.step.Steps},
 * and choose its defaults with a {@link lts.search.Scheme}.
 */
package lts.search;
