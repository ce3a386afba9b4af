package lts.linalg.factor;

/** A least-squares fit that rows of [X y] can join and leave in O(p&sup2;) each. */
public interface UpdatableFit {
    void insert(double[] row);

    /** Removes a row that is in the fit. Returns false, and changes nothing, if X would lose its full rank. */
    boolean delete(double[] row);

    /** Writes the coefficients. X must have full rank. */
    void coefficients(double[] out);

    /** Writes (X&prime;X)<sup>&minus;1</sup>x. X must have full rank. */
    void solve(double[] x, double[] out);

    /** Returns the residual sum of squares. */
    double rss();
}
