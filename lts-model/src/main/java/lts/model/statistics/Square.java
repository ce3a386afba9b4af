package lts.model.statistics;

import java.util.Arrays;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A small square matrix, stored by rows. ojAlgo's would take longer to load than most fits take. */
public record Square(int size, double[] entries) {
    /** Gives each entry. */
    interface Entries {
        double at(int row, int column);
    }

    static Square of(int size, Entries entry) {
        double[] entries = new double[size * size];
        Arrays.setAll(entries, at -> entry.at(at / size, at % size));
        return new Square(size, entries);
    }

    public Square transposed() {
        return of(size, (j, k) -> entries[k * size + j]);
    }

    public Square plus(Square other) {
        return of(size, (j, k) -> entries[j * size + k] + other.entries[j * size + k]);
    }

    public Square times(Square other) {
        double[] columns = other.transposed().entries;
        return of(size, (j, k) -> Kernels.scalar().dot(entries, j * size, columns, k * size, size));
    }

    /** Returns the inverse of a symmetric matrix, or null unless it is positive definite. */
    public @Nullable Square inverse() {
        Cholesky factor = new Cholesky(size);
        return factor.factor(entries, size) ? new Square(size, factor.inverse()) : null;
    }
}
