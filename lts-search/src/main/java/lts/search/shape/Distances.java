package lts.search.shape;

import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.SubsetGram;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;

/** Mahalanobis distances of some points under changing subsets of them. It belongs to one thread. */
final class Distances {
    private final Sweep sweep;
    private final SubsetGram gram;
    private final int size;
    private final Cholesky cholesky;
    private final double[] whitener;

    /** A leading column of ones does the centring. */
    Distances(Matrix points, Workers workers) {
        this.size = points.d + 1;
        Source source = Source.of(points.n, size, (i, j) -> j == 0 ? 1 : points.get(i, j - 1));
        this.sweep = new Sweep(Dataset.copyOf(source), points.kernels, workers);
        this.gram = new SubsetGram(sweep);
        this.cholesky = new Cholesky(size);
        this.whitener = new double[size * size];
    }

    /** Returns the squared distances, up to a factor, from the rows of weight 1 under their own covariance. */
    double[] from(double[] weights) {
        cholesky.factor(gram.of(weights), size);
        cholesky.whitener(whitener);
        whitener[0] = 0;
        double[] distances = sweep.newColumn();
        sweep.squaredNorms(whitener, size, distances);
        return distances;
    }
}
