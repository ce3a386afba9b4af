package lts.sparse.lasso;

import java.util.Arrays;
import java.util.BitSet;
import lts.search.step.Rows;
import lts.search.step.Vectors;

/**
 * The few columns on which a lasso is being solved. Each is copied for the subset's rows, centred if there is an
 * intercept, and divided by its scale. Their products make the {@link CoordinateDescent}'s problem.
 */
final class WorkingSet {
    /** Length of a vector. Copies are padded with zeros to a multiple of it, which spares the kernels their tail loops. */
    private static final int PAD = 8;

    /** The optimality conditions must hold to this share of the threshold. */
    private static final double TOLERANCE = 1e-9;

    /** Rounding leaves an error of at most about this share of |z||y| in a product z&middot;r. */
    private static final double ROUNDING = 1e-13;

    /** Columns at 0 are dropped once they outnumber the others by more than {@value}, as each costs a row of products. */
    private static final int MOST_IDLE = 30;

    private final Rows rows;
    private final Penalty penalty;
    private final Vectors vectors;
    private final CoordinateDescent descent;
    private final BitSet members = new BitSet();
    private final double[] whole;
    private final double[] response;
    private final double[] residuals;
    private double[][] copies = new double[0][];
    private double[] means = new double[0];
    private int[] columns = new int[0];
    private int[] subset = new int[0];
    private int length;
    private double lambda;
    private double responseMean;
    private double responseNorm;

    WorkingSet(Rows rows, Penalty penalty) {
        this.rows = rows;
        this.penalty = penalty;
        this.vectors = rows.vectors();
        this.descent = new CoordinateDescent(vectors);
        this.whole = rows.newColumn();
        this.response = new double[padded(rows.n())];
        this.residuals = new double[response.length];
    }

    private static int padded(int count) {
        return (count + PAD - 1) / PAD * PAD;
    }

    /** Begins a lasso with the columns that a start has selected. */
    void reset(int[] nextSubset, double nextLambda, double[] start) {
        subset = nextSubset;
        lambda = nextLambda;
        length = padded(subset.length);
        responseMean = copy(rows.p(), 1, response);
        responseNorm = Math.sqrt(vectors.dot(response, response, length));
        members.clear();
        descent.clear();
        for (int j = penalty.first(); j < start.length; j++) {
            if (start[j] != 0) {
                add(j, start[j] * unit(j));
            }
        }
    }

    /** Returns the correlation above which a column belongs in the fit. */
    double threshold() {
        return subset.length * lambda / 2 * (1 + TOLERANCE) + ROUNDING * Math.sqrt(subset.length) * responseNorm;
    }

    boolean contains(int column) {
        return members.get(column);
    }

    int selected() {
        return descent.selected();
    }

    void add(int[] joining) {
        if (descent.size() > 2 * selected() + MOST_IDLE) {
            reset(subset, lambda, coefficients());
        }
        for (int column : joining) {
            add(column, 0);
        }
    }

    private void add(int column, double value) {
        int k = descent.size();
        if (k == copies.length) {
            copies = Arrays.copyOf(copies, 2 * k + PAD);
            means = Arrays.copyOf(means, copies.length);
            columns = Arrays.copyOf(columns, copies.length);
        }
        if (copies[k] == null) {
            copies[k] = new double[response.length];
        }
        members.set(column);
        columns[k] = column;
        means[k] = copy(column, 1 / unit(column), copies[k]);
        double[] products = descent.nextProducts();
        for (int other = 0; other <= k; other++) {
            products[other] = vectors.dot(copies[k], copies[other], length);
        }
        double threshold = penalty.scale(column) > 0 ? subset.length * lambda / 2 : 0;
        descent.add(value, threshold, TOLERANCE * threshold + ROUNDING * Math.sqrt(products[k]) * responseNorm);
    }

    private double unit(int column) {
        return penalty.scale(column) > 0 ? penalty.scale(column) : 1;
    }

    /** Returns the mean that was taken off. A value of the column goes first, so that a constant becomes exactly 0. */
    private double copy(int column, double factor, double[] into) {
        rows.column(column, whole);
        double origin = rows.hasIntercept() ? whole[subset[0]] : 0;
        double sum = 0;
        for (int i = 0; i < subset.length; i++) {
            into[i] = whole[subset[i]] - origin;
            sum += into[i];
        }
        double mean = rows.hasIntercept() ? sum / subset.length : 0;
        for (int i = 0; i < subset.length; i++) {
            into[i] = (into[i] - mean) * factor;
        }
        Arrays.fill(into, subset.length, length, 0);
        return origin + mean;
    }

    /** Solves the lasso of these columns, writes the residuals with 0 outside the subset. Returns true if it converged. */
    boolean solve(double[] out) {
        findResiduals();
        for (int k = 0; k < descent.size(); k++) {
            descent.setCorrelation(k, vectors.dot(copies[k], residuals, length));
        }
        boolean converged = descent.solve();
        findResiduals();
        Arrays.fill(out, 0);
        for (int i = 0; i < subset.length; i++) {
            out[subset[i]] = residuals[i];
        }
        return converged;
    }

    private void findResiduals() {
        System.arraycopy(response, 0, residuals, 0, length);
        for (int k = 0; k < descent.size(); k++) {
            if (descent.value(k) != 0) {
                vectors.addScaled(-descent.value(k), copies[k], residuals, length);
            }
        }
    }

    /** Returns the present fit, in the problem's own columns. */
    double[] coefficients() {
        double[] coefficients = new double[rows.p()];
        double intercept = responseMean;
        for (int k = 0; k < descent.size(); k++) {
            if (descent.value(k) != 0) {
                coefficients[columns[k]] = descent.value(k) / unit(columns[k]);
                intercept -= coefficients[columns[k]] * means[k];
            }
        }
        if (rows.hasIntercept()) {
            coefficients[0] = intercept;
        }
        return coefficients;
    }
}
