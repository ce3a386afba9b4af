package lts.linalg.data;

import java.util.Arrays;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a matrix as a sequence of blocks. Immutable. Small data is converted once and kept; large data is converted
 * block by block on each pass, so that it is never held twice. Rows that are mostly zeros are kept as {@link SparseRows}.
 */
public final class Dataset {

    /** Twelve megabytes. A larger copy would leave the cache, and be no faster to read than the source. */
    private static final long MOST_KEPT_CELLS = 1_500_000;

    /** The blocks that one thread fills at a time. */
    private static final int RUN = 4;

    private final Source source;
    private final @Nullable Frame frame;
    private final Block[] kept;
    final @Nullable SparseRows sparse;

    private Dataset(SparseRows sparse, int rows, int columns) {
        this.source = Source.of(rows, columns, sparse::get);
        this.frame = null;
        this.kept = new Block[0];
        this.sparse = sparse;
    }

    private Dataset(Source source, @Nullable Frame frame, Kernels kernels, boolean keep, Workers workers) {
        this.source = source;
        this.frame = frame;
        this.sparse = null;
        this.kept = new Block[keep ? blocks() : 0];
        workers.run((kept.length + RUN - 1) / RUN, (worker, run) -> {
            Kernels own = worker == 0 ? kernels : kernels.fork();
            for (int b = run * RUN; b < Math.min(kept.length, (run + 1) * RUN); b++) {
                kept[b] = load(b, new Block(rowsIn(b), columns()), own);
            }
        });
    }

    /** Returns a source's rows in the coordinates of a frame. */
    public static Dataset of(Source source, Frame frame, Kernels kernels) {
        return of(source, frame, kernels, Workers.ALONE);
    }

    /** Does the same on several threads. */
    public static Dataset of(Source source, Frame frame, Kernels kernels, Workers workers) {
        Dataset lean = lean(source, frame, kernels);
        return lean.isSparse() || source.cells() > MOST_KEPT_CELLS
                ? lean
                : new Dataset(source, frame, kernels, true, workers);
    }

    /** Returns a {@link #view}, unless the rows are mostly zeros, so that a copy of the rest is small. */
    public static Dataset lean(Source source, @Nullable Frame frame, Kernels kernels) {
        Dataset view = view(source, frame);
        SparseRows sparse = SparseRows.of(view, kernels);
        return sparse == null ? view : new Dataset(sparse, source.rows(), source.columns());
    }

    /** Returns a source's rows in the coordinates of a frame, for a pass or two: nothing is copied in advance. */
    public static Dataset view(Source source, @Nullable Frame frame) {
        return new Dataset(source, frame, Kernels.scalar(), false, Workers.ALONE);
    }

    /** Returns a copy of a source's rows as they are. */
    public static Dataset copyOf(Source source) {
        return new Dataset(source, null, Kernels.scalar(), true, Workers.ALONE);
    }

    public int rows() {
        return source.rows();
    }

    public int columns() {
        return source.columns();
    }

    int blocks() {
        return (int) ((rows() + (Block.CAPACITY - 1L)) / Block.CAPACITY);
    }

    private int rowsIn(int block) {
        return Math.min(Block.CAPACITY, rows() - block * Block.CAPACITY);
    }

    public boolean isSparse() {
        return sparse != null;
    }

    boolean isKept() {
        return kept.length > 0;
    }

    Block kept(int index) {
        return kept[index];
    }

    /** Fills a buffer with a copy of a block. */
    Block load(int index, Block buffer, Kernels kernels) {
        if (isKept() && kept[index] != null) {
            buffer.copyFrom(kept[index]);
            return buffer;
        }
        buffer.resize(rowsIn(index));
        if (sparse != null) {
            Arrays.fill(buffer.cells, 0);
            for (int i = 0; i < buffer.rows(); i++) {
                sparse.scatter(index * Block.CAPACITY + i, buffer.cells, i, buffer.stride);
            }
            return buffer;
        }
        for (int j = 0; j < columns(); j++) {
            source.slice().copy(j, index * Block.CAPACITY, buffer.rows(), buffer.cells, j * buffer.stride);
        }
        if (frame != null) {
            frame.apply(buffer, kernels);
        }
        return buffer;
    }

    /** Copies one row. */
    public void row(int row, double[] into) {
        if (sparse != null) {
            Arrays.fill(into, 0, columns(), 0);
            sparse.scatter(row, into, 0, 1);
        } else if (isKept()) {
            Block block = kept[row / Block.CAPACITY];
            for (int j = 0, at = row % Block.CAPACITY; j < block.columns; j++, at += block.stride) {
                into[j] = block.cells[at];
            }
        } else {
            Block block = new Block(1, columns());
            for (int j = 0; j < block.columns; j++) {
                block.cells[j * block.stride] = source.cell().get(row, j);
            }
            if (frame != null) {
                frame.apply(block, Kernels.scalar());
            }
            for (int j = 0; j < block.columns; j++) {
                into[j] = block.cells[j * block.stride];
            }
        }
    }

    /** Returns a copy of one column, followed by padding. */
    public double[] column(int column, Kernels kernels) {
        return column(column, new double[Block.pad(rows())], kernels);
    }

    /** Copies one column into an array, and returns that. */
    public double[] column(int column, double[] values, Kernels kernels) {
        if (sparse != null) {
            source.slice().copy(column, 0, rows(), values, 0);
            return values;
        }
        for (int b = 0; b < blocks(); b++) {
            Block block = isKept() ? kept[b] : load(b, new Block(rowsIn(b), columns()), kernels);
            System.arraycopy(block.cells, column * block.stride, values, b * Block.CAPACITY, block.rows());
        }
        return values;
    }

    /** Returns a copy of some rows; if a response is given, with its values for those rows as the last column. */
    public Dataset sample(int[] rows, double @Nullable [] response, Kernels kernels) {
        return sample(rows, response, kernels, Workers.ALONE);
    }

    /** Does the same on several threads. */
    public Dataset sample(int[] rows, double @Nullable [] response, Kernels kernels, Workers workers) {
        if (sparse != null) {
            return new Dataset(sparse.sample(rows, response), rows.length, columns());
        }
        Source.Cell cell = isKept() ? this::keptCell : source.cell();
        Source chosen = new Source(
                rows.length,
                columns(),
                (i, j) -> cell.get(rows[i], j),
                (j, from, count, into, at) -> gather(rows, from, count, j, into, at));
        Dataset sample = new Dataset(chosen, isKept() ? null : frame, kernels, true, workers);
        for (int i = 0; response != null && i < rows.length; i++) {
            Block block = sample.kept[i / Block.CAPACITY];
            block.cells[(block.columns - 1) * block.stride + i % Block.CAPACITY] = response[rows[i]];
        }
        return sample;
    }

    private void gather(int[] rows, int from, int count, int column, double[] into, int at) {
        if (isKept()) {
            for (int i = 0; i < count; ) {
                // Rows mostly ascend, so that a run of them shares a block.
                int first = rows[from + i] / Block.CAPACITY * Block.CAPACITY;
                Block block = kept[first / Block.CAPACITY];
                int shift = column * block.stride - first;
                for (; i < count && rows[from + i] >= first && rows[from + i] - first < Block.CAPACITY; i++) {
                    into[at + i] = block.cells[shift + rows[from + i]];
                }
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[at + i] = source.cell().get(rows[from + i], column);
            }
        }
    }

    private double keptCell(int row, int column) {
        Block block = kept[row / Block.CAPACITY];
        return block.cells[column * block.stride + row % Block.CAPACITY];
    }
}
