package lts.linalg.factor;

import java.util.Arrays;
import lts.linalg.kernel.Kernels;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** Mends an estimated covariance that has negative eigenvalues. */
public final class Semidefinite {
    private Semidefinite() {}

    /**
     * Sets the negative eigenvalues of the matrix, scaled to a unit diagonal, to 0, and rescales the result to the matrix's own
     * diagonal, with negative entries taken as 0. Loading ojAlgo takes time, so call this only if there are such.
     */
    public static double[][] mend(double[][] matrix) {
        int p = matrix.length;
        double[] sizes = new double[p];
        Arrays.setAll(sizes, j -> Math.sqrt(Math.abs(matrix[j][j])) + Double.MIN_NORMAL);
        R064Store scaled = R064Store.FACTORY.make(p, p);
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                scaled.set(j, k, (matrix[j][k] + matrix[k][j]) / 2 / sizes[j] / sizes[k]);
            }
        }
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(scaled, true);
        eigen.decompose(scaled);
        MatrixStore<Double> vectors = eigen.getV();
        MatrixStore<Double> values = eigen.getD();
        double[][] rows = new double[p][p];
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                rows[j][k] = vectors.doubleValue(j, k) * Math.sqrt(Math.max(0, values.doubleValue(k, k)));
            }
            double length = Math.sqrt(Kernels.scalar().dot(rows[j], 0, rows[j], 0, p));
            Kernels.scalar()
                    .standardise(
                            rows[j], 0, p, 0, matrix[j][j] > 0 && length > 0 ? sizes[j] / length : 0, Double.MAX_VALUE);
        }
        return Arrays.stream(rows)
                .map(a -> Arrays.stream(rows)
                        .mapToDouble(b -> Kernels.scalar().dot(a, 0, b, 0, p))
                        .toArray())
                .toArray(double[][]::new);
    }
}
