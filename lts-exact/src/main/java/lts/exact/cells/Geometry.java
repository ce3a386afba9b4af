package lts.exact.cells;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.exact.proof.Coordinates;
import lts.linalg.data.Source;
import lts.linalg.kernel.Block;

/**
 * The proof's coordinates, ordered for the search of boxes. A fit is v = (u, t) with t &gt; 0, under which row a has the
 * residual a&middot;v/t; so the order of the residuals does not depend on t, and fits at infinity lie on the face t = 0.
 * Immutable.
 */
final class Geometry {
    final Coordinates coordinates;

    /** All the rows, with identical ones next to each other. */
    final Block rows;

    /** For each of those, its number in the problem. */
    final int[] numbers;

    /** For each row of the problem, the first row that is identical to it. */
    final int[] twins;

    Geometry(Coordinates coordinates, Source original) {
        int n = original.rows();
        this.coordinates = coordinates;
        this.twins = twins(original);
        int[] place = new int[n + 1];
        for (int twin : twins) {
            place[twin + 1]++;
        }
        for (int i = 0; i < n; i++) {
            place[i + 1] += place[i];
        }
        this.numbers = new int[n];
        for (int i = 0; i < n; i++) {
            numbers[place[twins[i]]++] = i;
        }
        this.rows = new Block(n, original.columns());
        for (int j = 0; j < rows.columns; j++) {
            for (int i = 0; i < n; i++) {
                rows.cells[j * rows.stride + i] = coordinates.rows.cells[j * rows.stride + numbers[i]];
            }
        }
    }

    /** Sorts the rows' hashes, each with its row's number below it; a sort of whole rows would take seconds. */
    private static int[] twins(Source original) {
        int n = original.rows();
        double[] row = new double[original.columns()];
        double[] other = new double[row.length];
        long[] keys = new long[n];
        Arrays.setAll(keys, i -> (long) hash(original.row(i, row)) << Integer.SIZE | i);
        Arrays.sort(keys);
        int[] twins = new int[n];
        for (int k = 0, run = 0; k < n; k++) {
            run = keys[k] >> Integer.SIZE == keys[run] >> Integer.SIZE ? run : k;
            int first = run;
            while (first < k
                    && !Arrays.equals(original.row((int) keys[first], other), original.row((int) keys[k], row))) {
                first++;
            }
            twins[(int) keys[k]] = (int) keys[first];
        }
        return twins;
    }

    /** {@link Arrays#hashCode} would give rows of small whole numbers only a few thousand values. */
    private static int hash(double[] row) {
        long hash = 0;
        for (double value : row) {
            hash = new SplittableRandom(hash + Double.doubleToLongBits(value)).nextLong();
        }
        return (int) hash;
    }

    /** Converts a fit with t &gt; 0 to the problem's coefficients. */
    double[] coefficients(double[] v) {
        double[] fit = new double[v.length - 1];
        Arrays.setAll(fit, j -> -v[j] / v[fit.length]);
        return coordinates.coefficients(fit);
    }
}
