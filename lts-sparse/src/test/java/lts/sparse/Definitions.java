package lts.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Problem;

/** Sparse LTS from its definition, in plain loops, and data to try it on. */
final class Definitions {
    /** The columns that break careless lassos. */
    enum Columns {
        INDEPENDENT,
        SPECTRUM,
        REPEATED_AND_CONSTANT,
        DUMMIES,
        FAR_APART_UNITS
    }

    private Definitions() {}

    static double[] column(Problem problem, int j) {
        return IntStream.range(0, problem.n())
                .mapToDouble(i -> problem.get(i, j))
                .toArray();
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double scale(Problem problem, int j) {
        double[] x = column(problem, j);
        double centre = median(x);
        double mad =
                1.4826 * median(Arrays.stream(x).map(v -> Math.abs(v - centre)).toArray());
        double mean = Arrays.stream(x).sum() / x.length;
        return mad > 0
                ? mad
                : Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / (x.length - 1));
    }

    static double cost(Problem problem, double lambda, double[] coefficients) {
        double squares = Arrays.stream(problem.residuals(coefficients))
                .map(r -> r * r)
                .sorted()
                .limit(problem.h())
                .sum();
        return squares
                + problem.h()
                        * lambda
                        * IntStream.range(0, problem.p())
                                .mapToDouble(j -> scale(problem, j) * Math.abs(coefficients[j]))
                                .sum();
    }

    /** Asserts the lasso's optimality conditions on some rows. */
    static void assertLasso(Problem problem, int[] rows, double lambda, double[] coefficients) {
        double[] residuals = problem.residuals(coefficients);
        for (int j = 0; j < problem.p(); j++) {
            double[] x = column(problem, j);
            double scale = scale(problem, j);
            double correlation = 2
                    * Arrays.stream(rows).mapToDouble(i -> x[i] * residuals[i]).sum();
            double bound = rows.length * lambda * scale;
            double slack = 1e-6 * bound
                    + 1e-9
                            * Arrays.stream(rows)
                                    .mapToDouble(i -> Math.abs(x[i]))
                                    .sum();
            if (coefficients[j] == 0) {
                assertTrue(Math.abs(correlation) <= bound + slack, "column " + j + " should be in the fit");
            } else {
                assertEquals(
                        Math.copySign(bound, coefficients[j]),
                        correlation,
                        slack,
                        "column " + j + " is not at its best");
            }
        }
    }

    /** Returns y = 2 (x1 + x2 + x3) plus noise of 0.5, in the columns' first units; the first tenth is 20 too high. */
    static Problem generate(int n, int width, Columns kind, boolean intercept, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[width][n];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            y[i] = 0.5 * random.nextGaussian() + (i < n / 10 ? 20 : 0);
            for (int j = 0; j < width; j++) {
                double fresh = random.nextGaussian();
                x[j][i] = switch (kind) {
                    case SPECTRUM -> j == 0 ? fresh : x[j - 1][i] + 0.02 * fresh;
                    case REPEATED_AND_CONSTANT -> j % 5 == 4 ? 3 : j % 2 == 1 ? x[j - 1][i] : fresh;
                    case DUMMIES -> fresh > 0.8 ? 1 : 0;
                    case INDEPENDENT, FAR_APART_UNITS -> fresh;
                };
                y[i] += j < 3 ? 2 * x[j][i] : 0;
                x[j][i] *= kind == Columns.FAR_APART_UNITS ? Math.pow(1e9, j % 3 - 1) : 1;
            }
        }
        return Problem.penalised(Arrays.stream(x).map(Column::adopt).toList(), Column.adopt(y), intercept);
    }
}
