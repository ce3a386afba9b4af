package lts.linalg.factor;

import java.util.ArrayList;
import java.util.List;
import lts.linalg.kernel.Kernels;

/**
 * The eigenvectors of a positive semidefinite matrix, by Hestenes's one-sided Jacobi method: its rows are rotated in pairs
 * until they are orthogonal. Every default fit needs some, and loading ojAlgo for them would take longer than the fit.
 */
public final class Eigenvectors {
    /** Where the vectors only choose starts, rows with this cosine are orthogonal enough. */
    private static final double ROUGH = 1e-4;

    /** Rounding leaves a cosine of about this size. */
    private static final double PRECISE = 1e-14;

    /** The sweeps converge quadratically, so this only ends those on values that are not finite. */
    private static final int MOST_SWEEPS = 30;

    private Eigenvectors() {}

    /** Returns rough unit eigenvectors by falling eigenvalue, without those of eigenvalue 0. Reads the upper triangle. */
    public static List<double[]> of(double[] matrix, int size, Kernels kernels) {
        return of(matrix, size, kernels, ROUGH);
    }

    /** Returns the same to full precision. */
    public static List<double[]> precise(double[] matrix, int size, Kernels kernels) {
        return of(matrix, size, kernels, PRECISE);
    }

    private static List<double[]> of(double[] matrix, int size, Kernels kernels, double cosine) {
        double[][] rows = new double[size][size];
        double[] squares = new double[size];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                rows[j][k] = matrix[Math.min(j, k) * size + Math.max(j, k)];
            }
        }
        boolean rotated = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && rotated; sweep++) {
            rotated = sweep(rows, squares, kernels, cosine);
        }
        List<double[]> vectors = new ArrayList<>();
        double largest = 0;
        for (int found = 0; found < size; found++) {
            int next = 0;
            for (int j = 1; j < size; j++) {
                next = squares[j] > squares[next] ? j : next;
            }
            double value = Math.sqrt(squares[next]);
            largest = Math.max(largest, value);
            if (!Rank.isNoise(value, largest)) {
                kernels.standardise(
                        rows[next], 0, size, 0, 1 / Math.sqrt(kernels.dot(rows[next], 0, rows[next], 0, size)), 1);
                vectors.add(rows[next]);
            }
            squares[next] = -1;
        }
        return vectors;
    }

    private static boolean sweep(double[][] rows, double[] squares, Kernels kernels, double cosine) {
        int size = rows.length;
        for (int j = 0; j < size; j++) {
            squares[j] = kernels.dot(rows[j], 0, rows[j], 0, size);
        }
        boolean rotated = false;
        for (int j = 0; j < size; j++) {
            for (int k = j + 1; k < size; k++) {
                double product = kernels.dot(rows[j], 0, rows[k], 0, size);
                if (product * product > cosine * cosine * squares[j] * squares[k]
                        && Math.min(squares[j], squares[k]) > 0) {
                    double cotangent = (squares[j] - squares[k]) / (2 * product);
                    double tangent =
                            Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
                    double cos = 1 / Math.sqrt(1 + tangent * tangent);
                    kernels.rotate(cos, cos * tangent, rows[j], 0, rows[k], 0, size);
                    squares[j] += tangent * product;
                    squares[k] = Math.max(0, squares[k] - tangent * product);
                    rotated = true;
                }
            }
        }
        return rotated;
    }
}
