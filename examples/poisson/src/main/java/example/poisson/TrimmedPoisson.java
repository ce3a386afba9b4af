package example.poisson;

import java.util.Arrays;
import java.util.List;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.search.RowModel;
import lts.search.Scheme;
import lts.search.TrimmedSearch;

/** Counts y with the mean exp(x&middot;b), by the least sum of h deviances. A column of ones in x gives an intercept. */
public final class TrimmedPoisson implements RowModel {
    private static final TrimmedSearch SEARCH =
            new TrimmedSearch(SolverInfo.of("poisson", "poisson", "Trimmed Poisson regression"), Scheme.thorough());

    private final double[][] x;
    private final int[] y;

    private TrimmedPoisson(double[][] x, int[] y) {
        this.x = x;
        this.y = y;
    }

    /** Returns the fit to the h rows that it suits best. */
    public static Solution fit(double[][] x, int[] y, int h, Settings settings) {
        return SEARCH.minimise(() -> new TrimmedPoisson(x, y), y.length, h, List.of(new double[x[0].length]), settings);
    }

    private double logMean(int row, double[] b) {
        double sum = 0;
        for (int j = 0; j < b.length; j++) {
            sum += x[row][j] * b[j];
        }
        return sum;
    }

    @Override
    public double cost(int row, double[] b) {
        double logMean = logMean(row, b);
        return 2 * (Math.exp(logMean) - y[row] + (y[row] == 0 ? 0 : y[row] * (Math.log(y[row]) - logMean)));
    }

    /** Newton's step, halved until it helps. */
    @Override
    public double[] step(double[] b, int[] rows) {
        int p = b.length;
        double[][] system = new double[p][p + 1];
        for (int i : rows) {
            double mean = Math.exp(logMean(i, b));
            for (int j = 0; j < p; j++) {
                for (int k = 0; k <= p; k++) {
                    system[j][k] += x[i][j] * (k < p ? mean * x[i][k] : y[i] - mean);
                }
            }
        }
        for (int pivot = 0; pivot < p; pivot++) {
            for (int j = 0; j < p; j++) {
                double factor = j == pivot ? 0 : system[j][pivot] / system[pivot][pivot];
                for (int k = 0; k <= p; k++) {
                    system[j][k] -= factor * system[pivot][k];
                }
            }
        }
        double before = Arrays.stream(rows).mapToDouble(i -> cost(i, b)).sum();
        double[] next = new double[p];
        for (int halvings = 0; halvings < 30; halvings++) {
            double length = Math.scalb(1.0, -halvings);
            Arrays.setAll(next, j -> b[j] + length * system[j][p] / system[j][j]);
            if (Arrays.stream(rows).mapToDouble(i -> cost(i, next)).sum() <= before) {
                return next;
            }
        }
        return b;
    }
}
