/**
 * Sparse LTS: penalised C-steps on the shared search, the path of fits over the penalty, and the choice among them. Read
 * {@link lts.sparse.SparseLts} first.
 *
 * <ol>
 *   <li>A lasso is solved by coordinate descent on a working set of columns, with Newton steps on its active set. A pass over
 *       all the columns screens for the next to join, and a last pass checks the optimality conditions.
 *   <li>Each penalty starts from its neighbour's fit and from the lasso of the central rows. A better fit found anywhere is
 *       carried along the path in both directions.
 *   <li>Short searches run at every fifth penalty, on the few regressors most correlated with the response. The whole shared
 *       search runs at the chosen penalty.
 *   <li>A sample has 2,000 rows, or 50 for each coefficient. From four times that size on, steps 2 and 3 run on the sample, and
 *       only show which rows to accept. The path is then the lasso of all of those, so that weak slopes still count.
 * </ol>
 */
package lts.sparse;
