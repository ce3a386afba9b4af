package lts.linalg.data;

/** A matrix that someone else owns, read by cell or by runs of a column. */
public record Source(int rows, int columns, Cell cell, Slice slice) {
    /** Reads one entry. */
    @FunctionalInterface
    public interface Cell {
        double get(int row, int column);
    }

    /** Copies part of a column. */
    @FunctionalInterface
    public interface Slice {
        void copy(int column, int from, int count, double[] into, int at);
    }

    /** Returns a source that is read cell by cell. */
    public static Source of(int rows, int columns, Cell cell) {
        return new Source(rows, columns, cell, (column, from, count, into, at) -> {
            for (int i = 0; i < count; i++) {
                into[at + i] = cell.get(from + i, column);
            }
        });
    }

    /** Copies one row, and returns the array. */
    public double[] row(int row, double[] into) {
        for (int j = 0; j < columns; j++) {
            into[j] = cell.get(row, j);
        }
        return into;
    }

    public long cells() {
        return (long) rows * columns;
    }
}
