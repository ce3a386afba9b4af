package lts.linalg.factor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The triangular factor R of [X y] = QR. Q is never formed. Single rows join and leave by Givens rotations, and whole
 * blocks join by Householder reflections. The last diagonal entry is the root of the residual sum of squares.
 */
public final class Qr implements UpdatableFit {
    /** A row whose leverage is this close to 1 carries a direction alone. */
    public static final double SOLE_SUPPORT = 1e-9;

    /** A quick bound on the condition that is below this is good enough for every use. */
    private static final double TAME = 1e4;

    /** Between this and its inverse, a sum of two squares has all its digits, and the slow {@code hypot} is not needed. */
    private static final double LEAST_SQUARE = 1e-290;

    /** Exactly dependent columns shrink by a rounding error at each reflection, until their squares are about to underflow. */
    private static final double VANISHED = 1e-280;

    /** Up to this variance inflation, normal equations keep twelve digits, and the certificates need nine. */
    private static final double MOST_INFLATION = 1e3;

    private final Kernels kernels;
    private final int p;
    private final int size;
    private final double[] r;
    private final double[] work;
    private final double[] spill;

    /** Creates the factor of no rows, for p coefficients. */
    public Qr(int p, Kernels kernels) {
        this.kernels = kernels;
        this.p = p;
        this.size = p + 1;
        this.r = new double[size * size];
        this.work = new double[size];
        this.spill = new double[size];
    }

    public void clear() {
        Arrays.fill(r, 0);
    }

    public void copyFrom(Qr other) {
        System.arraycopy(other.r, 0, r, 0, r.length);
    }

    /** Returns a copy of R, stored by rows. */
    public double[] toArray() {
        return r.clone();
    }

    /** Returns the factor that {@link #toArray} stored. */
    public static Qr of(double[] stored, Kernels kernels) {
        Qr factor = new Qr((int) Math.round(Math.sqrt(stored.length)) - 1, kernels);
        System.arraycopy(stored, 0, factor.r, 0, stored.length);
        return factor;
    }

    /**
     * Returns the factor of rows from their Gram matrix, unless that would cost more than about three digits. This is
     * three times as fast as reflections. The errors grow with the largest variance inflation factor in [X y].
     */
    public static Optional<Qr> ofGram(double[] gram, int p, Kernels kernels) {
        int size = p + 1;
        Cholesky cholesky = new Cholesky(size);
        if (!cholesky.factor(gram, size)) {
            return Optional.empty();
        }
        double[] lower = new double[size * size];
        cholesky.whitener(lower);
        for (int k = 0; k < size; k++) {
            double squares = gram[k * size + k];
            double inverse = 0;
            for (int j = k; j < size; j++) {
                inverse += lower[j * size + k] * lower[j * size + k];
            }
            if (!(squares > VANISHED && squares * inverse < MOST_INFLATION)) {
                return Optional.empty();
            }
        }
        return Optional.of(of(cholesky.root(), kernels));
    }

    /** Returns an entry of R. */
    public double get(int row, int column) {
        return r[row * size + column];
    }

    @Override
    public void insert(double[] row) {
        System.arraycopy(row, 0, work, 0, size);
        for (int j = 0; j < size; j++) {
            int diagonal = j * size + j;
            double length = length(r[diagonal], work[j]);
            if (work[j] != 0) {
                kernels.rotate(r[diagonal] / length, work[j] / length, r, diagonal + 1, work, j + 1, p - j);
                r[diagonal] = length;
            }
        }
    }

    /** Leaves in a block's last column, for each of its rows, the root of what that row alone would add to the sum of squares. */
    public void rotateEach(Block rows) {
        kernels.rotateRows(rows, r);
    }

    /** Writes the inverses of the diagonal, for {@link #rssWith(double[], double[])}. X must have full rank. */
    public void invertDiagonal(double[] inverses) {
        for (int j = 0; j < p; j++) {
            inverses[j] = 1 / r[j * size + j];
        }
    }

    /** Returns the sum of squares with one more row by substitution, which takes no roots, and is exact for a factor that differs by p + 2 roundings. */
    public double rssWith(double[] row, double[] inverses) {
        double leverage = whiten(row, inverses, work);
        double residual = residual(row, work);
        return rss() + residual * residual / (1 + leverage);
    }

    private double residual(double[] row, double[] whitened) {
        double residual = row[p];
        for (int j = 0; j < p; j++) {
            residual -= whitened[j] * r[j * size + p];
        }
        return residual;
    }

    private static double length(double a, double b) {
        double square = a * a + b * b;
        return square > LEAST_SQUARE && square < 1 / LEAST_SQUARE ? Math.sqrt(square) : Math.hypot(a, b);
    }

    /** Adds all the rows of a block, and overwrites the block. */
    public void insert(Block block) {
        double[] cells = block.cells;
        int n = Block.pad(block.rows());
        for (int j = 0; j < size; j++) {
            int column = j * block.stride;
            double squares = kernels.dot(cells, column, cells, column, n);
            if (squares < VANISHED) {
                continue;
            }
            double length = length(r[j * size + j], Math.sqrt(squares));
            double head = r[j * size + j] + length;
            for (int k = j + 1; k < size; k++) {
                double product = head * r[j * size + k] + kernels.dot(cells, column, cells, k * block.stride, n);
                double share = product / length / head;
                r[j * size + k] = share * head - r[j * size + k];
                kernels.addScaled(-share, cells, column, cells, k * block.stride, n);
            }
            r[j * size + j] = length;
        }
    }

    /** Adds all the rows that another factor stands for. */
    public void insert(Qr other) {
        for (int j = 0; j < size; j++) {
            System.arraycopy(other.r, j * size, spill, 0, size);
            insert(spill);
        }
    }

