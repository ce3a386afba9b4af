/** Nonlinear LTS, least squares and MM, all by Levenberg-Marquardt steps. */
@NullMarked
package lts.curves;

import org.jspecify.annotations.NullMarked;
