package lts.linalg.kernel;

import java.util.Arrays;

/**
 * A cache-sized run of rows with contiguous columns. Each column is padded with zeros to a whole number of the widest
 * vectors, so that kernels on blocks need no tail loop.
 */
public final class Block {
    /** The most rows in a block of a data set. */
    public static final int CAPACITY = 512;

    /** The doubles in the widest vector, so that no kernel needs a loop for the last rows. */
    private static final int PAD = 8;

    /** Row i of column j is at {@code j * stride + i}. */
    public final double[] cells;

    public final int columns;
    public final int stride;
    private int rows;

    /** Creates a block of zeros. */
    public Block(int rows, int columns) {
        // A stride that is a multiple of 64 would put the same row of every column into a few cache sets.
        this.stride = pad(rows) + (pad(rows) % 64 == 0 ? PAD : 0);
        this.columns = columns;
        this.cells = new double[stride * columns];
        this.rows = rows;
    }

    /** Returns the length that an array with one entry for each row must have. */
    public static int pad(int rows) {
        return (rows + PAD - 1) / PAD * PAD;
    }

    public int rows() {
        return rows;
    }

    /** Changes the number of rows, to no more than the block was created with, and clears the padding. */
    public void resize(int count) {
        rows = count;
        for (int j = 0; count % PAD != 0 && j < columns; j++) {
            Arrays.fill(cells, j * stride + count, j * stride + pad(count), 0);
        }
    }

    /** Makes this block a copy of another with as many columns. */
    public void copyFrom(Block other) {
        rows = other.rows;
        for (int j = 0; j < columns; j++) {
            System.arraycopy(other.cells, j * other.stride, cells, j * stride, pad(rows));
        }
    }
}
