/** The fits at which p + 1 rows have equal absolute residuals, shared by the exact and the random border scan. */
package lts.search.border;
