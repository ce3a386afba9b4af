package lts.linalg.data;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Lends workspaces to the threads that call an otherwise immutable object. */
public final class Workspaces<T> {
    /** An object that outlives many threads must not keep them all. */
    private static final int MOST_THREADS = 256;

    private final Supplier<T> factory;

    /** A thread gets its own workspace back, which is still in its cache. */
    private final Map<Thread, T> own = new ConcurrentHashMap<>();

    public Workspaces(Supplier<T> factory) {
        this.factory = factory;
    }

    /** Computes a number with a workspace that no other thread is using. */
    public double with(ToDoubleFunction<T> work) {
        T workspace = own.get(Thread.currentThread());
        if (workspace == null) {
            workspace = factory.get();
            if (own.size() >= MOST_THREADS) {
                own.clear();
            }
            own.put(Thread.currentThread(), workspace);
        }
        return work.applyAsDouble(workspace);
    }
}
