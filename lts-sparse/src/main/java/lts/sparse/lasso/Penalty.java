package lts.sparse.lasso;

import lts.api.BadInputException;
import lts.search.step.Rows;

/**
 * The penalty &Sigma; &nu;|&beta;|, where &nu; is a column's robust scale over all the rows. As &nu; does not depend on
 * the subset, a C-step cannot raise the cost. Immutable.
 */
public final class Penalty {
    /** Makes a median absolute deviation consistent at the normal. */
    private static final double MAD = 1.4826;

    private final double[] centres;
    private final double[] scales;
    private final int first;

    /** Measures the columns of all the rows, the response among them. */
    public Penalty(Rows rows) {
        first = rows.hasIntercept() ? 1 : 0;
        centres = new double[rows.p() + 1];
        scales = new double[rows.p() + 1];
        double[] column = rows.newColumn();
        for (int j = first; j <= rows.p(); j++) {
            rows.column(j, column);
            centres[j] = rows.median(column);
            for (int i = 0; i < rows.n(); i++) {
                column[i] -= centres[j];
            }
            double deviation = rows.kth(column, (rows.n() + 1) / 2) / 2 + rows.kth(column, rows.n() / 2 + 1) / 2;
            scales[j] = deviation > 0 ? MAD * deviation : standardDeviation(rows, column);
            if (!Double.isFinite(scales[j]) || (scales[j] > 0 && scales[j] < Double.MIN_NORMAL)) {
                throw new BadInputException("the spread of a column is out of a double's range; change its units");
            }
        }
    }

    private static double standardDeviation(Rows rows, double[] column) {
        int n = rows.n();
        double largest = rows.kth(column, n);
        if (largest == 0) {
            return 0;
        }
        double mean = 0;
        for (int i = 0; i < n; i++) {
            mean += column[i] / largest / n;
        }
        double squares = 0;
        for (int i = 0; i < n; i++) {
            squares += (column[i] / largest - mean) * (column[i] / largest - mean);
        }
        return largest * Math.sqrt(squares / (n - 1));
    }

    /** Returns the index of the first slope. */
    public int first() {
        return first;
    }

    /** Returns the median of a column of [X y]. */
    public double centre(int column) {
        return centres[column];
    }

    /** Returns &nu; for a column of [X y]; 0 if it is constant. */
    public double scale(int column) {
        return scales[column];
    }

    /** Returns &Sigma; &nu;|&beta;|. */
    public double of(double[] coefficients) {
        double sum = 0;
        for (int j = first; j < coefficients.length; j++) {
            sum += scales[j] * Math.abs(coefficients[j]);
        }
        return sum;
    }

    /** Counts the slopes that are not 0. */
    public int selected(double[] coefficients) {
        int count = 0;
        for (int j = first; j < coefficients.length; j++) {
            count += coefficients[j] != 0 ? 1 : 0;
        }
        return count;
    }
}
