/**
 * Branch and bound over all of coefficient space, for many rows and few coefficients. Read {@link
 * lts.exact.cells.CellSearch} first.
 */
package lts.exact.cells;
