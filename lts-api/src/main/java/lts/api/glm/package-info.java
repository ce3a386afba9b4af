/** What the model and the solver of generalised linear models hand each other. Internal: nothing here is promised to users. */
@NullMarked
package lts.api.glm;

import org.jspecify.annotations.NullMarked;
