package lts.linalg.data;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Lends workspaces to the threads that call an otherwise immutable object. */
public final class Workspaces<T> {
    private final Supplier<T> factory;
    private final Deque<T> idle = new ConcurrentLinkedDeque<>();

    public Workspaces(Supplier<T> factory) {
        this.factory = factory;
    }

    /** Computes a number with a workspace that no other thread is using. */
    public double with(ToDoubleFunction<T> work) {
        T spare = idle.poll();
        T workspace = spare == null ? factory.get() : spare;
        double result = work.applyAsDouble(workspace);
        idle.push(workspace);
        return result;
    }
}
