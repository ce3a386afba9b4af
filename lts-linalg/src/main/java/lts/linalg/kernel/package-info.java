/**
 * The inner loops, each in a SIMD and a scalar form, and the choice between the two. They check nothing. Read {@link
 * lts.linalg.kernel.Kernels} first.
 */
package lts.linalg.kernel;
