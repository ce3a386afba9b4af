/** The named curves, and the grid on which they find their starts. */
@NullMarked
package lts.curves.shape;

import org.jspecify.annotations.NullMarked;
