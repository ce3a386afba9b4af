package lts.search.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lts.api.StartKind;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import org.jspecify.annotations.Nullable;

/** The rows as the kinds of start see them, with the whitened form that several of them share. It belongs to one thread. */
public final class StandardPoints implements StartKind.Points {
    /** Makes a median absolute deviation consistent at the normal. */
    static final double MAD = 1.4826;

    /** A row is drawn in to this many scales from the medians: still plainly far, but no longer the whole covariance. */
    private static final double FARTHEST = 50;

    final Matrix matrix;

    /** The columns that have only two values, which say little about a row's being far out. */
    final BitSet binary;

    private final int h;
    private final Workers workers;
    private final boolean hasResponse;
    private final KthSelector selection;
    private @Nullable Matrix whitened;

    private StandardPoints(Matrix matrix, BitSet binary, int h, boolean hasResponse, Workers workers) {
        this.workers = workers;
        this.matrix = matrix;
        this.binary = binary;
        this.h = h;
        this.hasResponse = hasResponse;
        this.selection = new KthSelector(matrix.kernels);
    }

    /** Returns the columns that vary, standardised; or nothing if there are none. */
    public static Optional<StandardPoints> of(
            Dataset data, int h, boolean hasResponse, Kernels kernels, Workers workers) {
        int n = data.rows();
        KthSelector selection = new KthSelector(kernels);
        List<double[]> columns = new ArrayList<>();
        BitSet binary = new BitSet();
        boolean varies = false;
        double[] shrink = new double[n];
        Arrays.fill(shrink, 1);
        List<double[]> all = new ArrayList<>();
        for (int j = 0; j < data.columns(); j++) {
            all.add(data.column(j, kernels));
        }
        for (double[] column : data.isSparse() ? WithinLevels.of(all, n, selection) : all) {
            varies = standardise(column, n, selection, kernels);
            if (varies) {
                binary.set(columns.size(), isBinary(column, n));
                columns.add(column);
                for (int i = 0; i < n; i++) {
                    shrink[i] = Math.abs(column[i]) * shrink[i] > FARTHEST ? FARTHEST / Math.abs(column[i]) : shrink[i];
                }
            }
        }
        for (double[] column : columns) {
            kernels.multiply(shrink, 0, column, 0, n);
        }
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new StandardPoints(Matrix.of(n, columns, kernels), binary, h, hasResponse && varies, workers));
    }

    /** Centres on the median and divides by the MAD or, if that is 0, by the median of the other deviations. */
    static boolean standardise(double[] column, int n, KthSelector selection, Kernels kernels) {
        kernels.standardise(column, 0, n, selection.kthSigned(column.clone(), n, (n + 1) / 2), 1, Double.MAX_VALUE);
        int zeros = kernels.count(column, n, 0);
        if (zeros < n) {
            double mad = zeros <= n / 2
                    ? MAD * selection.kth(column, n, n / 2 + 1)
                    : selection.kth(column, n, (zeros + n + 1) / 2);
            kernels.standardise(column, 0, n, 0, 1 / Math.max(mad, Double.MIN_NORMAL), Frame.CLIP);
        }
        return zeros < n;
    }

    private static boolean isBinary(double[] column, int n) {
        double other = 0;
        for (int i = 0; i < n; i++) {
            if (column[i] != 0 && other != 0 && column[i] != other) {
                return false;
            }
            other = column[i] == 0 ? other : column[i];
        }
        return true;
    }

    /** Returns the points that the search handed to a built-in kind, as what they are. */
    static StandardPoints of(StartKind.Points points) {
        return (StandardPoints) points;
    }

    @Override
    public int n() {
        return matrix.n;
    }

    @Override
    public int dimension() {
        return matrix.d;
    }

    @Override
    public int h() {
        return h;
    }

    @Override
    public boolean hasResponse() {
        return hasResponse;
    }

    @Override
    public double get(int row, int column) {
        return matrix.get(Objects.checkIndex(row, n()), column);
    }

    @Override
    public double[] project(double[] direction) {
        if (direction.length != dimension()) {
            throw new IllegalArgumentException(
                    "a direction needs " + dimension() + " entries, not " + direction.length);
        }
        return Arrays.copyOf(matrix.times(direction), n());
    }

    /** Returns true if a subset has enough rows for a covariance. Where not, only an estimator with a penalty is asking. */
    boolean isLong() {
        return h >= dimension();
    }

    /** Returns the points with mean 0 and covariance I. The last column is the least-squares residual of the last. */
    Matrix whitened() {
        if (whitened == null) {
            whitened = matrix.whitened();
        }
        return whitened;
    }

    Distances distances() {
        return new Distances(matrix, workers);
    }

    /** Returns weight 1 for the {@code count} values of least magnitude, and 0 for the others. */
    double[] least(double[] values, int count) {
        double[] weights = matrix.newColumn();
        selection.trim(values, n(), count, weights);
        return weights;
    }

    double median(double[] values) {
        return selection.kthSigned(values.clone(), n(), (n() + 1) / 2);
    }

    /** Standardises a column in place, and returns it. */
    double[] standardised(double[] column) {
        standardise(column, n(), selection, matrix.kernels);
        return column;
    }

    @Override
    public String toString() {
        return "Points[n " + n() + ", dimension " + dimension() + "]";
    }
}
