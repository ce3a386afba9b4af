/** The robust fit of a generalised linear model: a mixture on the core, a test of each row, and the ordinary fit to the rest. */
@NullMarked
package lts.glm;

import org.jspecify.annotations.NullMarked;
