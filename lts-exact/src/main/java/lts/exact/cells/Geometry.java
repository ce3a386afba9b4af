package lts.exact.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import lts.exact.proof.Incumbent;
import lts.heuristics.trimming.Concentration;
import lts.linalg.data.Dataset;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;

/**
 * The rows in coordinates that suit a good fit: X whitened on its subset, and y replaced by its residuals, both with mean
 * square 1 there. A fit is v = (u, t) with t &gt; 0, under which row a has the residual a&middot;v/t; so the order of
 * the residuals does not depend on t, and fits at infinity lie on the face t = 0. Immutable.
 */
final class Geometry {
    /** All the rows, with identical ones next to each other. */
    final Block rows;

    /** For each of those, its number in the problem. */
    final int[] numbers;

    /** For each row of the problem, a number that it shares with the rows identical to it. */
    final int[] twins;

    /** The standardised cost that is 1 here. */
    final double unit;

    private final double[] origin;
    private final double[] whitener;

    Geometry(Incumbent incumbent) {
        Concentration fit = incumbent.atBest();
        Dataset data = incumbent.regression.data;
        int n = data.rows();
        int p = data.columns() - 1;
        int h = incumbent.regression.problem.h();
        origin = incumbent.best().point();
        unit = fit.cost() / h;
        double[][] plain = new double[n][p + 1];
        double[] weights = fit.weights().clone();
        for (int i = 0; i < n; i++) {
            data.row(i, plain[i]);
            // One far row in the subset must not squeeze all the others into a sliver.
            weights[i] /= Math.max(1, Kernels.scalar().dot(plain[i], 0, plain[i], 0, p) / (1e4 * p));
        }
        Qr factor = fit.sweep().factor(weights, null);
        whitener = factor.independence() > 1e-4 ? factor.whitener(p) : new double[p * p];
        for (int j = 0; j < p; j++) {
            whitener[j * p + j] = whitener[j * p + j] == 0 ? 1 / Math.sqrt(h) : whitener[j * p + j];
        }
        Arrays.setAll(whitener, k -> whitener[k] * Math.sqrt(h));
        numbers = IntStream.range(0, n)
                .boxed()
                .sorted((a, b) -> Arrays.compare(plain[a], plain[b]))
                .mapToInt(i -> i)
                .toArray();
        twins = new int[n];
        rows = new Block(n, p + 1);
        for (int i = 0; i < n; i++) {
            double[] row = plain[numbers[i]];
            twins[numbers[i]] = i > 0 && Arrays.equals(row, plain[numbers[i - 1]]) ? twins[numbers[i - 1]] : i;
            for (int j = 0; j < p; j++) {
                rows.cells[j * rows.stride + i] = Kernels.scalar().dot(whitener, j * p, row, 0, j + 1);
            }
            rows.cells[p * rows.stride + i] = fit.residuals()[numbers[i]] / Math.sqrt(unit);
        }
    }

    /** Converts a fit with t &gt; 0 to standardised coefficients. */
    double[] point(double[] v) {
        int p = origin.length;
        double[] point = origin.clone();
        for (int j = 0; j < p; j++) {
            Kernels.scalar().addScaled(-v[j] / v[p] * Math.sqrt(unit), whitener, j * p, point, 0, j + 1);
        }
        return point;
    }
}
