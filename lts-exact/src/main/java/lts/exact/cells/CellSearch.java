package lts.exact.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.api.Problem;
import lts.exact.proof.Coordinates;
import lts.exact.proof.Incumbent;
import lts.exact.proof.Proof;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over all of coefficient space. Boxes wait on a stack, and are searched in batches, each with a budget
 * of work and with the incumbent as it was when the batch began; so nothing depends on the threads.
 *
 * <p>Most of the space is far from any good fit, and is discarded for every target at once. So a round notes the boxes that
 * it discards only for its own target, and the next round searches those alone.
 */
public final class CellSearch {

    /** Enough boxes to keep the threads busy, and few enough for a better incumbent to be shared soon. */
    private static final int BATCH = 32;

    /** A search begins by classifying all the rows, so its budget is many times that. */
    private static final int PASSES = 100;

    /** On few rows, a box still gets enough work to repay handing it to a thread. */
    private static final long LEAST_BUDGET = 50_000;

    /**
     * Number of threads among which the memory cap is divided. It is fixed, so that reaching the cap does not depend on
     * the threads.
     */
    private static final int THREADS_ASSUMED = 4;

    /** Approximate number of arrays of length n that a thread holds besides its copy of the rows. */
    private static final int WORKING_COLUMNS = 10;

    /** From this number of waiting boxes on, a task takes one more for each multiple of it: most need only one visit. */
    private static final int WAITING_FOR_A_BOX = 4096;

    /** Maximum number of boxes in a task; well below {@link #PASSES}, so that its budget reaches them. */
    private static final int MOST_IN_TASK = 16;

    /** A round's postponed boxes may take 1/{@value} of the memory cap. Beyond that, the next repeats the round's own. */
    private static final int POSTPONED_SHARE = 8;

    private final Proof proof;
    private final Workers workers;
    private final Kernels kernels;
    private final @Nullable BoxSearch[] searches;
    private @Nullable Geometry geometry;

    /** Boxes that hold every fit which may cost less than the incumbent. Only a complete round replaces them. */
    private List<Box> remaining = List.of();

    public CellSearch(Proof proof, Kernels kernels) {
        this.proof = proof;
        this.kernels = kernels;
        this.workers = proof.regression.workers();
        this.searches = new BoxSearch[workers.count()];
    }

    /** Shows that no fit costs less than a share of the incumbent, which it improves on the way; false if stopped. */
    public boolean refute(double share) {
        Problem problem = proof.regression.problem;
        if ((long) THREADS_ASSUMED * Double.BYTES * problem.n() * (problem.p() + WORKING_COLUMNS) > proof.memoryBytes) {
            proof.giveUp("the proof needs more memory than its cap; raise memory-mb");
            return false;
        }
        proof.begin("boxes");
        return proof.search(coordinates -> searchAll(coordinates, share));
    }

    private boolean searchAll(Coordinates coordinates, double share) {
        if (geometry == null || !geometry.coordinates.equals(coordinates)) {
            if (proof.regression.run.shouldStop()) {
                return false;
            }
            geometry = new Geometry(coordinates, proof.regression.source);
            Arrays.fill(searches, null);
            remaining = Box.faces(proof.regression.problem.p());
        }
        List<Box> stack = new ArrayList<>(remaining);
        List<Box> postponed = new ArrayList<>();
        long room = proof.memoryBytes / POSTPONED_SHARE / Box.bytes(proof.regression.problem.p());
        while (!stack.isEmpty()) {
            if (!proof.proceed(0, 0)
                    || !searchBatch(geometry, stack, share, postponed.size() > room ? new ArrayList<>() : postponed)) {
                return false;
            }
        }
        if (share < 1 - Proof.CLOSED && postponed.size() <= room) {
            remaining = postponed;
        }
        return true;
    }

    private boolean searchBatch(Geometry current, List<Box> stack, double share, List<Box> postponed) {
        int inTask = Math.min(MOST_IN_TASK, 1 + stack.size() / WAITING_FOR_A_BOX);
        List<Box> top = stack.subList(Math.max(0, stack.size() - BATCH * inTask), stack.size());
        List<Box> batch = List.copyOf(top);
        top.clear();
        Incumbent.Snapshot start = proof.incumbent.snapshot();
        long budget = Math.max(LEAST_BUDGET, (long) PASSES * current.rows.rows());
        BoxSearch.Result[] results = new BoxSearch.Result[batch.size() / inTask];
        workers.run(results.length, (worker, i) -> {
            BoxSearch search = searches[worker];
            if (search == null) {
                search = new BoxSearch(
                        current,
                        new Incumbent(proof.regression, start),
                        kernels.fork(),
                        proof.memoryBytes / THREADS_ASSUMED);
                searches[worker] = search;
            }
            results[i] = search.search(batch.subList(i * inTask, (i + 1) * inTask), start, share, budget);
        });
        for (BoxSearch.Result result : results) {
            proof.incumbent.merge(result.incumbent());
        }
        for (BoxSearch.Result result : results) {
            for (int k = result.open().size() - 1; k >= 0; k--) {
                stack.add(result.open().get(k));
            }
            postponed.addAll(result.postponed());
            if (result.obstacle() != null) {
                proof.giveUp(result.obstacle());
                return false;
            }
            if (!proof.proceed(result.boxes(), result.work() == 0 ? LEAST_BUDGET * 2 : result.work())) {
                return false;
            }
        }
        return true;
    }
}
