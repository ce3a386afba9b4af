package lts.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Problem;
import lts.search.step.Rows;
import lts.sparse.lasso.Penalty;

/**
 * A problem cut down to the regressors that go most with the response (Fan and Lv 2008), by a correlation of clipped
 * values. Among thousands of columns, a few random rows select the wrong ones, and outliers hide behind those; among a few
 * they cannot. A fit to this problem costs the same in the whole one.
 *
 * @param columns where each of its coefficients stands among the p of the whole problem
 */
record ScreenedProblem(Problem problem, int[] columns, int p) {
    /** Standardised values are clipped here, as Khan, Van Aelst and Zamar (2007) clip them. */
    private static final double CLIP = 2;

    /** Number of rows for each regressor at which a trimmed fit cannot bend to outliers for free. */
    private static final int ROWS_FOR_EACH = 8;

    /** Even few rows get this many regressors, as one or two seldom explain enough to show the outliers. */
    private static final int FEWEST = 3;

    /** More would slow the scouts of a long problem, and these explain enough of the response to show the outliers. */
    private static final int MOST = 50;

    static ScreenedProblem of(Problem whole, Rows rows, Penalty penalty) {
        int size = Math.min(MOST, Math.max(FEWEST, rows.n() / ROWS_FOR_EACH));
        if (rows.p() - penalty.first() <= size) {
            return new ScreenedProblem(whole, IntStream.range(0, rows.p()).toArray(), rows.p());
        }
        double[] response = clipped(rows, penalty, rows.p(), rows.newColumn());
        double[] column = rows.newColumn();
        double[] strength = new double[rows.p()];
        Arrays.fill(strength, 0, penalty.first(), Double.POSITIVE_INFINITY);
        for (int j = penalty.first(); j < strength.length; j++) {
            clipped(rows, penalty, j, column);
            double squares = rows.vectors().dot(column, column, rows.n());
            strength[j] =
                    squares > 0 ? Math.abs(rows.vectors().dot(column, response, rows.n())) / Math.sqrt(squares) : 0;
        }
        int[] columns = IntStream.range(0, rows.p())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -strength[j]))
                .limit(size + (long) penalty.first())
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        List<Column> regressors = new ArrayList<>();
        for (int k = penalty.first(); k < columns.length; k++) {
            regressors.add(copy(whole, columns[k]));
        }
        Problem few = Problem.penalised(regressors, copy(whole, whole.p()), whole.hasIntercept());
        return new ScreenedProblem(few.withH(whole.h()), columns, rows.p());
    }

    /** Writes a column standardised, clipped and centred on its mean. */
    private static double[] clipped(Rows rows, Penalty penalty, int j, double[] into) {
        rows.column(j, into);
        double factor = penalty.scale(j) > 0 ? 1 / penalty.scale(j) : 0;
        double sum = 0;
        for (int i = 0; i < rows.n(); i++) {
            into[i] = Math.max(-CLIP, Math.min(CLIP, (into[i] - penalty.centre(j)) * factor));
            sum += into[i];
        }
        for (int i = 0; i < rows.n(); i++) {
            into[i] -= sum / rows.n();
        }
        return into;
    }

    private static Column copy(Problem problem, int column) {
        double[] values = new double[problem.n()];
        problem.copy(column, 0, values.length, values, 0);
        return Column.adopt(values);
    }

    /** Returns coefficients of this problem as those of the whole one. */
    double[] expand(double[] coefficients) {
        double[] all = new double[p];
        for (int k = 0; k < columns.length; k++) {
            all[columns[k]] = coefficients[k];
        }
        return all;
    }
}
