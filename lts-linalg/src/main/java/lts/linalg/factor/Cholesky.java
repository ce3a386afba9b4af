package lts.linalg.factor;

import java.util.Arrays;

/**
 * Solves normal equations by G = U&prime;DU. A column that depends on earlier ones is skipped, not an error: its
 * coefficient keeps the value that it had, so a step on a singular subset still cannot raise the cost.
 */
public final class Cholesky {
    /** The pivot that {@link #whitener} gives a dependent column. */
    private static final double TINY_PIVOT = 1e-13;

    private final int p;
    private final double[][] rows;
    private final double[] inversePivot;
    private final double[] work;
    private int rank;

    public Cholesky(int p) {
        this.p = p;
        this.rows = new double[p][p];
        this.inversePivot = new double[p];
        this.work = new double[p];
    }

    /**
     * Factors the leading p by p part of a matrix, of which the upper triangle is read.
     *
     * @return whether that part is positive definite
     */
    public boolean factor(double[] gram, int size) {
        rank = 0;
        for (int j = 0; j < p; j++) {
            System.arraycopy(gram, j * size + j, rows[j], j, p - j);
            for (int i = 0; i < j; i++) {
                work[i] = rows[i][j] * inversePivot[i];
            }
            RowCombination.subtract(rows, work, 0, j, rows[j], j, p);
            double pivot = rows[j][j];
            boolean usable = !Rank.isNoise(pivot, Math.abs(gram[j * size + j])) && pivot > Double.MIN_NORMAL;
            inversePivot[j] = usable ? 1 / pivot : 0;
            rank += usable ? 1 : 0;
        }
        return rank == p;
    }

    /** Replaces the coefficients by the least-squares fit, given the Gram matrix of [X y]. */
    public void fit(double[] gram, double[] coefficients) {
        factor(gram, p + 1);
        for (int j = 0; j < p; j++) {
            work[j] = gram[j * (p + 1) + p];
        }
        substitute(coefficients);
    }

    /** Replaces a vector b by the solution of Gx = b, with 0 for the dependent columns. */
    public void solve(double[] vector) {
        System.arraycopy(vector, 0, work, 0, p);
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
                    sum -= rows[j][k] * solution[k];
                }
                solution[j] = sum * inversePivot[j];
            }
        }
    }

    public boolean isDefinite() {
        return rank == p;
    }

    public boolean isDependent(int column) {
        return inversePivot[column] == 0;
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
        return rows[column][column];
    }

    /**
     * Writes the lower-triangular L with L&prime;L = G<sup>&minus;1</sup>. A dependent column counts as having a tiny
     * pivot, so that rows off the plane of the others come out far away.
     */
    public void whitener(double[] lower) {
        for (int j = 0; j < p; j++) {
            int row = j * p;
            Arrays.fill(lower, row, row + p, 0);
            lower[row + j] = Math.sqrt(isDependent(j) ? 1 / TINY_PIVOT : inversePivot[j]);
            for (int k = j - 1; k >= 0; k--) {
                double sum = 0;
                for (int i = k + 1; i <= j; i++) {
                    sum -= rows[k][i] * lower[row + i];
                }
                lower[row + k] = sum * inversePivot[k];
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
        double[] root = new double[p * p];
        for (int j = 0; j < p; j++) {
            double scale = Math.sqrt(inversePivot[j]);
            for (int k = j; k < p; k++) {
                root[j * p + k] = rows[j][k] * scale;
            }
        }
        return root;
    }
}
