package lts.model.judge;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import lts.api.Problem;
import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import lts.model.design.Design;
import lts.model.statistics.LeastSquares;

/** Takes out of columns, on the rows of some evidence and under their weights, what the model explains of them. */
final class Projection {
    private final Evidence evidence;
    private final int m;
    private final int p;
    private final double[] roots;
    private final Sweep sweep;
    private final Cholesky gram;

    Projection(Evidence evidence) {
        this.evidence = evidence;
        int[] rows = evidence.rows;
        LeastSquares all = evidence.outlierTest.rows();
        Problem problem = all.problem();
        this.m = rows.length;
        this.p = problem.p();
        Source source = Source.of(m, p + 1, (i, j) -> problem.get(rows[i], j));
        Kernels kernels = all.kernels().fork();
        this.sweep = new Sweep(Dataset.of(source, all.frame(), kernels), kernels, Workers.ALONE);
        double[] weights = sweep.newColumn();
        this.roots = new double[m];
        for (int i = 0; i < m; i++) {
            weights[i] = evidence.outlierTest.weights()[rows[i]];
            roots[i] = Math.sqrt(weights[i]);
        }
        double[] matrix = new double[(p + 1) * (p + 1)];
        sweep.gram(weights, null, matrix);
        this.gram = new Cholesky(p);
        gram.factor(matrix, p + 1);
    }

    Design design() {
        return evidence.design;
    }

    int size() {
        return m;
    }

    /** Returns a power of a variable about its middle, weighted as the rows are, less any absorbed effects. */
    double[] power(IntToDoubleFunction values, int power) {
        int[] rows = evidence.rows;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double[] column = new double[m];
        for (int i = 0; i < m; i++) {
            column[i] = values.applyAsDouble(rows[i]);
            least = column[i] < least ? column[i] : least;
            most = column[i] > most ? column[i] : most;
        }
        double middle = least / 2 + most / 2;
        double unit = most > least ? most / 2 - least / 2 : 1;
        Design design = evidence.design;
        IntToDoubleFunction within = design.kind()
                .within(i -> raised((values.applyAsDouble(i) - middle) / unit, power), evidence.outlierTest.weights());
        for (int i = 0; i < m; i++) {
            column[i] = within.applyAsDouble(rows[i]) * roots[i] * design.data().rootWeight(rows[i]);
        }
        return column;
    }

    private static double raised(double value, int power) {
        return power == 2 ? value * value : value * value * value;
    }

    /** Replaces a weighted column by its residuals, and returns it. */
    double[] unexplained(double[] column) {
        Kernels kernels = sweep.kernels();
        double[] work = Arrays.copyOf(column, sweep.newColumn().length);
        kernels.multiply(roots, 0, work, 0, m);
        double[] coefficients = new double[p];
        sweep.transposeTimes(work, coefficients);
        gram.solve(coefficients);
        sweep.times(coefficients, work);
        kernels.multiply(roots, 0, work, 0, m);
        kernels.addScaled(-1, work, 0, column, 0, m);
        return column;
    }
}
