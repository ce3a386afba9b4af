package lts.linalg.kernel;

import java.util.Optional;

/**
 * The inner loops, in a SIMD and a scalar form. They check nothing. An instance owns scratch space, so it belongs to one
 * thread. Arrays that go with a {@link Block} must reach to its padded length. Matrices are square and stored by rows.
 *
 * <p>Every form gives the same bits, on any machine: see {@link Strands}.
 */
public interface Kernels {
    /**
     * Returns the kernels for data of the given size. They are scalar until the process has done enough work to repay the
     * warm-up of the SIMD form.
     */
    static Kernels forSize(long cells) {
        return TieredKernels.of(cells);
    }

    static Kernels scalar() {
        return new ScalarKernels();
    }

    /** Returns the SIMD kernels, unless the incubator module is absent or they would be slow. */
    static Optional<Kernels> vector() {
        return KernelChoice.vector();
    }

    /** Returns {@code scalar}, or {@code vector} with the width in bits. */
    String name();

    /** Returns kernels of the same form for another thread. */
    Kernels fork();

    /** Returns the kernels of the branch and bound over coefficients, in the same form. */
    IntervalKernels intervals();

    /** Returns the kernels of the rho functions, in the same form. */
    CurveKernels curves();

    /** Returns how many numbers one instruction handles at present. No result may depend on it. */
    int lanes();

    /** Writes the last column minus the other columns times the coefficients. */
    void residuals(Block block, double[] coefficients, double[] out, int at);

    /** Adds &Sigma; w a a&prime; over the rows a to the upper triangle of a matrix. */
    void gram(Block block, double[] weights, int at, double[] gram);

    /** Writes |L a|&sup2; for each row, where L is lower triangular and a is the row's first {@code size} columns. */
    void squaredNorms(Block block, double[] lower, int size, double[] out, int at);

    /** Counts the values whose magnitude is at most the limit. */
    int count(double[] values, int at, int n, double limit);

    /** Counts among the first n values. */
    default int count(double[] values, int n, double limit) {
        return count(values, 0, n, limit);
    }

    /** Writes weight 1 where the magnitude is at most the limit and 0 elsewhere; returns the sum of the kept squares. */
    double trim(double[] values, int at, int n, double limit, double[] weights);

    /** Trims the first n values. */
    default double trim(double[] values, int n, double limit, double[] weights) {
        return trim(values, 0, n, limit, weights);
    }

    /** Returns the least of the first n values, ignoring NaN. */
    double least(double[] values, int n);

    double dot(double[] a, int aAt, double[] b, int bAt, int n);

    /** Adds a multiple of a to b. */
    void addScaled(double factor, double[] a, int aAt, double[] b, int bAt, int n);

    /** Multiplies b by a, entry by entry. */
    void multiply(double[] a, int aAt, double[] b, int bAt, int n);

    /** Applies a Givens rotation: (a, b) becomes (cos a + sin b, cos b &minus; sin a). */
    void rotate(double cos, double sin, double[] a, int aAt, double[] b, int bAt, int n);

    /**
     * Rotates each row of a block by itself into an upper-triangular factor, which stays as it is. The last column receives what
     * is left of the row, whose square it would add to the residual sum of squares; the others are overwritten. The squares of all
     * entries must be finite.
     */
    void rotateRows(Block block, double[] factor);

    /**
     * Finds what each exchange of one kept row o for a trimmed row a would add to the residual sum of squares.
     *
     * @param cross holds &minus;d(o, a) for each a, and receives the changes
     * @param residuals those of the rows a
     * @param leverages d(a, a)
     * @param slack 1 &minus; d(o, o), which must be positive
     */
    void exchanges(double[] cross, double[] residuals, double[] leverages, int n, double residual, double slack);

    /** Replaces each value v by (v &minus; centre) &times; factor, clipped to &plusmn;limit; NaN becomes the limit. */
    void standardise(double[] values, int at, int n, double centre, double factor, double limit);
}
