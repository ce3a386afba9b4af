package lts.linalg.data;

import java.util.Arrays;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * Passes over all the rows of a data set, on threads if it is large. Rows are cut into the same chunks for any number of
 * threads, and the chunks' results are merged in order, so the bits never depend on the threads. An instance belongs to
 * one calling thread. Arrays with an entry for each row come from {@link #newColumn}.
 */
public final class Sweep {
    /** A chunk must be worth waking a thread for, and there must be few enough for each to have its own matrix. */
    private static final int CHUNK_CELLS = 50_000;

    private static final int MOST_CHUNKS = 64;

    /** Minimum number of rows in a chunk for each column, so that adding up its Gram matrix is a small part of its work. */
    private static final int ROWS_FOR_MATRIX = 4;

    private interface BlockTask {
        void run(Lane lane, int chunk, int block);
    }

    private interface RangeTask {
        void run(Lane lane, int chunk, int from, int to);
    }

    /** One thread's kernels and buffers. */
    private final class Lane {
        final Kernels kernels;
        private @Nullable Block buffer;
        private @Nullable Packer packer;
        private double[] roots = new double[0];

        Lane(Kernels kernels) {
            this.kernels = kernels;
        }

        /** Adds a block to a Gram matrix; if few of its rows have weight, perhaps only at the chunk's last block. */
        void gram(int index, double[] weights, double @Nullable [] response, boolean last, double[] out) {
            if (packer == null) {
                packer = new Packer(Math.min(data.rows(), Block.CAPACITY), data.columns(), kernels);
            }
            packer.add(response == null ? read(index) : copy(index, response), weights, index * Block.CAPACITY, out);
            if (last) {
                packer.flush(out);
            }
        }

        Block read(int index) {
            return data.isKept() ? data.kept(index) : copy(index, null);
        }

        Block copy(int index, double @Nullable [] response) {
            if (buffer == null) {
                buffer = new Block(Math.min(data.rows(), Block.CAPACITY), data.columns());
                roots = new double[buffer.stride];
            }
            data.load(index, buffer, kernels);
            if (response != null) {
                System.arraycopy(response, index * Block.CAPACITY, buffer.cells, p * buffer.stride, buffer.rows());
            }
            return buffer;
        }

        /** Returns a copy with each row multiplied by the root of its weight. */
        Block weighted(int index, double[] weights, double @Nullable [] response) {
            Block block = copy(index, response);
            for (int i = 0; i < block.rows(); i++) {
                roots[i] = Math.sqrt(Math.abs(weights[index * Block.CAPACITY + i]));
            }
            for (int j = 0; j <= p; j++) {
                kernels.multiply(roots, 0, block.cells, j * block.stride, block.rows());
            }
            return block;
        }
    }

    private final Dataset data;
    private final @Nullable SparseRows sparse;
    private final Workers workers;
    private final int p;
    private final int chunks;
    private final Lane[] lanes;
    private final ColumnPasses columns;

    /** Creates a sweep that uses the given kernels on the calling thread. */
    public Sweep(Dataset data, Kernels kernels, Workers workers) {
        this.data = data;
        this.workers = workers;
        this.p = data.columns() - 1;
        this.sparse = data.sparse;
        long wanted = sparse == null
                ? (long) data.rows() * data.columns() / (CHUNK_CELLS + (long) ROWS_FOR_MATRIX * p * p)
                : sparse.stored() / (CHUNK_CELLS + (long) p * p);
        this.chunks = (int) Math.max(1, Math.min(wanted, Math.min(MOST_CHUNKS, data.blocks())));
        this.columns = new ColumnPasses(kernels, workers);
        this.lanes = new Lane[Math.min(chunks, workers.count())];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = new Lane(i == 0 ? kernels : kernels.fork());
        }
    }

    public Dataset data() {
        return data;
    }

    public Kernels kernels() {
        return lanes[0].kernels;
    }

    public Workers workers() {
        return workers;
    }

    /** Returns zeros, one for each row and a few for padding. */
    public double[] newColumn() {
        return new double[Block.pad(data.rows())];
    }

    private int firstBlock(int chunk) {
        return (int) ((long) data.blocks() * chunk / chunks);
    }

    private void forEachBlock(BlockTask task) {
        workers.run(chunks, (worker, chunk) -> {
            for (int b = firstBlock(chunk); b < firstBlock(chunk + 1); b++) {
                task.run(lanes[worker], chunk, b);
            }
        });
    }

    /** Runs a task on the rows of each chunk. */
    private void forEachRange(RangeTask task) {
        workers.run(
                chunks,
                (worker, chunk) -> task.run(lanes[worker], chunk, firstBlock(chunk) * Block.CAPACITY, (int)
                        Math.min(data.rows(), (long) firstBlock(chunk + 1) * Block.CAPACITY)));
    }

    /** Most passes of a search are over one small block, where the general path's overhead would show. */
    private boolean isOneBlock() {
        return data.rows() <= Block.CAPACITY && data.isKept();
    }

    /** Returns a selection whose passes share this sweep's threads. */
    public KthSelector newSelection() {
        return columns.selection(data.rows());
    }

    /** Returns the passes over a single column, on this sweep's threads. */
    public ColumnPasses columns() {
        return columns;
    }

    public int count(double[] values, int n, double limit) {
        return columns.count(values, n, limit);
    }

    public double trim(double[] values, int n, double limit, double[] weights) {
        return columns.trim(values, n, limit, weights);
    }

    /** Writes y &minus; X&beta;. */
    public void residuals(double[] coefficients, double[] out) {
        if (isOneBlock()) {
            kernels().residuals(data.kept(0), coefficients, out, 0);
        } else if (sparse != null) {
            forEachRange((lane, chunk, from, to) -> sparse.times(coefficients, true, from, to, out));
        } else {
            forEachBlock(
                    (lane, chunk, b) -> lane.kernels.residuals(lane.read(b), coefficients, out, b * Block.CAPACITY));
        }
    }

    /** Writes Xv. */
    public void times(double[] vector, double[] out) {
        if (sparse != null) {
            forEachRange((lane, chunk, from, to) -> sparse.times(vector, false, from, to, out));
            return;
        }
        forEachBlock((lane, chunk, b) -> {
            Block block = lane.read(b);
            int at = b * Block.CAPACITY;
            Arrays.fill(out, at, at + Block.pad(block.rows()), 0);
            for (int j = 0; j < p; j++) {
                lane.kernels.addScaled(vector[j], block.cells, j * block.stride, out, at, Block.pad(block.rows()));
            }
        });
    }

    /** Writes X&prime;u. */
    public void transposeTimes(double[] column, double[] out) {
        double[][] parts = new double[chunks][p];
        if (sparse != null) {
            forEachRange((lane, chunk, from, to) -> sparse.transposeTimes(column, from, to, parts[chunk]));
        } else {
            forEachBlock((lane, chunk, b) -> {
                Block block = lane.read(b);
                for (int j = 0; j < p; j++) {
                    parts[chunk][j] +=
                            lane.kernels.dot(block.cells, j * block.stride, column, b * Block.CAPACITY, block.rows());
                }
            });
        }
        Arrays.fill(out, 0, p, 0);
        addUp(parts, out);
    }

    /** Writes |La|&sup2; for the first {@code size} columns a of each row. */
    public void squaredNorms(double[] lower, int size, double[] out) {
        if (sparse != null) {
            double[] upper = new double[size * size];
            Arrays.setAll(upper, at -> lower[at % size * size + at / size]);
            forEachRange((lane, chunk, from, to) -> sparse.squaredNorms(upper, size, from, to, out, lane.kernels));
        } else if (isOneBlock()) {
            kernels().squaredNorms(data.kept(0), lower, size, out, 0);
        } else {
            forEachBlock(
                    (lane, chunk, b) -> lane.kernels.squaredNorms(lane.read(b), lower, size, out, b * Block.CAPACITY));
        }
    }

    /** Writes the upper triangle of the weighted Gram matrix of [X y], with the response, if given, in place of y. */
    public void gram(double[] weights, double @Nullable [] response, double[] out) {
        Arrays.fill(out, 0);
        if (isOneBlock() && response == null) {
            lanes[0].gram(0, weights, null, true, out);
            return;
        }
        double[][] parts = new double[chunks - 1][out.length];
        if (sparse != null) {
            forEachRange((lane, chunk, from, to) ->
                    sparse.gram(weights, response, from, to, chunk == 0 ? out : parts[chunk - 1]));
        } else {
            forEachBlock((lane, chunk, b) -> lane.gram(
                    b, weights, response, b + 1 == firstBlock(chunk + 1), chunk == 0 ? out : parts[chunk - 1]));
        }
        addUp(parts, out);
    }

    private static void addUp(double[][] parts, double[] total) {
        for (double[] part : parts) {
            for (int i = 0; i < part.length; i++) {
                total[i] += part[i];
            }
        }
    }

    /**
     * Returns the triangular factor of the weighted [X y], with the response, if given, in place of y. It comes from an
     * orthogonal factorisation, unless the rows are many and so well conditioned that their Gram matrix is as good.
     */
    public Qr factor(double[] weights, double @Nullable [] response) {
        if (data.blocks() == 1) {
            return reflect(weights, response);
        }
        double[] gram = new double[(p + 1) * (p + 1)];
        gram(weights, response, gram);
        return Qr.ofGram(gram, p, kernels().fork()).orElseGet(() -> reflect(weights, response));
    }

    private Qr reflect(double[] weights, double @Nullable [] response) {
        Qr[] parts = new Qr[chunks];
        for (int i = 0; i < chunks; i++) {
            parts[i] = new Qr(p, kernels().fork());
        }
        forEachBlock((lane, chunk, b) -> parts[chunk].insert(lane.weighted(b, weights, response)));
        for (int i = 1; i < chunks; i++) {
            parts[0].insert(parts[i]);
        }
        return parts[0];
    }
}
