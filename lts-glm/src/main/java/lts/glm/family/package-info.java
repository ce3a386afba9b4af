/** The built-in families, and the wider laws by which their rows are tested. */
@NullMarked
package lts.glm.family;

import org.jspecify.annotations.NullMarked;
