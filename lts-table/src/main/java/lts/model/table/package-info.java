/**
 * Tables: the data that goes into a fit, and the summaries that come out. Read {@link lts.model.table.Table} first; its
 * columns are {@link lts.model.table.Variable}s.
 */
package lts.model.table;
