package lts.search.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Workers;
import org.jspecify.annotations.Nullable;

/** The walkers of one landscape: one for each thread, or one that spreads its passes over the threads. */
final class WalkerPool {
    /** From this many cells on, threads share the rows of one candidate, which needs only one workspace. */
    private static final long SHARED_CELLS = 250_000;

    interface Job {
        void run(Walker walker, int index);
    }

    final Landscape landscape;
    private final Workers workers;
    private final @Nullable Walker[] walkers;
    private final boolean sharesRows;

    WalkerPool(Landscape landscape, Workers workers) {
        this.landscape = landscape;
        this.workers = workers;
        this.walkers = new Walker[workers.count()];
        this.sharesRows = (long) landscape.rows() * landscape.dimension() >= SHARED_CELLS;
    }

    Walker walker(int worker) {
        Walker walker = walkers[worker];
        if (walker == null) {
            walker = landscape.walker(sharesRows ? workers : Workers.ALONE);
            walkers[worker] = walker;
        }
        return walker;
    }

    /** Returns the threads over which candidates are spread. */
    Workers workers() {
        return sharesRows ? Workers.ALONE : workers;
    }

    void run(int jobs, Job job) {
        workers().run(jobs, (worker, index) -> job.run(walker(worker), index));
    }

    /** Refines candidates, and returns the results in the same order. */
    List<Minimum> refine(List<Minimum> starts) {
        Minimum[] results = new Minimum[starts.size()];
        run(
                results.length,
                (walker, i) -> results[i] =
                        starts.get(i).movedTo(walker.refine(starts.get(i).candidate())));
        return new ArrayList<>(Arrays.asList(results));
    }
}
