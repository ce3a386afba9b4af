package lts.model.subset;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import lts.api.Column;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/** Normal rows with covariance &sigma;&sup2;I. The parameter is the mean, in units of &sigma; from the median. */
record NormalMean(List<Column> columns, double[] medians, double sigma) implements ClosedForm {
    NormalMean(List<Column> columns, double sigma) {
        this(columns, columns.stream().mapToDouble(NormalMean::median).toArray(), sigma);
    }

    private static double median(Column column) {
        return new KthSelector(Kernels.scalar()).kthSigned(column.toArray(), column.size(), (column.size() + 1) / 2);
    }

    NormalMean {
        ClosedForm.positive(sigma);
    }

    private double deviation(int row, int j, double[] theta) {
        return (columns.get(j).get(row) - medians[j]) / sigma - theta[j];
    }

    @Override
    public int rows() {
        return columns.get(0).size();
    }

    @Override
    public double[] start() {
        return new double[columns.size()];
    }

    @Override
    public double logLikelihood(int row, double[] theta) {
        double sum = 0;
        for (int j = 0; j < theta.length; j++) {
            sum -= deviation(row, j, theta) * deviation(row, j, theta) / 2;
        }
        return sum;
    }

    @Override
    public void score(int row, double[] theta, double[] out) {
        for (int j = 0; j < theta.length; j++) {
            out[j] = deviation(row, j, theta);
        }
    }

    @Override
    public void addHessian(int row, double[] theta, double weight, double[][] sum) {
        for (int j = 0; j < theta.length; j++) {
            sum[j][j] -= weight;
        }
    }

    @Override
    public IntToDoubleFunction displacementByAdding(int[] subset, double[] theta) {
        return row -> -2 * logLikelihood(row, theta) * subset.length / Math.pow(subset.length + 1, 2);
    }
}
