package lts.model.access;

import java.lang.reflect.Method;

/** A module that reflects on behalf of this one. Programs open their records to {@code lts.model}, which provides this. */
public interface Opener {
    /** Makes a record's accessor callable from any module, if the provider's module may do so. */
    void open(Method accessor);
}
