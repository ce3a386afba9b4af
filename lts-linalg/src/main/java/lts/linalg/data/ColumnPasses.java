package lts.linalg.data;

import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * Passes over a single long column, on threads. It is cut into the same pieces for any number of them, and the pieces' sums
 * are added in order. An instance belongs to one calling thread.
 */
public final class ColumnPasses implements KthSelector.Passes {
    /** A piece must be worth waking a thread for. */
    private static final int PIECE = 1 << 15;

    /** The work on one piece. */
    public interface Piece {
        double sum(Kernels kernels, int at, int size);
    }

    private final Workers workers;
    private final @Nullable Kernels[] forks;
    private final Kernels kernels;

    /** Uses the given kernels on the calling thread. */
    public ColumnPasses(Kernels kernels, Workers workers) {
        this.kernels = kernels;
        this.workers = workers;
        this.forks = new Kernels[workers.count()];
        forks[0] = kernels;
    }

    /** Returns a selection for columns of at most the given number of rows. */
    public KthSelector selection(int rows) {
        return rows < 2 * PIECE ? new KthSelector(kernels) : new KthSelector(kernels, this);
    }

    @Override
    public int count(double[] values, int n, double limit) {
        return (int) sum(n, (own, at, size) -> own.count(values, at, size, limit));
    }

    @Override
    public double trim(double[] values, int n, double limit, double[] weights) {
        return sum(n, (own, at, size) -> own.trim(values, at, size, limit, weights));
    }

    /** Adds up the results of the pieces of n rows. */
    public double sum(int n, Piece piece) {
        if (n < 2 * PIECE) {
            return piece.sum(kernels, 0, n);
        }
        // An even number of equal pieces keeps two threads equally busy.
        double[] sums = new double[n / (2 * PIECE) * 2];
        int size = n / sums.length;
        workers.run(
                sums.length,
                (worker, i) ->
                        sums[i] = piece.sum(kernels(worker), i * size, i + 1 < sums.length ? size : n - i * size));
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total;
    }

    private Kernels kernels(int worker) {
        Kernels own = forks[worker];
        if (own == null) {
            own = kernels.fork();
            forks[worker] = own;
        }
        return own;
    }
}
