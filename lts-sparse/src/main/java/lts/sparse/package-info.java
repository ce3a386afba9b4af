/**
 * Sparse LTS: penalised C-steps on the shared search, the path of fits over the penalty, and the choice among them. Read
 * {@link lts.sparse.SparseLts} first.
 */
package lts.sparse;
