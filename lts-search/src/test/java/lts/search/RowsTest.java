package lts.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.search.step.Rows;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What an estimator with a penalty sees through the toolkit, against plain loops. */
class RowsTest {
    private static final class Penalised extends SearchSolver {
        Penalised() {
            super(SolverInfo.of("penalised", "penalised", "").withPenalty(), Scheme.fast());
        }

        @Override
        protected Method method(Problem problem, Settings settings) {
            throw new AssertionError("no search is run");
        }
    }

    @Property(tries = 25, seed = "1")
    void columnsProductsAndMediansAreThoseOfTheProblemsOwnNumbers(
            @ForAll @IntRange(min = 2, max = 1100) int n, @ForAll @IntRange(min = 1, max = 40) int width) {
        SplittableRandom random = new SplittableRandom(n);
        List<Column> columns = IntStream.rangeClosed(0, width)
                .mapToObj(j -> Column.adopt(random.doubles(n, -5, 9).toArray()))
                .toList();
        Problem problem = Problem.penalised(columns.subList(0, width), columns.get(width), true);
        Rows rows = new Penalised().rows(problem, Settings.defaults().start());
        double[] y = rows.newColumn();
        double[] x = rows.newColumn();
        double[] products = new double[rows.p()];
        rows.column(rows.p(), y);
        rows.transposeTimes(y, products);
        assertArrayEquals(columns.get(width).toArray(), Arrays.copyOf(y, n));
        for (int j = 0; j < rows.p(); j++) {
            int column = j;
            double product = IntStream.range(0, n)
                    .mapToDouble(i -> problem.get(i, column) * y[i])
                    .sum();
            rows.column(j, x);
            assertEquals(product, products[j], 1e-9);
            assertEquals(product, rows.vectors().dot(x, y, n), 1e-9);
            double[] sorted = Arrays.stream(x, 0, n).sorted().toArray();
            assertEquals((sorted[(n - 1) / 2] + sorted[n / 2]) / 2, rows.median(x), 1e-14);
            rows.vectors().addScaled(2, y, x, n);
            assertEquals(problem.get(n - 1, j) + 2 * y[n - 1], x[n - 1], 1e-13);
        }
    }
}
