package lts.testkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Problem;

/** Problems small enough for brute force, of the kinds that break careless solvers. */
public enum SmallProblems {
    /** Normal data with some vertical outliers. */
    CONTINUOUS,
    /** Small whole numbers, so that residuals tie. */
    INTEGERS,
    /** Many rows repeat an earlier one. */
    DUPLICATES,
    /** A third of the rows form a tight cluster of bad leverage points. */
    LEVERAGE_CLUSTER,
    /** The last regressor is a dummy, so that many subsets are rank-deficient. */
    DUMMY,
    /** Three rows in four lie on a plane. */
    EXACT_FIT;

    /** Generates n rows for p coefficients, the intercept included, with X of full rank. */
    public Problem generate(int n, int p, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[n][p - 1];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            y[i] = this == EXACT_FIT ? 0 : random.nextGaussian();
            for (int j = 0; j < p - 1; j++) {
                x[i][j] = this == DUMMY && j == p - 2 ? (i % 4 == 1 ? 1 : 0) : 2 * random.nextGaussian();
                // The first rows differ in one regressor each, which secures the rank.
                x[i][j] = this != INTEGERS ? x[i][j] : i < p ? (i == j + 1 ? 1 : 0) : Math.rint(x[i][j]);
                y[i] += x[i][j];
            }
            y[i] += i % 4 == 3 ? 8 * random.nextGaussian() : 0;
            y[i] = this == INTEGERS ? Math.rint(y[i] + random.nextGaussian()) : y[i];
            if (this == DUPLICATES && i > p && random.nextBoolean()) {
                int earlier = random.nextInt(i);
                x[i] = x[earlier];
                y[i] = y[earlier];
            } else if (this == LEVERAGE_CLUSTER && i % 3 == 2) {
                Arrays.setAll(x[i], j -> random.nextGaussian(10, 0.05));
                y[i] = random.nextGaussian(-10, 0.05);
            }
        }
        return Problem.of(x, y);
    }
}
