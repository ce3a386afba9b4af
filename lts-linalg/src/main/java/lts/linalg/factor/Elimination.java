package lts.linalg.factor;

import java.util.Arrays;

/** Solves p equations that arrive one at a time, refusing each that depends on the earlier ones. */
public final class Elimination {

    private final int p;
    private final double[][] rows;
    private final int[] columns;
    private final double[] work;
    private int rank;
    private double independence;

    public Elimination(int p) {
        this.p = p;
        this.rows = new double[p][p + 1];
        this.columns = new int[p + 1];
        this.work = new double[p + 1];
        clear();
    }

    public void clear() {
        rank = 0;
        independence = 1;
        for (int j = 0; j <= p; j++) {
            columns[j] = j;
        }
    }

    public int rank() {
        return rank;
    }

    /** Returns the product of the pivots over their equations' sizes: near 1 if the solution loses few digits. */
    public double independence() {
        return independence;
    }

    /** Adds the equation x&middot;&beta; = y, given as (x, y), if it raises the rank. */
    public boolean offer(double[] equation) {
        double size = 0;
        for (int j = 0; j <= p; j++) {
            work[j] = equation[columns[j]];
            size += j < p ? Math.abs(work[j]) : 0;
        }
        for (int first = 0; first < rank; first += 4) {
            int last = Math.min(rank, first + 4);
            for (int i = first; i < last; i++) {
                for (int j = i + 1; j < last; j++) {
                    work[j] -= work[i] * rows[i][j];
                }
            }
            RowCombination.subtract(rows, work, first, last, work, last, p + 1);
        }
        int pivot = -1;
        double largest = 0;
        for (int j = rank; j < p; j++) {
            if (Math.abs(work[j]) > largest) {
                largest = Math.abs(work[j]);
                pivot = j;
            }
        }
        if (Rank.isNoise(largest, size)) {
            return false;
        }
        independence *= largest / size;
        double inverse = 1 / work[pivot];
        for (int j = rank; j <= p; j++) {
            rows[rank][j] = work[j] * inverse;
        }
        swapColumns(rank++, pivot);
        return true;
    }

    private void swapColumns(int a, int b) {
        int column = columns[a];
        columns[a] = columns[b];
        columns[b] = column;
        for (int i = 0; i < rank; i++) {
            double[] row = rows[i];
            double value = row[a];
            row[a] = row[b];
            row[b] = value;
        }
    }

    /** Writes a solution of the accepted equations, with 0 for the unknowns that they leave free. */
    public void solve(double[] out) {
        Arrays.fill(out, 0, p, 0);
        for (int i = rank - 1; i >= 0; i--) {
            double sum = rows[i][p];
            for (int j = rank - 1; j > i; j--) {
                sum -= rows[i][j] * work[j];
            }
            work[i] = sum;
            out[columns[i]] = sum;
        }
    }
}
