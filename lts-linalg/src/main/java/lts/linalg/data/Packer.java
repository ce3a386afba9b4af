package lts.linalg.data;

import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;

/** Adds blocks to a Gram matrix. Where most weights are 0, it first packs the other rows together, across blocks. */
final class Packer {
    /** Copying a cell costs about as much as a SIMD kernel spends on it in a matrix of this many columns. */
    private static final int COPY_COLUMNS = 30;

    /** Finding the rows that have weight costs about as much as this many more columns would in that kernel. */
    private static final int CHOICE_COLUMNS = 4;

    private final Kernels kernels;
    private final int capacity;
    private final Block packed;
    private final double[] packedWeights;
    private final int[] chosen;
    private int count;

    Packer(int capacity, int columns, Kernels kernels) {
        this.kernels = kernels;
        this.capacity = capacity;
        this.packed = new Block(capacity, columns);
        this.packedWeights = new double[packed.stride];
        this.chosen = new int[capacity + 1];
    }

    void add(Block block, double[] weights, int at, double[] gram) {
        int n = block.rows();
        int weighted = n - kernels.count(weights, at, n, 0);
        if (weighted * (block.columns + COPY_COLUMNS) + n * CHOICE_COLUMNS > n * block.columns) {
            kernels.gram(block, weights, at, gram);
            return;
        }
        int found = choose(weights, at, n);
        if (count + found > capacity) {
            flush(gram);
        }
        gather(weights, at, packedWeights, count, found);
        for (int j = 0; j < block.columns; j++) {
            gather(block.cells, j * block.stride, packed.cells, j * packed.stride + count, found);
        }
        count += found;
    }

    private int choose(double[] weights, int at, int n) {
        int found = 0;
        for (int i = 0; i < n; i++) {
            chosen[found] = i;
            found += (int) (-(Double.doubleToRawLongBits(weights[at + i]) & Long.MAX_VALUE) >>> 63);
        }
        return found;
    }

    private void gather(double[] from, int at, double[] into, int to, int size) {
        for (int i = 0; i < size; i++) {
            into[to + i] = from[at + chosen[i]];
        }
    }

    /** Adds the rows that are still waiting. */
    void flush(double[] gram) {
        if (count > 0) {
            packed.resize(count);
            kernels.gram(packed, packedWeights, 0, gram);
            count = 0;
        }
    }
}
