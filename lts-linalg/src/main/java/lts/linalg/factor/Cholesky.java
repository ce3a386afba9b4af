package lts.linalg.factor;

import java.util.Arrays;

/**
 * Solves normal equations by G = U&prime;DU. A column that depends on earlier ones is skipped, not an error: its
 * coefficient keeps the value that it had, so a step on a singular subset still cannot raise the cost.
 */
public final class Cholesky {
    /** The pivot that {@link #whitener} gives a dependent column. */
    private static final double TINY_PIVOT = 1e-13;

    /** The rows that {@link RowCombination} takes together. */
    private static final int RUN = 4;

    /** Minimum number of columns at which a fit looks for dummies that it can take first. */
    private static final int FEWEST_REORDERED = 24;

    private final int p;

    /** The columns in the order of their elimination, and each column's place in that. */
    private final int[] order;

    private final int[] places;

    private final double[][] rows;
    private final double[] inversePivot;
    private final double[] work;
    private double[][] unitRows = new double[0][];
    private int rank;
    private boolean reordered;

    public Cholesky(int p) {
        this.p = p;
        this.rows = new double[p][p];
        this.inversePivot = new double[p];
        this.work = new double[p];
        this.order = new int[p];
        this.places = new int[p];
        keepOrder();
    }

    /**
     * Factors the leading p by p part of a matrix, of which the upper triangle is read.
     *
     * @return whether that part is positive definite
     */
    public boolean factor(double[] gram, int size) {
        keepOrder();
        return factor(gram, size, 0);
    }

    private void keepOrder() {
        for (int j = 0; j < p; j++) {
            order[j] = j;
            places[j] = j;
        }
    }

    /**
     * Puts columns first whose products with each other are 0, as those of one factor's dummies are, and returns how many. They need no
     * elimination, where after the intercept they would take a time cubic in their number.
     */
    private int reorder(double[] gram, int size) {
        int count = 0;
        int rest = p;
        for (int j = p - 1; j >= 0; j--) {
            int k = 0;
            while (k < count && gram[j * size + order[k]] == 0) {
                k++;
            }
            // Where the last column is no dummy, it must not keep out all that are.
            boolean free = k == count && (count > 0 || (j > 0 && gram[(j - 1) * size + j] == 0));
            order[free ? count++ : --rest] = j;
        }
        for (int j = 0; j < p; j++) {
            places[order[j]] = j;
        }
        return count;
    }

    private boolean factor(double[] gram, int size, int diagonal) {
        rank = 0;
        reordered = diagonal > 0;
        for (int j = 0; j < p; j++) {
            if (diagonal == 0) {
                System.arraycopy(gram, j * size + j, rows[j], j, p - j);
            }
            for (int k = j; diagonal > 0 && k < p; k++) {
                rows[j][k] = k > j && k < diagonal
                        ? 0
                        : gram[Math.min(order[j], order[k]) * size + Math.max(order[j], order[k])];
            }
            int earlier = j < diagonal ? 0 : j;
            for (int i = 0; i < earlier; i++) {
                work[i] = rows[i][j] * inversePivot[i];
            }
            RowCombination.subtract(rows, work, 0, earlier, rows[j], j, p);
            double pivot = rows[j][j];
            boolean usable = !Rank.isNoise(pivot, Math.abs(gram[order[j] * (size + 1)])) && pivot > Double.MIN_NORMAL;
            inversePivot[j] = usable ? 1 / pivot : 0;
            rank += usable ? 1 : 0;
        }
        return rank == p;
    }

    /** Replaces the coefficients by the least-squares fit, given the Gram matrix of [X y]. Only a {@link #factor} has a whitener and a root. */
    public void fit(double[] gram, double[] coefficients) {
        factor(gram, p + 1, p < FEWEST_REORDERED ? 0 : reorder(gram, p + 1));
        for (int j = 0; j < p; j++) {
            work[j] = gram[order[j] * (p + 1) + p];
        }
        substitute(coefficients);
    }

    /** Replaces a vector b by the solution of Gx = b, with 0 for the dependent columns. */
    public void solve(double[] vector) {
        for (int j = 0; j < p; j++) {
            work[j] = vector[order[j]];
        }
        Arrays.fill(vector, 0, p, 0);
        substitute(vector);
    }

    private void substitute(double[] solution) {
        for (int j = 0; j < p; j++) {
            double share = work[j] * inversePivot[j];
            for (int k = j + 1; k < p; k++) {
                work[k] -= share * rows[j][k];
            }
        }
        substituteBack(solution);
    }

    private void substituteBack(double[] solution) {
        for (int j = p - 1; j >= 0; j--) {
            if (inversePivot[j] != 0) {
                double sum = work[j];
                for (int k = p - 1; k > j; k--) {
                    sum -= rows[j][k] * solution[order[k]];
                }
                solution[order[j]] = sum * inversePivot[j];
            }
        }
    }

    public boolean isDefinite() {
        return rank == p;
    }

    public boolean isDependent(int column) {
        return inversePivot[places[column]] == 0;
    }

    /** Returns the v with Gv = 0 that is 1 at a dependent column and 0 at the other dependent ones. */
    public double[] nullVector(int column) {
        double[] vector = new double[p];
        vector[column] = 1;
        Arrays.fill(work, 0);
        substituteBack(vector);
        return vector;
    }

    /** Returns D's entry for a column: its sum of squares left over by the earlier ones. */
    public double pivot(int column) {
        return rows[places[column]][places[column]];
    }

    /**
     * Writes the lower-triangular L with L&prime;L = G<sup>&minus;1</sup>. A dependent column counts as having a tiny
     * pivot, so that rows off the plane of the others come out far away.
     */
    public void whitener(double[] lower) {
        requireOwnOrder();
        unitRows = unitRows.length == p ? unitRows : new double[p][p];
        for (int j = 0; j < p; j++) {
            // Row i of the inverse has only its first i + 1 entries, so rows are combined in runs that end a little
            // beyond theirs.
            Arrays.fill(unitRows[j], 0, j, 0);
            unitRows[j][j] = 1;
            for (int i = 0; i < j; i++) {
                work[i] = rows[i][j] * inversePivot[i];
            }
            for (int from = 0; from < j; from += RUN) {
                int to = Math.min(j, from + RUN);
                RowCombination.subtract(unitRows, work, from, to, unitRows[j], 0, to);
            }
            double scale = Math.sqrt(isDependent(j) ? 1 / TINY_PIVOT : inversePivot[j]);
            for (int k = 0; k < p; k++) {
                lower[j * p + k] = scale * unitRows[j][k];
            }
        }
    }

    /** Returns the whole of G<sup>&minus;1</sup>, with zeros for the dependent columns. */
    public double[] inverse() {
        double[] inverse = new double[p * p];
        double[] column = new double[p];
        for (int j = 0; j < p; j++) {
            Arrays.fill(column, 0);
            column[j] = 1;
            solve(column);
            System.arraycopy(column, 0, inverse, j * p, p);
        }
        return inverse;
    }

    /**
     * Returns the upper-triangular R with R&prime;R = G, stored by rows. The matrix must have been definite.
     */
    public double[] root() {
        requireOwnOrder();
        double[] root = new double[p * p];
        for (int j = 0; j < p; j++) {
            double scale = Math.sqrt(inversePivot[j]);
            for (int k = j; k < p; k++) {
                root[j * p + k] = rows[j][k] * scale;
            }
        }
        return root;
    }

    private void requireOwnOrder() {
        if (reordered) {
            throw new IllegalStateException("a fit has reordered the columns; factor the matrix first");
        }
    }
}
