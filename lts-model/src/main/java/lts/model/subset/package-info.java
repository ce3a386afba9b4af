/**
 * Estimators that minimise a function of a subset of the rows: the {@link lts.model.subset.Mcd}, which is the place to
 * begin, and the two-stage {@link lts.model.subset.OutlierSearch}.
 */
package lts.model.subset;