    /** Solves R&prime;a = x, then rotates a into a unit vector (Saunders's method), which needs no Q. */
    @Override
    public boolean delete(double[] row) {
        double leverage = whiten(row, work);
        if (!(1 - leverage > SOLE_SUPPORT)) {
            return false;
        }
        double rest = Math.sqrt(1 - leverage);
        Arrays.fill(spill, 0);
        spill[p] = residual(row, work) / rest;
        r[p * size + p] = Math.sqrt(Math.max(0, rss() - spill[p] * spill[p]));
        for (int j = p - 1; j >= 0; j--) {
            double length = length(rest, work[j]);
            kernels.rotate(rest / length, work[j] / length, spill, j, r, j * size + j, size - j);
            rest = length;
        }
        return true;
    }

    /** Writes the solution of R&prime;a = x and returns |a|&sup2;, the leverage of x. X must have full rank. */
    public double whiten(double[] x, double[] out) {
        return whiten(x, null, out);
    }

    private double whiten(double[] x, double @Nullable [] inverses, double[] out) {
        double squares = 0;
        for (int j = 0; j < p; j++) {
            double sum = x[j];
            for (int k = 0; k < j; k++) {
                sum -= r[k * size + j] * out[k];
            }
            out[j] = inverses == null ? sum / r[j * size + j] : sum * inverses[j];
            squares += out[j] * out[j];
        }
        return squares;
    }

    /** Returns the lower-triangular R<sup>&minus;T</sup> of the first {@code count} columns, stored by rows. */
    public double[] whitener(int count) {
        double[] lower = new double[count * count];
        for (int j = 0; j < count; j++) {
            for (int k = 0; k <= j; k++) {
                double sum = k == j ? 1 : 0;
                for (int i = k; i < j; i++) {
                    sum -= r[i * size + j] * lower[i * count + k];
                }
                lower[j * count + k] = sum / r[j * size + j];
            }
        }
        return lower;
    }

    /** Replaces a vector a by the solution of Rx = a. X must have full rank. */
    public void substituteBack(double[] vector) {
        for (int j = p - 1; j >= 0; j--) {
            double sum = vector[j];
            for (int k = j + 1; k < p; k++) {
                sum -= r[j * size + k] * vector[k];
            }
            vector[j] = sum / r[j * size + j];
        }
    }

    @Override
    public void solve(double[] x, double[] out) {
        whiten(x, out);
        substituteBack(out);
    }

    @Override
    public void coefficients(double[] out) {
        for (int j = 0; j < p; j++) {
            out[j] = r[j * size + p];
        }
        substituteBack(out);
    }

    /** Returns the least-squares coefficients; if X is rank-deficient, the shortest of them. */
    public double[] leastSquares() {
        if (!hasFullRank()) {
            return PseudoInverse.of(this, p).coefficients();
        }
        double[] coefficients = new double[p];
        coefficients(coefficients);
        return coefficients;
    }

    /** Returns (X&prime;X)<sup>&minus;1</sup>, stored by rows. X must have full rank. */
    public double[] inverseGram() {
        double[] inverse = new double[p * p];
        double[] unit = new double[p];
        for (int j = 0; j < p; j++) {
            Arrays.fill(unit, 0);
            unit[j] = 1;
            solve(unit, work);
            System.arraycopy(work, 0, inverse, j * p, p);
        }
        return inverse;
    }

    /** Returns the residual sum of squares; if X is rank-deficient, a lower bound on it. */
    @Override
    public double rss() {
        return r[p * size + p] * r[p * size + p];
    }

    public boolean hasFullRank() {
        return !Rank.isNoise(independence(), 1);
    }

    /** Returns the least share of a column's length that the earlier columns of X do not explain. */
    public double independence() {
        double least = 1;
        for (int j = 0; j < p; j++) {
            double length = columnLength(j);
            least = Math.min(least, length > 0 ? Math.abs(r[j * size + j]) / length : 0);
        }
        return least;
    }

    /**
     * Bounds the terms of any least-squares fit to these rows: &Sigma; (|x<sub>j</sub>| + floor) |&beta;<sub>j</sub>| is at
     * most this times |y|. So it is the factor by which errors in X grow. Infinite or NaN if X is singular.
     *
     * @param skipped columns that are left out of the fit
     */
    public double condition(BitSet skipped, double floor) {
        double quick = 0;
        for (int j = skipped.previousClearBit(p - 1); j >= 0; j = skipped.previousClearBit(j - 1)) {
            double sum = 1;
            for (int k = skipped.nextClearBit(j + 1); k < p; k = skipped.nextClearBit(k + 1)) {
                sum += Math.abs(r[j * size + k]) * spill[k];
            }
            spill[j] = sum / Math.abs(r[j * size + j]);
            quick += (columnLength(j) + floor) * spill[j];
        }
        return quick < TAME || !Double.isFinite(quick) ? quick : conditionByInverse(skipped, floor);
    }

    private double conditionByInverse(BitSet skipped, double floor) {
        double total = 0;
        for (int j = skipped.nextClearBit(0); j < p; j = skipped.nextClearBit(j + 1)) {
            double squares = 0;
            for (int k = j; k < p; k++) {
                double sum = k == j ? 1 : 0;
                for (int i = j; i < k; i++) {
                    sum -= spill[i] * r[i * size + k];
                }
                spill[k] = skipped.get(k) ? 0 : sum / r[k * size + k];
                squares += spill[k] * spill[k];
            }
            total += (columnLength(j) + floor) * Math.sqrt(squares);
        }
        return total;
    }

    /** Returns the length of a column of [X y]. */
    public double columnLength(int column) {
        double squares = 0;
        for (int k = 0; k <= column; k++) {
            squares += r[k * size + column] * r[k * size + column];
        }
        return Math.sqrt(squares);
    }
}
