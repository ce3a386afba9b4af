/** Functions of a fit's coefficients, with their standard errors and intervals. */
@NullMarked
package lts.model.derived;

import org.jspecify.annotations.NullMarked;
