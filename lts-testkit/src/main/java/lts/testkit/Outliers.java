package lts.testkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Kinds of outlier, for testing a search where random starts fail. The regressors are correlated and the slopes large, so
 * that no single column gives the outliers away.
 */
public enum Outliers {
    /** Ordinary regressors, and a response that is too high. */
    VERTICAL,
    /** A shifted copy of the clean rows, far off the plane. */
    SHIFTED,
    /** One far row, repeated. */
    IDENTICAL,
    /** Four tight groups in different directions. */
    CLUSTERS,
    /** Rows that follow other slopes. */
    MIXTURE,
    /** One wrong regressor in each row. */
    CELLS,
    /** As {@link #SHIFTED}, among clean rows that form three groups of their own. */
    AMONG_GROUPS;

    /** How far the outliers lie, in standard deviations of the regressors, and how far off the plane, in those of the errors. */
    private static final double FAR = 10;

    private static final double OFF = 100;

    private static final double SLOPE_SIZE = 10;
    private static final double CORRELATION = 0.5;

    /** Returns normal data with a share of such rows, at random places.
     *
     * @param p the number of coefficients, the intercept included; at least 2
     */
    public Sample sample(int n, int p, double share, long seed) {
        if (p < 2 || n < 1 || !(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a sample needs a row, two coefficients and a share from 0 to 1");
        }
        SplittableRandom random = new SplittableRandom(seed);
        double[][] directions = new double[5][];
        Arrays.setAll(directions, k -> direction(p - 1, random));
        double[] slopes = new double[p];
        Arrays.setAll(slopes, j -> SLOPE_SIZE * random.nextGaussian());
        double[][] columns = new double[p - 1][n];
        double[] y = new double[n];
        BitSet planted = new BitSet();
        for (int i = 0, left = (int) (share * n); i < n; i++) {
            double[] x = new double[p - 1];
            Arrays.setAll(x, j -> random.nextGaussian());
            double error = random.nextGaussian();
            if (this == AMONG_GROUPS) {
                move(x, 1, directions[4], FAR / 2 * (random.nextInt(3) - 1));
            }
            if (random.nextInt(n - i) < left) {
                planted.set(i);
                error = spoil(x, error, directions, left--);
            }
            y[i] = slopes[0] + error;
            for (int j = 0; j < x.length; j++) {
                columns[j][i] = x[j] + (j == 0 ? 0 : CORRELATION * columns[j - 1][i]);
                y[i] += slopes[j + 1] * columns[j][i];
            }
        }
        return new Sample(columns, y, slopes, planted);
    }

    /** Changes the regressors of the outlier with a number, and returns its error. */
    private double spoil(double[] x, double error, double[][] directions, int number) {
        return switch (this) {
            case VERTICAL -> error + 2 * FAR;
            case SHIFTED, AMONG_GROUPS -> {
                move(x, 1, directions[0], FAR);
                yield error + OFF;
            }
            case IDENTICAL -> {
                move(x, 0, directions[0], FAR);
                yield 2 * OFF;
            }
            case CLUSTERS -> {
                move(x, 0.5, directions[number % 4], FAR);
                yield error + (number % 2 == 0 ? OFF : -OFF);
            }
            case MIXTURE ->
                error
                        + 2
                                * FAR
                                * IntStream.range(0, x.length)
                                        .mapToDouble(j -> x[j] * directions[0][j])
                                        .sum();
            case CELLS -> {
                x[number % x.length] += FAR;
                yield error + Math.copySign(OFF, directions[0][number % x.length]);
            }
        };
    }

    private static void move(double[] x, double shrink, double[] direction, double distance) {
        Arrays.setAll(x, j -> shrink * x[j] + distance * direction[j]);
    }

    private static double[] direction(int size, SplittableRandom random) {
        double[] direction = new double[size];
        Arrays.setAll(direction, j -> random.nextGaussian());
        double length = Arrays.stream(direction).reduce(0, Math::hypot);
        return Arrays.stream(direction).map(value -> value / length).toArray();
    }
}
