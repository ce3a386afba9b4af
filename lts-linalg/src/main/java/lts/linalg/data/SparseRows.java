package lts.linalg.data;

import java.util.Arrays;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are mostly zeros, as the dummies of a factor with many levels make them, stored by their other entries. The last
 * column is always stored, and ends its row. Each pass covers a range of rows. Immutable.
 */
final class SparseRows {
    /** Cost of an indexed product relative to one on SIMD columns. At most 1/{@value} of the cells may therefore be stored. */
    private static final int ONE_IN = 5;

    /** Fewer columns are quick in any form. */
    private static final int FEWEST_COLUMNS = 24;

    private final int p;
    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    private SparseRows(int p, int[] starts, int[] columns, double[] values) {
        this.p = p;
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    /** Returns the rows of a data set in this form; null as soon as those read so far have too few zeros. */
    static @Nullable SparseRows of(Dataset data, Kernels kernels) {
        int p = data.columns() - 1;
        if (data.columns() < FEWEST_COLUMNS) {
            return null;
        }
        Block block = new Block(Math.min(data.rows(), Block.CAPACITY), p + 1);
        int[] starts = new int[data.rows() + 1];
        int[] columns = new int[0];
        double[] values = new double[0];
        for (int b = 0, row = 0; b < data.blocks(); b++) {
            data.load(b, block, kernels);
            int[] next = new int[block.rows()];
            int[] used = new int[block.rows() * (p + 1)];
            int count = 0;
            for (int j = 0; j <= p; j++) {
                for (int i = 0, at = j * block.stride; i < next.length; i++, at++) {
                    if (block.cells[at] != 0 || j == p) {
                        used[count++] = at;
                        next[i]++;
                    }
                }
            }
            long stored = (long) starts[row] + count;
            if (stored * ONE_IN > (row + (long) next.length) * (p + 1) || stored > Integer.MAX_VALUE / 2) {
                return null;
            }
            if (stored > values.length) {
                columns = Arrays.copyOf(columns, (int) (stored + stored / 2));
                values = Arrays.copyOf(values, columns.length);
            }
            for (int i = 0; i < next.length; i++, row++) {
                starts[row + 1] = starts[row] + next[i];
                next[i] = starts[row];
            }
            for (int k = 0; k < count; k++) {
                int at = next[used[k] % block.stride]++;
                columns[at] = used[k] / block.stride;
                values[at] = block.cells[used[k]];
            }
        }
        return new SparseRows(p, starts, columns, values);
    }

    int stored() {
        return starts[starts.length - 1];
    }

    /** Returns some rows; if a response is given, with its values for them as the last column. */
    SparseRows sample(int[] rows, double @Nullable [] response) {
        int[] own = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            own[i + 1] = own[i] + starts[rows[i] + 1] - starts[rows[i]];
        }
        SparseRows sample = new SparseRows(p, own, new int[own[rows.length]], new double[own[rows.length]]);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(columns, starts[rows[i]], sample.columns, own[i], own[i + 1] - own[i]);
            System.arraycopy(values, starts[rows[i]], sample.values, own[i], own[i + 1] - own[i]);
            if (response != null) {
                sample.values[own[i + 1] - 1] = response[rows[i]];
            }
        }
        return sample;
    }

    double get(int row, int column) {
        int at = Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
        return at < 0 ? 0 : values[at];
    }

    /** Writes a row's entries {@code stride} places apart, among zeros that are there already. */
    void scatter(int row, double[] into, int at, int stride) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            into[at + columns[k] * stride] = values[k];
        }
    }

    /** Writes y &minus; Xv or, without y, Xv. */
    void times(double[] vector, boolean fromResponse, int from, int to, double[] out) {
        for (int i = from; i < to; i++) {
            int last = starts[i + 1] - 1;
            double sum = fromResponse ? -values[last] : 0;
            for (int k = starts[i]; k < last; k++) {
                sum += vector[columns[k]] * values[k];
            }
            out[i] = fromResponse ? -sum : sum;
        }
        Arrays.fill(out, to, Block.pad(to), 0);
    }

    /** Adds X&prime;u. */
    void transposeTimes(double[] column, int from, int to, double[] out) {
        for (int i = from; i < to; i++) {
            for (int k = starts[i]; k < starts[i + 1] - 1; k++) {
                out[columns[k]] += column[i] * values[k];
            }
        }
    }

    /** Adds to the upper triangle of a Gram matrix, with the response, if given, in place of y. */
    void gram(double[] weights, double @Nullable [] response, int from, int to, double[] out) {
        for (int i = from; i < to; i++) {
            if (weights[i] != 0) {
                int last = starts[i + 1] - 1;
                double y = response == null ? values[last] : response[i];
                for (int k = starts[i]; k < last; k++) {
                    double weighted = weights[i] * values[k];
                    int row = columns[k] * (p + 1);
                    for (int other = k; other < last; other++) {
                        out[row + columns[other]] += weighted * values[other];
                    }
                    out[row + p] += weighted * y;
                }
                out[p * (p + 1) + p] += weights[i] * y * y;
            }
        }
    }

    /** Writes |La|&sup2; for the first {@code size} columns a of each row, given the columns of L one after another. */
    void squaredNorms(double[] upper, int size, int from, int to, double[] out, Kernels kernels) {
        double[] product = new double[size];
        for (int i = from; i < to; i++) {
            Arrays.fill(product, 0);
            for (int k = starts[i]; k < starts[i + 1] && columns[k] < size; k++) {
                int j = columns[k];
                kernels.addScaled(values[k], upper, j * size + j, product, j, size - j);
            }
            out[i] = kernels.dot(product, 0, product, 0, size);
        }
        Arrays.fill(out, to, Block.pad(to), 0);
    }
}
