/**
 * Order statistics without sorting, and the moments of runs of sorted values. Read {@link lts.linalg.order.KthSelector}
 * first.
 */
package lts.linalg.order;
