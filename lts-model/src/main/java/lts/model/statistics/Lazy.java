package lts.model.statistics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is found when it is first asked for.
 *
 * @param <T> its type
 */
public final class Lazy<T> implements Supplier<T> {
    private final Object lock;
    private final Supplier<T> source;
    private volatile @Nullable T value;

    /** The lock is the workspace that the source uses. */
    public Lazy(Object lock, Supplier<T> source) {
        this.lock = lock;
        this.source = source;
    }

    @Override
    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        synchronized (lock) {
            T found = value;
            found = found != null ? found : source.get();
            value = found;
            return found;
        }
    }
}
