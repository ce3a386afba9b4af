package lts.curves;

import java.util.Arrays;

/**
 * The orthogonal factorisation of a weighted [X y], a row at a time, by Givens rotations without square roots (Gentleman
 * 1973): X&prime;WX = U&prime;DU with a unit upper triangle U. Its memory does not grow with the rows.
 */
final class Triangle {
    private final int p;
    private final double[] diagonal;

    /** U by rows of p + 1 entries, of which the last is the rotated y. */
    private final double[] upper;

    Triangle(int p) {
        this.p = p;
        this.diagonal = new double[p];
        this.upper = new double[p * (p + 1)];
    }

    void clear() {
        Arrays.fill(diagonal, 0);
        Arrays.fill(upper, 0);
    }

    void copy(Triangle other) {
        System.arraycopy(other.diagonal, 0, diagonal, 0, p);
        System.arraycopy(other.upper, 0, upper, 0, upper.length);
    }

    /** Rotates in a row of p + 1 entries, and overwrites it. */
    void add(double[] row, double weight) {
        double left = weight;
        for (int j = 0; j < p && left > 0; j++) {
            double x = row[j];
            double sum = diagonal[j] + left * x * x;
            if (x == 0 || sum < Double.MIN_NORMAL) {
                continue;
            }
            double cosine = diagonal[j] / sum;
            double sine = left * x / sum;
            diagonal[j] = sum;
            left *= cosine;
            for (int k = j + 1, at = j * (p + 1) + k; k <= p; k++, at++) {
                double entry = row[k];
                row[k] = entry - x * upper[at];
                upper[at] = cosine * upper[at] + sine * entry;
            }
        }
    }

    /** Writes the least-squares coefficients; 0 for a column of zeros. */
    void solve(double[] into) {
        for (int j = 0; j < p; j++) {
            into[j] = upper[j * (p + 1) + p];
        }
        backSubstitute(into);
    }

    private void backSubstitute(double[] v) {
        for (int j = p - 1; j >= 0; j--) {
            for (int k = j + 1; k < p; k++) {
                v[j] -= upper[j * (p + 1) + k] * v[k];
            }
        }
    }

    /** Replaces v by (X&prime;WX)<sup>&minus;1</sup>v, leaving out columns of zeros. */
    void divide(double[] v) {
        for (int j = 0; j < p; j++) {
            for (int k = j + 1; k < p; k++) {
                v[k] -= upper[j * (p + 1) + k] * v[j];
            }
            v[j] = diagonal[j] > 0 ? v[j] / diagonal[j] : 0;
        }
        backSubstitute(v);
    }

    /** Returns by how much some coefficients lower the sum of squares from that of y. */
    double gain(double[] coefficients) {
        double gain = 0;
        for (int j = 0; j < p; j++) {
            double fitted = coefficients[j];
            for (int k = j + 1; k < p; k++) {
                fitted += upper[j * (p + 1) + k] * coefficients[k];
            }
            gain += diagonal[j] * fitted * (2 * upper[j * (p + 1) + p] - fitted);
        }
        return gain;
    }

    /** Returns the sum of the squares that the earlier columns leave of one. */
    double unexplained(int column) {
        return diagonal[column];
    }
}
