package lts.model.records;

import java.lang.reflect.Method;
import lts.model.access.Opener;

/** Uses the access that {@code opens ... to lts.model} gives. */
public final class ModelOpener implements Opener {
    @Override
    public void open(Method accessor) {
        accessor.trySetAccessible();
    }
}
