package lts.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import lts.api.Problem;

/** Answers about least trimmed squares in exact arithmetic on the problem's own doubles. It shares no code with a solver. */
final class ExactOracle {
    private ExactOracle() {}

    private static BigDecimal cell(Problem problem, int row, int column) {
        return new BigDecimal(problem.get(row, column));
    }

    /** Returns the sum of the h smallest squared residuals. */
    static double cost(Problem problem, double[] coefficients) {
        return IntStream.range(0, problem.n())
                .mapToObj(i -> {
                    BigDecimal residual = cell(problem, i, problem.p());
                    for (int j = 0; j < problem.p(); j++) {
                        residual = residual.subtract(cell(problem, i, j).multiply(new BigDecimal(coefficients[j])));
                    }
                    return residual.pow(2);
                })
                .sorted()
                .limit(problem.h())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    /** Returns the least sum of squares of some rows, as a ratio of two Gram determinants of independent columns. */
    static double rss(Problem problem, int[] rows) {
        int size = problem.p() + 1;
        BigDecimal[][] gram = new BigDecimal[size][size];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k <= j; k++) {
                BigDecimal sum = BigDecimal.ZERO;
                for (int row : rows) {
                    sum = sum.add(cell(problem, row, j).multiply(cell(problem, row, k)));
                }
                gram[j][k] = sum;
                gram[k][j] = sum;
            }
        }
        int columns = 0;
        for (int j = 0; j < problem.p(); j++) {
            columns |= minor(gram, columns | 1 << j, columns | 1 << j).signum() == 0 ? 0 : 1 << j;
        }
        int all = columns | 1 << problem.p();
        return minor(gram, all, all)
                .divide(minor(gram, columns, columns), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** Expands the determinant of the rows and columns whose bits are set. */
    private static BigDecimal minor(BigDecimal[][] matrix, int rows, int columns) {
        BigDecimal sum = rows == 0 ? BigDecimal.ONE : BigDecimal.ZERO;
        boolean positive = true;
        for (int left = columns; left != 0; left &= left - 1, positive = !positive) {
            int column = Integer.numberOfTrailingZeros(left);
            BigDecimal term = matrix[Integer.numberOfTrailingZeros(rows)][column].multiply(
                    minor(matrix, rows & (rows - 1), columns & ~(1 << column)));
            sum = positive ? sum.add(term) : sum.subtract(term);
        }
        return sum;
    }
}
