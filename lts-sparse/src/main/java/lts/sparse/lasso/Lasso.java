package lts.sparse.lasso;

import java.util.Arrays;
import lts.search.step.Rows;

/**
 * Minimises &Sigma; r&sup2; + m&lambda; &Sigma; &nu;|&beta;| over a subset of m rows. An instance belongs to one thread.
 *
 * <p>A column's correlation is |x&middot;r|/&nu;, and the fit is optimal when no correlation exceeds m&lambda;/2. Work is done at three
 * levels, each far cheaper than the one before: a pass over all the columns screens out those of little correlation, the
 * strongest of the rest join the {@link WorkingSet}, and that is solved. A fit ends with a pass that finds nothing, so
 * screening changes only its time.
 */
public final class Lasso {
    /** A column is watched if it has this share of the correlation that would let it in, as in Tibshirani et al. (2012). */
    private static final double WATCHED = 0.7;

    /** Number of columns that may always join at once; a larger fit may grow by half. */
    private static final int FEWEST_JOINING = 10;

    /** Number of columns that are watched for each that may join. */
    private static final int WATCHED_FOR_EACH = 8;

    /** Each round lowers the cost, and a few dozen reach any size. Only rounding errors can make more. */
    private static final int MOST_ROUNDS = 300;

    private final Rows rows;
    private final Penalty penalty;
    private final WorkingSet working;
    private final double[] residuals;
    private final double[] column;
    private final double[] products;
    private final long[] ranking;
    private int[] watched = new int[0];
    private boolean converged;

    public Lasso(Rows rows, Penalty penalty) {
        this.rows = rows;
        this.penalty = penalty;
        this.working = new WorkingSet(rows, penalty);
        this.residuals = rows.newColumn();
        this.column = rows.newColumn();
        this.products = new double[rows.p()];
        this.ranking = new long[rows.p()];
    }

    /** Returns the lasso of some rows, found from a warm start. */
    public double[] fit(int[] subset, double lambda, double[] start) {
        return fit(subset, lambda, start, MOST_ROUNDS);
    }

    /** Returns a fit that is on the way there, after the given number of rounds of letting columns in. */
    public double[] fit(int[] subset, double lambda, double[] start, int rounds) {
        // No lasso needs more slopes than rows, so a start with far more would only fill the memory.
        boolean usable = penalty.selected(start) <= 2 * subset.length;
        working.reset(subset, lambda, usable ? start : new double[start.length]);
        boolean solved = working.solve(residuals);
        watched = new int[0];
        converged = false;
        for (int round = 0; round < rounds && !converged; round++) {
            if (admit() || (screen() && admit())) {
                solved = working.solve(residuals);
            } else {
                converged = true;
            }
            if (round > FEWEST_JOINING && rows.shouldStop()) {
                break;
            }
        }
        converged &= solved;
        return working.coefficients();
    }

    /** Returns true if the last fit met the optimality conditions. */
    public boolean converged() {
        return converged;
    }

    /** Returns the least &lambda; at which the lasso of some rows has no slopes. */
    public double largestLambda(int[] subset) {
        working.reset(subset, 0, new double[rows.p()]);
        working.solve(residuals);
        rows.transposeTimes(residuals, products);
        double largest = 0;
        for (int j = penalty.first(); j < products.length; j++) {
            double correlation = correlation(j, products[j]);
            largest = penalty.scale(j) > 0 && Double.isFinite(correlation) ? Math.max(largest, correlation) : largest;
        }
        return 2 * largest / subset.length;
    }

    /** A constant column is free of the penalty: it is the intercept if there is none, and otherwise useless. */
    private double correlation(int j, double product) {
        if (penalty.scale(j) > 0) {
            return Math.abs(product) / penalty.scale(j);
        }
        return rows.hasIntercept() || product == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    private int mostJoining() {
        return Math.max(FEWEST_JOINING, working.selected() / 2);
    }

    /** Chooses the columns to watch. Returns true if there are any. */
    private boolean screen() {
        rows.transposeTimes(residuals, products);
        double least = WATCHED * working.threshold();
        int count = 0;
        for (int j = penalty.first(); j < products.length; j++) {
            if (Math.abs(products[j]) > least * penalty.scale(j) && !working.contains(j)) {
                ranking[count++] = key(j, correlation(j, products[j]));
            }
        }
        watched = strongest(count, WATCHED_FOR_EACH * mostJoining());
        return watched.length > 0;
    }

    /** Lets in the watched columns that break the optimality conditions most. Returns true if there were any. */
    private boolean admit() {
        int count = 0;
        for (int j : watched) {
            if (!working.contains(j)) {
                rows.column(j, column);
                double correlation = correlation(j, rows.vectors().dot(column, residuals, column.length));
                if (correlation > working.threshold()) {
                    ranking[count++] = key(j, correlation);
                }
            }
        }
        if (count > 0) {
            working.add(strongest(count, mostJoining()));
        }
        return count > 0;
    }

    /** Packs a column with its correlation so that keys sort by correlation: the bits of a positive double rise with it. */
    private static long key(int j, double correlation) {
        return (Double.doubleToRawLongBits(correlation) & ~0xFFFFFFFFL) | (Integer.MAX_VALUE - j);
    }

    private int[] strongest(int count, int most) {
        Arrays.sort(ranking, 0, count);
        int[] columns = new int[Math.min(count, most)];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = Integer.MAX_VALUE - (int) ranking[count - 1 - k];
        }
        return columns;
    }
}
