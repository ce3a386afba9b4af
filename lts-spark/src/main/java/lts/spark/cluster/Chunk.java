package lts.spark.cluster;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.linalg.data.Source;
import lts.linalg.kernel.Block;

/**
 * Some thousands of rows of [X y] by column, already multiplied by the roots of their weights. X holds any intercept.
 *
 * <p>Nothing that an RDD holds may be a record: Spark's Kryo cannot write one when a cache spills.
 */
public final class Chunk implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Small enough for a pass's arrays to stay in the cache, and large enough to hide the cost of setting them up. */
    private static final int CELLS = 100_000;

    private final double[][] columns;

    Chunk(double[][] columns) {
        this.columns = columns;
    }

    double[][] columns() {
        return columns;
    }

    int rows() {
        return columns[0].length;
    }

    /** Returns the chosen columns as a matrix. */
    Source source(int[] chosen) {
        return new Source(
                rows(),
                chosen.length,
                (i, j) -> columns[chosen[j]][i],
                (j, from, count, into, at) -> System.arraycopy(columns[chosen[j]], from, into, at, count));
    }

    /** Returns a copy with each row divided by its spread. */
    Chunk dividedBy(RowSpread spread) {
        double[][] divided = new double[columns.length][rows()];
        double[] row = new double[columns.length];
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = columns[j][i];
            }
            double deviation = spread.at(row);
            for (int j = 0; j < row.length; j++) {
                divided[j][i] = row[j] / deviation;
            }
        }
        return new Chunk(divided);
    }

    /** Packs rows of equal length into chunks, one at a time. */
    public static Iterator<Chunk> pack(Iterator<double[]> rows) {
        return Stream.generate(() -> rows.hasNext() ? next(rows) : new Chunk(new double[0][]))
                .takeWhile(chunk -> chunk.columns.length > 0)
                .iterator();
    }

    private static Chunk next(Iterator<double[]> rows) {
        double[] row = rows.next();
        double[][] columns = new double[row.length][Math.max(Block.CAPACITY, CELLS / row.length)];
        int count = 0;
        while (true) {
            checkWidths(columns.length, row.length);
            for (int j = 0; j < row.length; j++) {
                columns[j][count] = row[j];
            }
            if (++count == columns[0].length || !rows.hasNext()) {
                break;
            }
            row = rows.next();
        }
        int size = count;
        return new Chunk(Arrays.stream(columns)
                .map(column -> size == column.length ? column : Arrays.copyOf(column, size))
                .toArray(double[][]::new));
    }

    static void checkWidths(long a, long b) {
        if (a != b) {
            throw new BadInputException("the feature vectors differ in size by " + Math.abs(a - b));
        }
    }
}
