package lts.exact.cells;

import java.util.Arrays;

/**
 * Decides whether v&prime;Gv + c + g&middot;d + d&prime;Ad &ge; Bt&sup2; throughout a box, where d is v less the box's centre.
 * Adding &lambda;(d<sub>j</sub>&sup2; &minus; half<sub>j</sub>&sup2;) can only lower the difference, and enough of it makes
 * that convex. Its tangent plane anywhere then bounds it from below; a few sweeps of coordinate descent find a good place.
 */
final class QuadraticTest {
    /** The bound holds after any number of sweeps; more would seldom change the verdict. */
    private static final int SWEEPS = 4;

    /** The test must hold by this share of the size of its terms, to allow for rounding. */
    static final double MARGIN = 1e-13;

    /** The terms are summed in eight strands or more, and equal ones all round one way. So each this many rows add the margin again. */
    private static final double ROWS_FOR_A_MARGIN = 4000;

    /** The upper triangle of A, which may be indefinite. */
    final double[] bend;

    /** The vector g. */
    final double[] tilt;

    private final int size;
    private final double tolerance;

    /** The whole quadratic part and half the gradient at the centre, with each d in units of its half-width. */
    private final double[] matrix;

    private final double[] start;
    private final double[] factor;
    private final double[] slope;
    private final double[] d;

    /** How far the last tangent plane, at its lowest corner, fell short. */
    private double deficit;

    QuadraticTest(int size, int rows) {
        this.size = size;
        this.tolerance = MARGIN * (1 + rows / ROWS_FOR_A_MARGIN);

        this.bend = new double[size * size];
        this.tilt = new double[size];
        this.matrix = new double[size * size];
        this.factor = new double[size * size];
        this.start = new double[size];
        this.slope = new double[size];
        this.d = new double[size];
    }

    /** Takes the upper triangle of G, which is semidefinite. {@code scale} is the size of the terms that were summed into c, g&middot;d and d&prime;Ad. */
    boolean holds(double[] gram, double constant, double scale, double target, Box box) {
        double[] centre = box.centre();
        double[] half = box.half();
        int t = size - 1;
        double offset = constant - target * centre[t] * centre[t];
        double magnitude = scale + target * centre[t];
        for (int j = 0; j < size; j++) {
            double reach = Math.abs(centre[j]) + half[j];
            magnitude += size * gram[j * size + j] * reach * reach;
            double product = 0;
            for (int k = 0; k < size; k++) {
                int upper = j < k ? j * size + k : k * size + j;
                product += gram[upper] * centre[k];
                matrix[j * size + k] = (gram[upper] + bend[upper]) * half[j] * half[k];
            }
            offset += product * centre[j];
            start[j] = (product + tilt[j] / 2) * half[j];
        }

        start[t] -= target * centre[t] * half[t];
        matrix[t * size + t] -= target * half[t] * half[t];
        double shift = makeConvex();
        return staysAbove(offset - shift, tolerance * (magnitude + size * shift));
    }

    /** Raises the diagonal as far as Cholesky's factorisation needs, and returns the sum of the rises. */
    private double makeConvex() {
        System.arraycopy(matrix, 0, factor, 0, factor.length);
        double shift = 0;
        for (int j = 0; j < size; j++) {
            double squares = 0;
            for (int k = j + 1; k < size; k++) {
                squares += factor[j * size + k] * factor[j * size + k];
            }
            // A smaller pivot would take more from the later ones than it saves.
            double least = Math.sqrt(squares);
            double pivot = Math.max(factor[j * size + j], least);
            matrix[j * size + j] += pivot - factor[j * size + j];
            shift += pivot - factor[j * size + j];
            for (int k = j + 1; k < size && least > 0; k++) {
                double share = factor[j * size + k] / pivot;
                for (int l = k; l < size; l++) {
                    factor[k * size + l] -= share * factor[j * size + l];
                }
            }
        }
        return shift;
    }

    private boolean staysAbove(double offset, double margin) {
        Arrays.fill(d, 0);
        System.arraycopy(start, 0, slope, 0, size);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            descend();
            double value = offset;
            double drop = 0;
            for (int j = 0; j < size; j++) {
                value += d[j] * (slope[j] + start[j]);
                drop += 2 * (slope[j] * d[j] + Math.abs(slope[j]));
            }
            deficit = margin - (value - drop);
            if (deficit < 0) {
                return true;
            }
            if (!(value > 0)) {
                return false;
            }
        }
        return false;
    }

    /** Returns the part of the box in which the last test, which failed, leaves the matter open. */
    Box rest(Box box) {
        Box rest = box;
        for (int j = 0; j < size; j++) {
            rest = rest.cut(j, slope[j] < 0 ? 1 : -1, deficit / (4 * Math.abs(slope[j])));
        }
        return rest;
    }

    private void descend() {
        for (int j = 0; j < size; j++) {
            double wanted = d[j] - slope[j] / (Math.abs(matrix[j * size + j]) + Double.MIN_NORMAL);
            double step = (wanted < -1 ? -1 : wanted > 1 ? 1 : wanted) - d[j];
            d[j] += step;
            for (int k = 0; k < size; k++) {
                slope[k] += step * matrix[j * size + k];
            }
        }
    }
}
