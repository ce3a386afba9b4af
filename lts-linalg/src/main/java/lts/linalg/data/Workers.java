package lts.linalg.data;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and on helpers borrowed from the common fork-join pool. No thread is ever
 * started, and if the pool is busy the caller does all the work itself.
 */
public final class Workers {
    /** The calling thread alone. */
    public static final Workers ALONE = new Workers(1);

    /** The last tasks usually end sooner than a parked thread would wake, so the caller spins this often first. */
    private static final int SPINS = 20_000;

    /** Then it looks again at this interval, about the shortest for which a thread can be parked. */
    private static final long PARK_NANOS = 50_000;

    /** The passes of a fit mostly follow each other within this time, and waking a helper takes a good part of a pass. */
    private static final long LINGER_NANOS = 200_000;

    /** Each worker has a workspace, so a request for very many must not be taken at its word. */
    private static final int MOST_FOR_EACH_PROCESSOR = 4;

    /** One of the tasks. */
    @FunctionalInterface
    public interface Task {
        /** Runs task {@code index}. No two running tasks share a {@code worker}, and the caller is worker 0. */
        void run(int worker, int index);
    }

    private final int count;

    /** Allows this many threads, up to a few for each processor. */
    public Workers(int threads) {
        this.count =
                Math.min(threads, MOST_FOR_EACH_PROCESSOR * Runtime.getRuntime().availableProcessors());
    }

    public int count() {
        return count;
    }

    /** Runs tasks 0 to {@code tasks - 1}, and returns when all are done. The first failure is rethrown. */
    public void run(int tasks, Task task) {
        int helpers = Math.min(count, tasks) - 1;
        if (helpers <= 0) {
            for (int i = 0; i < tasks; i++) {
                task.run(0, i);
            }
            return;
        }
        Job job = new Job(tasks, task);
        ForkJoinTask<?>[] forks = new ForkJoinTask<?>[helpers];
        for (int i = 0; i < helpers; i++) {
            int worker = i + 1;
            forks[i] = ForkJoinTask.adapt(() -> {
                        job.work(worker);
                        linger();
                    })
                    .fork();
        }
        job.work(0);
        for (int i = helpers - 1; i >= 0; i--) {
            forks[i].tryUnfork();
        }
        job.await();
    }

    /** Keeps a helper awake for the next pass, and gives it back as soon as anybody has work for the pool. */
    private static void linger() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        long end = System.nanoTime() + LINGER_NANOS;
        while (pool != null
                && !pool.hasQueuedSubmissions()
                && pool.getQueuedTaskCount() == 0
                && System.nanoTime() - end < 0) {
            Thread.onSpinWait();
        }
    }

    private static final class Job {
        private final int tasks;
        private final Task task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Job(int tasks, Task task) {
            this.tasks = tasks;
            this.task = task;
        }

        void work(int worker) {
            for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        task.run(worker, index);
                    }
                } catch (Throwable thrown) {
                    failure = thrown;
                } finally {
                    done.incrementAndGet();
                }
            }
        }

        void await() {
            for (int spins = 0; done.get() < tasks; ) {
                if (spins < SPINS) {
                    spins++;
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(PARK_NANOS);
                }
            }
            Throwable thrown = failure;
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
            }
        }
    }
}
