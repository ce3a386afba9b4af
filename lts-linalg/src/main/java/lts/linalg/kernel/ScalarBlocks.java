package lts.linalg.kernel;

/** The plain kernels that work on whole blocks. A first fit runs on these, so they keep several sums for each value loaded. */
final class ScalarBlocks {
    /** Below this, a sum of two squares has lost digits, and its rotation is left out. */
    static final double LEAST_SQUARE = 1e-290;

    private ScalarBlocks() {}

    /** Goes by columns, so that the roots and divisions of successive rows overlap. */
    static void rotateRows(Block block, double[] factor) {
        double[] cells = block.cells;
        int size = block.columns;
        for (int j = 0; j < size - 1; j++) {
            double diagonal = factor[j * size + j];
            for (int i = 0; i < block.rows(); i++) {
                double entry = cells[j * block.stride + i];
                double square = entry * entry + diagonal * diagonal;
                double inverse = 1 / Math.sqrt(square);
                double cos = square < LEAST_SQUARE ? 1 : inverse * diagonal;
                double sin = square < LEAST_SQUARE ? 0 : inverse * entry;
                for (int k = j + 1, at = k * block.stride + i; k < size; k++, at += block.stride) {
                    cells[at] = cells[at] * cos - sin * factor[j * size + k];
                }
            }
        }
    }

    static void residuals(Block block, double[] coefficients, double[] out, int at) {
        double[] cells = block.cells;
        int p = block.columns - 1;
        for (int i = 0; i < block.rows(); i += 4) {
            int y = p * block.stride + i;
            double r0 = cells[y];
            double r1 = cells[y + 1];
            double r2 = cells[y + 2];
            double r3 = cells[y + 3];
            for (int j = 0, x = i; j < p; j++, x += block.stride) {
                double b = coefficients[j];
                r0 -= b * cells[x];
                r1 -= b * cells[x + 1];
                r2 -= b * cells[x + 2];
                r3 -= b * cells[x + 3];
            }
            out[at + i] = r0;
            out[at + i + 1] = r1;
            out[at + i + 2] = r2;
            out[at + i + 3] = r3;
        }
    }

    static void gram(Block block, double[] weights, int at, double[] gram, double[] sums) {
        for (int j = 0; j < block.columns; j += Tiles.SIDE) {
            for (int k = j; k < block.columns; k += Tiles.SIDE) {
                for (int strand = 0; strand < Strands.COUNT; strand++) {
                    tile(block, weights, at, j, k, strand, sums);
                }
                Tiles.collect(sums, block.columns, j, k, gram);
            }
        }
    }

    private static void tile(Block block, double[] weights, int at, int j, int k, int strand, double[] sums) {
        double[] cells = block.cells;
        int last = block.columns - 1;
        int a0 = j * block.stride;
        int a1 = Math.min(j + 1, last) * block.stride;
        int a2 = Math.min(j + 2, last) * block.stride;
        int b0 = k * block.stride;
        int b1 = Math.min(k + 1, last) * block.stride;
        int b2 = Math.min(k + 2, last) * block.stride;
        double s00 = 0;
        double s01 = 0;
        double s02 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s20 = 0;
        double s21 = 0;
        double s22 = 0;
        for (int i = strand, n = block.rows(); i < n; i += Strands.COUNT) {
            double weight = weights[at + i];
            double x0 = weight * cells[a0 + i];
            double x1 = weight * cells[a1 + i];
            double x2 = weight * cells[a2 + i];
            double z = cells[b0 + i];
            s00 += x0 * z;
            s10 += x1 * z;
            s20 += x2 * z;
            z = cells[b1 + i];
            s01 += x0 * z;
            s11 += x1 * z;
            s21 += x2 * z;
            z = cells[b2 + i];
            s02 += x0 * z;
            s12 += x1 * z;
            s22 += x2 * z;
        }
        sums[strand] = s00;
        sums[strand + Strands.COUNT] = s01;
        sums[strand + 2 * Strands.COUNT] = s02;
        sums[strand + 3 * Strands.COUNT] = s10;
        sums[strand + 4 * Strands.COUNT] = s11;
        sums[strand + 5 * Strands.COUNT] = s12;
        sums[strand + 6 * Strands.COUNT] = s20;
        sums[strand + 7 * Strands.COUNT] = s21;
        sums[strand + 8 * Strands.COUNT] = s22;
    }

    static void squaredNorms(Block block, double[] lower, int size, double[] out, int at) {
        double[] rows = new double[4 * size];
        for (int i = 0; i < block.rows(); i += 4) {
            gatherFour(block, i, rows);
            fourNorms(rows, lower, size, out, at + i);
        }
    }

    /** With four rows side by side the stride is constant, and the compiler can drop the checks of the indices. */
    private static void gatherFour(Block block, int first, double[] rows) {
        double[] cells = block.cells;
        for (int k = 0, x = first; k < rows.length; k += 4, x += block.stride) {
            rows[k] = cells[x];
            rows[k + 1] = cells[x + 1];
            rows[k + 2] = cells[x + 2];
            rows[k + 3] = cells[x + 3];
        }
    }

    /** Takes the rows of L in pairs. Of an odd number, the first has no partner. */
    private static void fourNorms(double[] rows, double[] lower, int size, double[] out, int at) {
        double alone = size % 2 == 0 ? 0 : lower[0];
        double sum0 = square(alone * rows[0]);
        double sum1 = square(alone * rows[1]);
        double sum2 = square(alone * rows[2]);
        double sum3 = square(alone * rows[3]);
        for (int j = size % 2; j < size; j += 2) {
            double u0 = 0;
            double u1 = 0;
            double u2 = 0;
            double u3 = 0;
            double v0 = 0;
            double v1 = 0;
            double v2 = 0;
            double v3 = 0;
            int row = j * size;
            for (int k = 0; k <= j; k++) {
                double first = lower[row + k];
                double second = lower[row + size + k];
                double x = rows[4 * k];
                u0 += first * x;
                v0 += second * x;
                x = rows[4 * k + 1];
                u1 += first * x;
                v1 += second * x;
                x = rows[4 * k + 2];
                u2 += first * x;
                v2 += second * x;
                x = rows[4 * k + 3];
                u3 += first * x;
                v3 += second * x;
            }
            double diagonal = lower[row + size + j + 1];
            sum0 = sum0 + square(u0) + square(v0 + diagonal * rows[4 * j + 4]);
            sum1 = sum1 + square(u1) + square(v1 + diagonal * rows[4 * j + 5]);
            sum2 = sum2 + square(u2) + square(v2 + diagonal * rows[4 * j + 6]);
            sum3 = sum3 + square(u3) + square(v3 + diagonal * rows[4 * j + 7]);
        }
        out[at] = sum0;
        out[at + 1] = sum1;
        out[at + 2] = sum2;
        out[at + 3] = sum3;
    }

    private static double square(double value) {
        return value * value;
    }
}
