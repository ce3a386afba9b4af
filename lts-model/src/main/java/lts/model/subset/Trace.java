package lts.model.subset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.SubsetFunction;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/** The weighted total variance, in per cent of that of all rows (Critchley et al. 5.3). It is concave. */
final class Trace implements Criterion {
    /** A column that is constant in most rows gets this share of its largest value as a unit, so that no square overflows. */
    private static final double LEAST_UNIT = 1e-100;

    /** Values are clipped here, so that sums of their squares stay finite. */
    private static final double CLIP = 1e140;

    /** By column, less a median, in a common unit, and clipped so that squares stay finite. */
    private final double[][] columns;

    private final double whole;

    Trace(List<Column> data) {
        columns = data.stream().map(Column::toArray).toArray(double[][]::new);
        KthSelector selection = new KthSelector(Kernels.scalar());
        double unit = Double.MIN_NORMAL;
        for (double[] column : columns) {
            double median = selection.kthSigned(column.clone(), rows(), (rows() + 1) / 2);
            Kernels.scalar().standardise(column, 0, rows(), median, 1, Double.MAX_VALUE);
            double spread = selection.kth(column, rows(), rows() / 2 + 1);
            unit = Math.max(unit, spread > 0 ? spread : LEAST_UNIT * selection.kth(column, rows(), rows()));
        }
        for (double[] column : columns) {
            Kernels.scalar().standardise(column, 0, rows(), 0, 1 / unit, CLIP);
        }
        whole = variance(DoubleStream.generate(() -> 1).limit(rows()).toArray(), new double[rows()]);
        if (!(whole > 0)) {
            throw new BadInputException("all the rows are the same, so there is no dispersion to compare with");
        }
    }

    private Trace(double[][] columns, double whole) {
        this.columns = columns;
        this.whole = whole;
    }

    /** Returns the weighted total variance, and writes each row's squared distance from the weighted mean. */
    private double variance(double[] weights, double[] squares) {
        Kernels kernels = Kernels.scalar();
        int n = rows();
        double total = Arrays.stream(weights, 0, n).sum();
        Arrays.fill(squares, 0, n, 0);
        for (double[] column : columns) {
            double mean = kernels.dot(weights, 0, column, 0, n) / total;
            for (int i = 0; i < n; i++) {
                squares[i] += (column[i] - mean) * (column[i] - mean);
            }
        }
        return kernels.dot(weights, 0, squares, 0, n) / total;
    }

    @Override
    public int rows() {
        return columns[0].length;
    }

    @Override
    public double evaluate(double[] weights, double[] gradient) {
        double variance = variance(weights, gradient);
        Kernels.scalar()
                .standardise(
                        gradient,
                        0,
                        rows(),
                        0,
                        100 / whole / Arrays.stream(weights, 0, rows()).sum(),
                        Double.MAX_VALUE);
        return 100 * variance / whole;
    }

    @Override
    public boolean isGravitational() {
        return true;
    }

    @Override
    public int elementalSize() {
        return 1;
    }

    @Override
    public Optional<SubsetFunction> restrictTo(int[] rows) {
        return Optional.of(new Trace(
                Arrays.stream(columns)
                        .map(column ->
                                Arrays.stream(rows).mapToDouble(i -> column[i]).toArray())
                        .toArray(double[][]::new),
                whole));
    }

    @Override
    public double stated(double value) {
        return value;
    }

    @Override
    public IntToDoubleFunction deltas(int[] subset) {
        double[] weights = new double[rows()];
        Arrays.stream(subset).forEach(row -> weights[row] = 1);
        double[] squares = new double[rows()];
        double variance = variance(weights, squares);
        double h = subset.length;
        return row ->
                squares[row] == 0 && variance == 0 ? 0 : 100 * (h / (h + 1) * squares[row] / variance - 1) / (h + 1);
    }
}
