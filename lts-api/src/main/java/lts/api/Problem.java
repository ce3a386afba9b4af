package lts.api;

import java.util.Arrays;
import java.util.List;

/**
 * A regression problem: n rows, p coefficients and a coverage h. Immutable, and valid by construction: every value is
 * finite, and p &lt; h &le; n unless the problem is for an estimator with a {@linkplain #penalised penalty}.
 *
 * <p>Rows and columns count from 0. If there is an intercept it is column 0 and coefficient 0, and p includes it.
 */
public final class Problem {
    private final Column[] columns;
    private final int offset;
    private final int h;
    private final boolean penalised;

    private Problem(Column[] columns, int offset, int h, boolean penalised) {
        this.penalised = penalised;
        this.columns = columns;
        this.offset = offset;
        this.h = h;
    }

    /** Returns the problem of explaining y by an intercept and the regressors {@code x[row][regressor]}. */
    public static Problem of(double[][] x, double[] y) {
        return of(x, y, true);
    }

    /** Returns the problem of explaining y by the regressors {@code x[row][regressor]}. The arrays are copied. */
    public static Problem of(double[][] x, double[] y, boolean intercept) {
        if (x.length != y.length) {
            throw new BadInputException("x has " + x.length + " rows but y has " + y.length);
        }
        double[][] byColumn = new double[x.length == 0 ? 0 : x[0].length][x.length];
        for (int i = 0; i < x.length; i++) {
            if (x[i].length != byColumn.length) {
                throw new BadInputException(
                        "x[" + i + "] has " + x[i].length + " values but x[0] has " + byColumn.length);
            }
            for (int j = 0; j < byColumn.length; j++) {
                byColumn[j][i] = x[i][j];
            }
        }
        return of(Arrays.stream(byColumn).map(Column::adopt).toList(), Column.of(y), intercept);
    }

    /** Returns a problem that shares the given columns, with the default coverage &lfloor;(n + p + 1)/2&rfloor;. */
    public static Problem of(List<Column> regressors, Column response, boolean intercept) {
        return of(regressors, response, intercept, false);
    }

    /**
     * Returns a problem for an estimator with a penalty, which shares the given columns. It may have any number of
     * coefficients, and its coverage is &lceil;0.75n&rceil;.
     */
    public static Problem penalised(List<Column> regressors, Column response, boolean intercept) {
        return of(regressors, response, intercept, true);
    }

    private static Problem of(List<Column> regressors, Column response, boolean intercept, boolean penalised) {
        int n = response.size();
        int p = regressors.size() + (intercept ? 1 : 0);
        if (p == 0) {
            throw new BadInputException("the model has no coefficients: give it a regressor or an intercept");
        }
        if (penalised && n < 2) {
            throw new BadInputException("too few rows: a fit needs at least 2, but there are " + n);
        }
        if (!penalised && n <= p) {
            throw new BadInputException(
                    "too few rows: " + p + " coefficients need at least " + (p + 1) + " rows, but there are " + n);
        }
        Column[] columns = regressors.toArray(new Column[regressors.size() + 1]);
        columns[regressors.size()] = response;
        for (int j = 0; j < columns.length; j++) {
            check(columns[j], n, j == regressors.size() ? "the response" : "regressor " + j);
        }
        return new Problem(columns, intercept ? 1 : 0, penalised ? n - n / 4 : (int) ((n + 1L + p) / 2), penalised);
    }

    static void check(Column column, int n, String name) {
        if (column.size() != n) {
            throw new BadInputException(name + " has " + column.size() + " rows but the response has " + n);
        }
        for (int i = 0; i < n && !column.isFinite(); i++) {
            if (!Double.isFinite(column.get(i))) {
                throw new BadInputException(name + " is " + column.get(i) + " at index " + i + "; it must be finite");
            }
        }
    }

    /** Returns the same data with another coverage. */
    public Problem withH(int coverage) {
        int least = penalised ? 2 : p() + 1;
        if (coverage < least || coverage > n()) {
            throw new BadInputException("h = " + coverage + " is impossible: with " + n() + " rows and " + p()
                    + " coefficients, h must be between " + least + " and " + n());
        }
        return new Problem(columns, offset, coverage, penalised);
    }

    /** Returns the number of rows. */
    public int n() {
        return columns[0].size();
    }

    /** Returns the number of coefficients, the intercept included. */
    public int p() {
        return columns.length - 1 + offset;
    }

    /** Returns the number of rows that a trimmed estimator keeps. Other estimators ignore it. */
    public int h() {
        return h;
    }

    /** Returns true if this problem is for an estimator with a penalty, so that h and n may be below p. */
    public boolean isPenalised() {
        return penalised;
    }

    /** Returns true if column 0 is the constant 1. */
    public boolean hasIntercept() {
        return offset == 1;
    }

    /** Returns an entry of the matrix [X y]: columns 0 to p &minus; 1 are the design, and column p is the response. */
    public double get(int row, int column) {
        return column == 0 && hasIntercept() ? 1 : columns[column - offset].get(row);
    }

    /** Copies {@code count} entries of a column of [X y], from row {@code from} on, to position {@code at}. */
    public void copy(int column, int from, int count, double[] into, int at) {
        if (column == 0 && hasIntercept()) {
            Arrays.fill(into, at, at + count, 1);
        } else {
            columns[column - offset].copy(from, count, into, at);
        }
    }

    /** Returns y &minus; X&beta;, one value for each row. */
    public double[] residuals(double[] coefficients) {
        if (coefficients.length != p()) {
            throw new BadInputException("expected " + p() + " coefficients but got " + coefficients.length);
        }
        double[] residuals = columns[columns.length - 1].toArray();
        for (int j = 0; j < coefficients.length; j++) {
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] -= coefficients[j] * get(i, j);
            }
        }
        return residuals;
    }

    @Override
    public String toString() {
        return "Problem[n " + n() + ", p " + p() + ", h " + h + (hasIntercept() ? "" : ", no intercept")
                + (penalised ? ", penalised]" : "]");
    }
}
