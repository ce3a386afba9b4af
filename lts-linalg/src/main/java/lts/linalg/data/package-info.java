/**
 * Rows as the kernels need them: robustly standardised, cut into blocks, and passed over on threads with the same bits
 * for any number. Read {@link lts.linalg.data.Sweep} first.
 */
package lts.linalg.data;
