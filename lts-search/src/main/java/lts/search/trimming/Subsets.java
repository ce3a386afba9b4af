package lts.search.trimming;

import java.util.Arrays;

/** Converts between the two forms of a subset: ascending row numbers, and weights of 0 and 1. */
public final class Subsets {
    private Subsets() {}

    /** Returns the first {@code size} rows that have weight 1. */
    public static int[] rows(double[] weights, int size) {
        int[] rows = new int[size];
        for (int i = 0, found = 0; found < size; i++) {
            rows[found] = i;
            found += (int) weights[i];
        }
        return rows;
    }

    public static void weights(int[] rows, double[] weights) {
        Arrays.fill(weights, 0);
        for (int row : rows) {
            weights[row] = 1;
        }
    }
}
