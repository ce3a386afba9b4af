package lts.model.subset;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import lts.api.Problem;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/** The normal linear model with a known &sigma;, on standardised columns. */
final class LinearRegression implements ClosedForm {
    private final double[][] rows;
    private final int p;

    LinearRegression(Problem problem, double sigma) {
        p = problem.p();
        Source source = new Source(problem.n(), p + 1, problem::get, problem::copy);
        Frame frame = new Frame(source, problem.hasIntercept(), Kernels.scalar());
        Dataset data = Dataset.of(source, frame, Kernels.scalar());
        rows = new double[problem.n()][p + 1];
        for (int i = 0; i < rows.length; i++) {
            data.row(i, rows[i]);
            rows[i][p] *= frame.unit(p) / ClosedForm.positive(sigma);
        }
    }

    private double residual(int row, double[] theta) {
        double residual = rows[row][p];
        for (int j = 0; j < p; j++) {
            residual -= rows[row][j] * theta[j];
        }
        return residual;
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public double[] start() {
        return new double[p];
    }

    @Override
    public double logLikelihood(int row, double[] theta) {
        double residual = residual(row, theta);
        return -residual * residual / 2;
    }

    @Override
    public void score(int row, double[] theta, double[] out) {
        double residual = residual(row, theta);
        for (int j = 0; j < p; j++) {
            out[j] = residual * rows[row][j];
        }
    }

    @Override
    public void addHessian(int row, double[] theta, double weight, double[][] sum) {
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                sum[j][k] -= weight * rows[row][j] * rows[row][k];
            }
        }
    }

    @Override
    public IntToDoubleFunction displacementByAdding(int[] subset, double[] theta) {
        Qr factor = new Qr(p, Kernels.scalar());
        Arrays.stream(subset).forEach(row -> factor.insert(rows[row]));
        return row -> {
            double leverage = factor.whiten(rows[row], new double[p]);
            return Math.pow(residual(row, theta) / (1 + leverage), 2) * leverage;
        };
    }
}
