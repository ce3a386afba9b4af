/** What an estimator writes, {@link lts.search.step.Steps}, and what it writes them on, {@link lts.search.step.Rows}. */
package lts.search.step;
