package lts.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Problem;
import org.jspecify.annotations.Nullable;

/** The conformance suite's variants of a problem, and its search for a cost that is known to be attained. */
final class Problems {
    private Problems() {}

    /** Returns the same data and coverage, for an estimator with a penalty. */
    static Problem penalised(Problem problem) {
        List<Column> columns = IntStream.rangeClosed(problem.hasIntercept() ? 1 : 0, problem.p())
                .mapToObj(j -> Column.adopt(IntStream.range(0, problem.n())
                        .mapToDouble(i -> problem.get(i, j))
                        .toArray()))
                .toList();
        int last = columns.size() - 1;
        return Problem.penalised(columns.subList(0, last), columns.get(last), problem.hasIntercept())
                .withH(problem.h());
    }

    /** Returns 20 rows of 30 regressors, two of which are the same. */
    static Problem wide() {
        List<Column> columns = IntStream.range(0, 30)
                .mapToObj(j -> Column.adopt(
                        new SplittableRandom(Math.max(1, j)).doubles(20).toArray()))
                .toList();
        double[] y = new SplittableRandom(0).doubles(20).toArray();
        Arrays.setAll(y, i -> y[i] + 5 * columns.get(0).get(i));
        return Problem.penalised(columns, Column.adopt(y), true);
    }

    static Problem withoutIntercept(Problem problem) {
        double[][] x = new double[problem.n()][];
        double[] y = new double[problem.n()];
        Arrays.setAll(x, i -> new double[] {problem.get(i, 1), problem.get(i, 2)});
        Arrays.setAll(y, i -> problem.get(i, 3));
        return Problem.of(x, y, false);
    }

    /** Tries the plane through every two or three rows, as a stand-in for an optimum that cannot be enumerated. */
    static double leastElementalCost(
            Problem problem, ToDoubleBiFunction<Problem, double[]> cost, Certificate.@Nullable Box box) {
        double least = Double.POSITIVE_INFINITY;
        int n = problem.n();
        for (int code = 0; code < n * n * (problem.p() == 2 ? 1 : n); code++) {
            int a = code % n;
            int b = code / n % n;
            int c = code / n / n;
            double[] u = {problem.get(b, 1) - problem.get(a, 1), problem.get(b, 2) - problem.get(a, 2)};
            double[] plane = {0, u[1] / u[0]};
            if (problem.p() == 3) {
                double[] v = {problem.get(c, 1) - problem.get(a, 1), problem.get(c, 2) - problem.get(a, 2)};
                double rise = problem.get(b, 3) - problem.get(a, 3);
                double otherRise = problem.get(c, 3) - problem.get(a, 3);
                double area = u[0] * v[1] - u[1] * v[0];
                plane = new double[] {
                    0, (rise * v[1] - u[1] * otherRise) / area, (u[0] * otherRise - rise * v[0]) / area
                };
            }
            plane[0] = problem.residuals(plane)[a];
            if (Arrays.stream(plane).allMatch(Double::isFinite) && (box == null || contains(box, plane))) {
                least = Math.min(least, cost.applyAsDouble(problem, plane));
            }
        }
        return least;
    }

    private static boolean contains(Certificate.Box box, double[] plane) {
        return IntStream.range(1, plane.length)
                .allMatch(j -> plane[j] >= box.lower().get(j - 1)
                        && plane[j] <= box.upper().get(j - 1));
    }
}
