package lts.model.mcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lts.api.Column;
import lts.api.SubsetFunction;
import lts.linalg.data.Dataset;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.data.Workspaces;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Qr;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Block;

/**
 * The MCD criterion as a function of the weights: ln det of the weighted covariance, whose divisor is the total weight
 * (Critchley et al., equation 5.1). It is concave, and its derivative grows with a row's Mahalanobis distance.
 */
public final class LogDeterminant implements SubsetFunction {
    /** With less of a column's sum of squares its own, a Gram matrix leaves under nine digits, and QR takes over. */
    private static final double NEARLY_COLLINEAR = 1e-7;

    /** A standardised column has a mean square near 1. This one takes a row that is thousands of deviations out. */
    private static final double SWAMPED = 1e6;

    private final StandardisedPoints points;
    private final Dataset data;
    private final Workers workers;
    private final double logVolume;
    private final Workspaces<Workspace> workspaces;

    private final class Workspace {
        final Sweep sweep = new Sweep(data, points.kernels.fork(), workers);
        final int size = data.columns();
        final double[] gram = new double[size * size];
        final double[] whitener = new double[size * size];
        final Cholesky cholesky = new Cholesky(size);

        double evaluate(double[] weights, double[] gradient) {
            double[] padded = weights.length < Block.pad(rows()) ? Arrays.copyOf(weights, Block.pad(rows())) : weights;
            double[] norms = gradient.length < Block.pad(rows()) ? sweep.newColumn() : gradient;
            sweep.gram(padded, null, gram);
            boolean definite = cholesky.factor(gram, size);
            double value = logVolume;
            double independence = 1;
            for (int j = 1; j < size; j++) {
                value += Math.log(cholesky.pivot(j) / gram[0]);
                independence = Math.min(independence, cholesky.pivot(j) / (gram[j * size + j] + Double.MIN_NORMAL));
            }
            cholesky.whitener(whitener);
            Qr factor = independence < NEARLY_COLLINEAR ? sweep.factor(padded, null) : null;
            if (factor != null
                    && factor.hasFullRank()
                    && !Rank.isNoise(factor.get(size - 1, size - 1), factor.columnLength(size - 1))) {
                definite = true;
                value = logVolume;
                for (int j = 1; j < size; j++) {
                    value += 2 * Math.log(factor.get(j, j) / factor.get(0, 0));
                }
                System.arraycopy(factor.whitener(size), 0, whitener, 0, whitener.length);
            }
            sweep.squaredNorms(whitener, size, norms);
            System.arraycopy(norms, 0, gradient, 0, gradient.length < norms.length ? rows() : 0);
            return definite ? value : isSwamped() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }

        /** One huge row makes columns look dependent; that subset is the worst, not the best. */
        private boolean isSwamped() {
            for (int j = 1; j < size; j++) {
                if (cholesky.isDependent(j) && !(gram[j * size + j] < SWAMPED * gram[0])) {
                    return true;
                }
            }
            return false;
        }
    }

    public LogDeterminant(StandardisedPoints points, int threads) {
        this(points, points.data, new Workers(threads));
    }

    private LogDeterminant(StandardisedPoints points, Dataset data, Workers workers) {
        this.points = points;
        this.data = data;
        this.workers = workers;
        this.logVolume = points.logVolume();
        this.workspaces = new Workspaces<>(Workspace::new);
    }

    @Override
    public int rows() {
        return data.rows();
    }

    @Override
    public double evaluate(double[] weights, double[] gradient) {
        return workspaces.with(workspace -> workspace.evaluate(weights, gradient));
    }

    @Override
    public boolean isGravitational() {
        return true;
    }

    @Override
    public int elementalSize() {
        return data.columns();
    }

    @Override
    public Optional<SubsetFunction> restrictTo(int[] rows) {
        return Optional.of(
                new LogDeterminant(points, data.sample(rows, null, points.kernels.fork(), workers), workers));
    }

    @Override
    public List<Column> points() {
        List<Column> columns = new ArrayList<>();
        for (int j = 1; j < data.columns(); j++) {
            columns.add(Column.adopt(Arrays.copyOf(data.column(j, points.kernels.fork()), rows())));
        }
        return columns;
    }
}
