package lts.linalg.kernel;

/** The square pieces in which both forms of the kernels compute a Gram matrix. Each entry is summed in {@link Strands}. */
final class Tiles {
    /** Nine sums, three weighted columns and one plain column fit the sixteen registers of AVX2. */
    static final int SIDE = 3;

    private Tiles() {}

    /** Returns room for the strands of one tile. */
    static double[] newSums() {
        return new double[SIDE * SIDE * Strands.COUNT];
    }

    /** Adds the tile that begins at row j and column k to the upper triangle of a matrix. */
    static void collect(double[] sums, int size, int j, int k, double[] gram) {
        for (int a = 0; a < SIDE; a++) {
            for (int b = 0; b < SIDE; b++) {
                if (j + a <= k + b && k + b < size) {
                    gram[(j + a) * size + k + b] += Strands.join(sums, (a * SIDE + b) * Strands.COUNT);
                }
            }
        }
    }
}
