package lts.testkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Problem;

/** Generated data together with the truth behind it. Immutable. */
public final class Sample {
    private final Problem problem;
    private final double[] coefficients;
    private final BitSet outliers;

    /** Takes over the arrays: regressors by column, and coefficients with the intercept first. */
    Sample(double[][] columns, double[] y, double[] coefficients, BitSet outliers) {
        this.problem = Problem.of(Arrays.stream(columns).map(Column::adopt).toList(), Column.adopt(y), true);
        this.coefficients = coefficients;
        this.outliers = outliers;
    }

    /**
     * Returns standard normal regressors and errors with all coefficients 1, in which a share of the rows, spread evenly,
     * are bad leverage points: their first regressor is 10 higher and their response is near &minus;10.
     *
     * @param p the number of coefficients, the intercept included; at least 2
     */
    public static Sample withLeveragePoints(int n, int p, double share, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[p - 1][n];
        double[] y = new double[n];
        BitSet outliers = new BitSet();
        for (int i = 0; i < n; i++) {
            y[i] = 1 + random.nextGaussian();
            for (double[] column : x) {
                column[i] = random.nextGaussian();
                y[i] += column[i];
            }
            if ((long) ((i + 1) * share) > (long) (i * share)) {
                outliers.set(i);
                x[0][i] += 10;
                y[i] = random.nextGaussian(-10, 1);
            }
        }
        double[] ones = new double[p];
        Arrays.fill(ones, 1);
        return new Sample(x, y, ones, outliers);
    }

    /** Returns the data, with an intercept and the default h. */
    public Problem problem() {
        return problem;
    }

    /** Returns the coefficients of the clean rows, the intercept first. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns true if a row was generated as an outlier. */
    public boolean isOutlier(int row) {
        return outliers.get(row);
    }

    /** Returns true if a fit has withstood the outliers: on half the clean rows it is within three units of the truth. */
    public boolean isWithstoodBy(double[] fit) {
        double[] own = problem.residuals(fit);
        double[] truth = problem.residuals(coefficients);
        long near = IntStream.range(0, problem.n())
                .filter(i -> !outliers.get(i) && Math.abs(own[i] - truth[i]) < 3)
                .count();
        return 2 * near > problem.n() - outliers.cardinality();
    }

    @Override
    public String toString() {
        return "Sample[" + problem + ", " + outliers.cardinality() + " outliers]";
    }
}
