package lts.search.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Eigenvectors;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;

/** Some hundreds or thousands of points in one block, with the few operations that the kinds of start are made of. */
final class Matrix {
    final int n;
    final int d;
    final Kernels kernels;
    private final Block block;

    /** Creates zeros. */
    Matrix(int n, int d, Kernels kernels) {
        this.n = n;
        this.d = d;
        this.kernels = kernels;
        this.block = new Block(n, d);
    }

    /** Returns the matrix with the given columns. */
    static Matrix of(int n, List<double[]> columns, Kernels kernels) {
        Matrix matrix = new Matrix(n, columns.size(), kernels);
        for (int j = 0; j < matrix.d; j++) {
            System.arraycopy(columns.get(j), 0, matrix.block.cells, j * matrix.block.stride, n);
        }
        return matrix;
    }

    /** Returns zeros, one for each row and a few for padding. */
    double[] newColumn() {
        return new double[Block.pad(n)];
    }

    double[] ones() {
        double[] ones = newColumn();
        Arrays.fill(ones, 0, n, 1);
        return ones;
    }

    double get(int row, int column) {
        return block.cells[column * block.stride + row];
    }

    double[] column(int j) {
        return Arrays.copyOfRange(block.cells, j * block.stride, j * block.stride + Block.pad(n));
    }

    /** Returns each row's inner product with a direction. */
    double[] times(double[] direction) {
        double[] product = newColumn();
        for (int j = 0; j < d; j++) {
            if (direction[j] != 0) {
                kernels.addScaled(direction[j], block.cells, j * block.stride, product, 0, product.length);
            }
        }
        return product;
    }

    /** Returns the weighted sum of the rows. */
    double[] sum(double[] weights) {
        double[] sum = new double[d];
        for (int j = 0; j < d; j++) {
            sum[j] = kernels.dot(block.cells, j * block.stride, weights, 0, Block.pad(n));
        }
        return sum;
    }

    /** Returns the upper triangle of the weighted sum of the rows' outer products. */
    double[] gram(double[] weights) {
        double[] gram = new double[d * d];
        kernels.gram(block, weights, 0, gram);
        return gram;
    }

    /** Returns the eigenvectors of that sum, by falling eigenvalue. */
    List<double[]> axes(double[] weights) {
        return Eigenvectors.of(gram(weights), d, kernels);
    }

    double[] squaredNorms() {
        double[] norms = newColumn();
        for (int j = 0; j < d; j++) {
            double[] column = column(j);
            kernels.multiply(column, 0, column, 0, n);
            kernels.addScaled(1, column, 0, norms, 0, n);
        }
        return norms;
    }

    /** Returns the rows less their weighted mean. */
    private Matrix centred(double[] weights) {
        double[] sum = sum(weights);
        double total = kernels.dot(weights, 0, weights, 0, n);
        Matrix centred = new Matrix(n, d, kernels);
        centred.block.copyFrom(block);
        for (int j = 0; j < d; j++) {
            kernels.standardise(centred.block.cells, j * block.stride, n, sum[j] / total, 1, Double.MAX_VALUE);
        }
        return centred;
    }

    /** Returns the upper triangle of the covariance of the rows of weight 1, up to a factor. */
    double[] covariance(double[] weights) {
        return centred(weights).gram(weights);
    }

    /**
     * Returns the rows with mean 0 and covariance I. Each column is what the original one adds to those before it, and is
     * left out if that is nothing.
     */
    Matrix whitened() {
        Matrix centred = centred(ones());
        Cholesky cholesky = new Cholesky(d);
        cholesky.factor(centred.gram(ones()), d);
        double[] whitener = new double[d * d];
        cholesky.whitener(whitener);
        kernels.standardise(whitener, 0, whitener.length, 0, Math.sqrt(n), Double.MAX_VALUE);
        List<double[]> columns = new ArrayList<>();
        for (int j = 0; j < d; j++) {
            if (!cholesky.isDependent(j)) {
                columns.add(centred.times(Arrays.copyOfRange(whitener, j * d, (j + 1) * d)));
            }
        }
        return of(n, columns, kernels);
    }
}
