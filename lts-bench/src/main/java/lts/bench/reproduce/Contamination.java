package lts.bench.reproduce;

import java.util.SplittableRandom;
import lts.api.Problem;
import lts.api.Solution;

/**
 * The data of Salibian-Barrera and Yohai (section 3) and of Flores (section 6): standard normal rows, for which all
 * coefficients are 0, and equal clusters of outliers whose first regressor is 100 and whose response is 100 times a slope.
 *
 * @param share the share of all the clusters together
 * @param clusterDeviation the standard deviation of each coordinate within a cluster
 * @param slopes one for each cluster, the least first
 */
record Contamination(double share, double clusterDeviation, double... slopes) {
    Problem generate(int n, int p, SplittableRandom random) {
        double[][] x = new double[n][p - 1];
        double[] y = new double[n];
        long outliers = Math.round(share * n);
        for (int i = 0; i < n; i++) {
            double deviation = i < outliers ? clusterDeviation : 1;
            for (int j = 0; j < p - 1; j++) {
                x[i][j] = deviation * random.nextGaussian();
            }
            y[i] = deviation * random.nextGaussian();
            if (i < outliers) {
                x[i][0] += 100;
                y[i] += 100 * slopes[i % slopes.length];
            }
        }
        return Problem.of(x, y);
    }

    /** Returns true if a fit's first slope is nearer to that of a cluster than to 0. */
    boolean attracted(Solution fit) {
        return fit.coefficients()[1] > slopes[0] / 2;
    }
}
