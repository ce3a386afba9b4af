package lts.model.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.linalg.kernel.Kernels;

/**
 * The covariance of some coefficients.
 *
 * @param matrix with NaN for what cannot be had
 * @param root vectors v whose products vv&prime; add up to it, and keep the digits that it loses far from the origin; or none
 */
public record Covariance(double[][] matrix, double[][] root) {
    public static Covariance unknown(int p) {
        double[][] matrix = new double[p][p];
        for (double[] row : matrix) {
            Arrays.fill(row, Double.NaN);
        }
        return new Covariance(matrix, new double[0][]);
    }

    /** Returns a multiple of the sum of squares and products about the mean. */
    public static Covariance ofScatter(double[][] vectors, double factor) {
        int p = vectors[0].length;
        double[] mean = new double[p];
        for (double[] vector : vectors) {
            Kernels.scalar().addScaled(1.0 / vectors.length, vector, 0, mean, 0, p);
        }
        double[][] root = new double[vectors.length][p];
        for (int k = 0; k < root.length; k++) {
            double[] vector = vectors[k];
            Arrays.setAll(root[k], j -> Math.sqrt(factor) * (vector[j] - mean[j]));
        }
        return ofRoot(root);
    }

    /** Returns the sum of the products of some vectors. */
    public static Covariance ofRoot(double[][] root) {
        int p = root[0].length;
        return new Covariance(new double[p][p], new double[][] {new double[p]}).plus(Arrays.asList(root));
    }

    /** Returns this plus the products of some vectors. */
    public Covariance plus(List<double[]> vectors) {
        double[][] sum = copy();
        for (double[] vector : vectors) {
            for (int j = 0; j < sum.length; j++) {
                Kernels.scalar().addScaled(vector[j], vector, 0, sum[j], 0, sum.length);
            }
        }
        return new Covariance(
                sum,
                root.length == 0
                        ? root
                        : Stream.concat(Arrays.stream(root), vectors.stream()).toArray(double[][]::new));
    }

    /** Returns this with nothing known of some coefficients. */
    public Covariance without(BitSet coefficients) {
        double[][] rest = copy();
        coefficients.stream().forEach(j -> {
            Arrays.fill(rest[j], Double.NaN);
            Arrays.stream(rest).forEach(row -> row[j] = Double.NaN);
        });
        return new Covariance(rest, new double[0][]);
    }

    /** Returns a copy of the matrix. */
    public double[][] copy() {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Tells whether any coefficient has a standard error. */
    public boolean isKnown() {
        return IntStream.range(0, matrix.length).anyMatch(j -> Double.isFinite(matrix[j][j]));
    }
}
