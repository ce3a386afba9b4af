package lts.api;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One solve in progress: its clock, its cancellation and its listener. {@link #shouldStop} is thread-safe. */
public final class Run {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final Settings settings;
    private final @Nullable BooleanSupplier cancellation;
    private final @Nullable Consumer<Progress> listener;
    private final long began = System.nanoTime();
    private final long limit;
    private final @Nullable Thread caller;
    private volatile boolean stopped;

    Run(Settings settings, @Nullable BooleanSupplier cancellation, @Nullable Consumer<Progress> listener) {
        this.settings = settings;
        this.cancellation = cancellation;
        this.listener = listener;
        this.caller = settings.stopsOnInterrupt() ? Thread.currentThread() : null;
        Duration allowed = settings.timeLimit().orElse(FOREVER);
        this.limit = allowed.compareTo(FOREVER) < 0 ? allowed.toNanos() : -1;
    }

    /** Returns the settings that started this run. */
    public Settings settings() {
        return settings;
    }

    /** Returns true if the time is up or the run was cancelled. Once true, it stays true. */
    public boolean shouldStop() {
        if (!stopped
                && ((limit >= 0 && System.nanoTime() - began >= limit)
                        || (caller != null && caller.isInterrupted())
                        || (cancellation != null && cancellation.getAsBoolean()))) {
            stopped = true;
        }
        return stopped;
    }

    /** Returns true if {@link #shouldStop} has ever said yes, so that work may have been cut short. */
    public boolean wasStopped() {
        return stopped;
    }

    /** Passes progress to the listener. Call it only on the thread that called the solver. */
    public void report(Progress progress) {
        if (listener != null) {
            listener.accept(progress);
        }
    }

    /** Returns the settings with the time that is left as their limit: for handing work on to another solver. */
    public Settings remaining() {
        return limit < 0
                ? settings
                : settings.withTimeLimit(Duration.ofNanos(Math.max(0, limit - (System.nanoTime() - began))));
    }

    @Override
    public String toString() {
        return "Run[" + settings + (stopped ? ", stopped]" : "]");
    }
}
