package lts.linalg.factor;

/** The inner loop of the small factorisations, whose rows are too short and ragged for SIMD. */
final class RowCombination {
    private RowCombination() {}

    /**
     * Subtracts {@code shares[i]} times row i, for i from {@code first} to before {@code last}, from entries {@code from}
     * to before {@code to} of the target. Four rows go together, which spares three of four stores.
     */
    static void subtract(double[][] rows, double[] shares, int first, int last, double[] target, int from, int to) {
        int i = first;
        for (; i + 4 <= last; i += 4) {
            subtractFour(rows, shares, i, target, from, to);
        }
        for (; i < last; i++) {
            double[] row = rows[i];
            double share = shares[i];
            for (int k = from; k < to; k++) {
                target[k] -= share * row[k];
            }
        }
    }

    private static void subtractFour(double[][] rows, double[] shares, int i, double[] target, int from, int to) {
        double[] a = rows[i];
        double[] b = rows[i + 1];
        double[] c = rows[i + 2];
        double[] d = rows[i + 3];
        double sa = shares[i];
        double sb = shares[i + 1];
        double sc = shares[i + 2];
        double sd = shares[i + 3];
        for (int k = from; k < to; k++) {
            target[k] -= (sa * a[k] + sb * b[k]) + (sc * c[k] + sd * d[k]);
        }
    }
}
