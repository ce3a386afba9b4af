package lts.search.step;

/**
 * The rows that {@link Steps} work on: a whole problem or a sample of it, with SIMD residuals, selection and least squares.
 * An instance belongs to one thread, and spreads long passes over the others by itself. Only lts implements this, and may
 * add to it.
 *
 * <p>During a search the columns are robustly centred and scaled, which an equivariant estimator need not know. An
 * estimator with a penalty sees the problem's own numbers. An array with a value for each row must come from {@link
 * #newColumn}.
 */
public interface Rows {
    /** Returns the number of rows. */
    int n();

    /** Returns the number of coefficients, the intercept included. */
    int p();

    /** Returns the problem's coverage, in proportion for a sample. */
    int h();

    /** Returns true if column 0 is the constant 1. */
    boolean hasIntercept();

    /** Returns true if a time limit or a cancellation has ended the run. */
    boolean shouldStop();

    /** Returns zeros: one for each row, and a few for padding, which must stay 0 in weights. */
    double[] newColumn();

    /** Copies a row of [X y], which has p + 1 entries. */
    void row(int row, double[] into);

    /** Copies a column of [X y], from 0 to p. */
    void column(int column, double[] into);

    /** Writes X&prime;v, which has p entries, for a value of each row. */
    void transposeTimes(double[] values, double[] out);

    /** Writes y &minus; X&beta;. */
    void residuals(double[] coefficients, double[] out);

    /** Writes weight 1 for the {@code count} values of least magnitude and 0 for the others, and returns the sum of their squares. */
    double trim(double[] values, int count, double[] weights);

    /** Returns the k-th smallest magnitude, for k from 1 to n. */
    double kth(double[] values, int k);

    /** Returns the median of a value of each row, with its sign. */
    double median(double[] values);

    /** Returns SIMD arithmetic for the steps' own arrays. */
    Vectors vectors();

    /**
     * Returns weighted least squares. Weights that change in few rows from one call to the next cost little.
     *
     * @param present the values that coefficients keep if the weighted rows leave them open
     */
    double[] leastSquares(double[] weights, double[] present);

    /** Returns the weighted sums of products of the columns of [X y], as a symmetric matrix of size p + 1. */
    double[][] gram(double[] weights);

    /** Returns the same rows in the problem's own numbers. They must be all of the problem's. */
    Rows original();

    /** Converts coefficients of these rows to the problem's own columns. */
    double[] toOriginal(double[] coefficients);
}
