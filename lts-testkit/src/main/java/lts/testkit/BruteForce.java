package lts.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.api.Problem;

/** Slow and plain answers about least trimmed squares, which share no code with any solver. */
public final class BruteForce {
    private BruteForce() {}

    /** Returns the sum of the h smallest squared residuals. */
    public static double trimmedSquares(Problem problem, double[] coefficients) {
        return Arrays.stream(problem.residuals(coefficients))
                .map(r -> r * r)
                .sorted()
                .limit(problem.h())
                .sum();
    }

    /** Returns the residual sum of squares of least squares on some rows, whatever their rank. */
    public static double rss(Problem problem, int[] rows) {
        List<double[]> basis = new ArrayList<>();
        double left = 0;
        for (int j = 0; j <= problem.p(); j++) {
            int column = j;
            double[] vector = Arrays.stream(rows)
                    .mapToDouble(row -> problem.get(row, column))
                    .toArray();
            double before = dot(vector, vector);
            for (int pass = 0; pass < 2; pass++) {
                for (double[] earlier : basis) {
                    double share = dot(earlier, vector) / dot(earlier, earlier);
                    Arrays.setAll(vector, i -> vector[i] - share * earlier[i]);
                }
            }
            left = dot(vector, vector);
            if (left > 1e-22 * before) {
                basis.add(vector);
            }
        }
        return left;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the least objective, by fitting every h-subset. Practical up to about 20 rows. */
    public static double optimum(Problem problem) {
        return optimum(problem, new int[problem.h()], 0, 0);
    }

    private static double optimum(Problem problem, int[] rows, int chosen, int next) {
        if (chosen == rows.length) {
            return rss(problem, rows);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int row = next; row <= problem.n() - (rows.length - chosen); row++) {
            rows[chosen] = row;
            best = Math.min(best, optimum(problem, rows, chosen + 1, row + 1));
        }
        return best;
    }

    /** Returns the least residual sum of squares that one exchange of a row in the subset for one outside can give. */
    public static double bestSwap(Problem problem, int[] subset) {
        double best = Double.POSITIVE_INFINITY;
        for (int row = 0; row < problem.n(); row++) {
            int entering = row;
            for (int k = 0; k < subset.length && Arrays.stream(subset).noneMatch(kept -> kept == entering); k++) {
                int[] swapped = subset.clone();
                swapped[k] = entering;
                best = Math.min(best, rss(problem, swapped));
            }
        }
        return best;
    }
}
