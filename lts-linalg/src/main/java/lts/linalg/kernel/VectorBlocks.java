package lts.linalg.kernel;

import static lts.linalg.kernel.Lanes.COUNT;
import static lts.linalg.kernel.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** The SIMD kernels that work on whole blocks. */
final class VectorBlocks {
    private VectorBlocks() {}

    /** Each lane has a row, and so its own angle. */
    static void rotateRows(Block block, double[] factor) {
        double[] cells = block.cells;
        int size = block.columns;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        DoubleVector least = DoubleVector.broadcast(SPECIES, ScalarBlocks.LEAST_SQUARE);
        for (int j = 0; j < size - 1; j++) {
            DoubleVector diagonal = DoubleVector.broadcast(SPECIES, factor[j * size + j]);
            for (int i = 0; i < block.rows(); i += COUNT) {
                DoubleVector entry = DoubleVector.fromArray(SPECIES, cells, j * block.stride + i);
                DoubleVector square = entry.mul(entry).add(diagonal.mul(diagonal));
                DoubleVector inverse = one.div(square.sqrt());
                DoubleVector cos = inverse.mul(diagonal).blend(one, square.lt(least));
                DoubleVector sin = inverse.mul(entry).blend(zero, square.lt(least));
                for (int k = j + 1, at = k * block.stride + i; k < size; k++, at += block.stride) {
                    DoubleVector.fromArray(SPECIES, cells, at)
                            .mul(cos)
                            .sub(DoubleVector.broadcast(SPECIES, factor[j * size + k])
                                    .mul(sin))
                            .intoArray(cells, at);
                }
            }
        }
    }

    static void residuals(Block block, double[] coefficients, double[] out, int at) {
        double[] cells = block.cells;
        int p = block.columns - 1;
        int stride = block.stride;
        int n = Block.pad(block.rows());
        System.arraycopy(cells, p * stride, out, at, n);
        for (int j = 0; j < p; j += 3) {
            subtractThree(
                    cells,
                    j * stride,
                    Math.min(j + 1, p) * stride,
                    Math.min(j + 2, p) * stride,
                    coefficients[j],
                    j + 1 < p ? coefficients[j + 1] : 0,
                    j + 2 < p ? coefficients[j + 2] : 0,
                    out,
                    at,
                    n);
        }
    }

    private static void subtractThree(
            double[] cells, int x0, int x1, int x2, double b0, double b1, double b2, double[] out, int at, int n) {
        DoubleVector f0 = DoubleVector.broadcast(SPECIES, -b0);
        DoubleVector f1 = DoubleVector.broadcast(SPECIES, -b1);
        DoubleVector f2 = DoubleVector.broadcast(SPECIES, -b2);
        for (int i = 0; i < n; i += COUNT) {
            DoubleVector r = DoubleVector.fromArray(SPECIES, out, at + i);
            r = DoubleVector.fromArray(SPECIES, cells, x0 + i).mul(f0).add(r);
            r = DoubleVector.fromArray(SPECIES, cells, x1 + i).mul(f1).add(r);
            r = DoubleVector.fromArray(SPECIES, cells, x2 + i).mul(f2).add(r);
            r.intoArray(out, at + i);
        }
    }

    static void gram(Block block, double[] weights, int at, double[] gram, double[] sums) {
        int size = block.columns;
        for (int j = 0; j < size; j += Tiles.SIDE) {
            for (int k = j; k < size; k += Tiles.SIDE) {
                for (int strand = 0; strand < Strands.COUNT; strand += COUNT) {
                    tile(block, weights, at, j, k, strand, sums);
                }
                Tiles.collect(sums, size, j, k, gram);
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
        int n = Block.pad(block.rows());
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero;
        DoubleVector s01 = zero;
        DoubleVector s02 = zero;
        DoubleVector s10 = zero;
        DoubleVector s11 = zero;
        DoubleVector s12 = zero;
        DoubleVector s20 = zero;
        DoubleVector s21 = zero;
        DoubleVector s22 = zero;
        for (int i = strand; i < n; i += Strands.COUNT) {
            DoubleVector w = DoubleVector.fromArray(SPECIES, weights, at + i);
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, cells, a0 + i).mul(w);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, cells, a1 + i).mul(w);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, cells, a2 + i).mul(w);
            DoubleVector z = DoubleVector.fromArray(SPECIES, cells, b0 + i);
            s00 = x0.mul(z).add(s00);
            s10 = x1.mul(z).add(s10);
            s20 = x2.mul(z).add(s20);
            z = DoubleVector.fromArray(SPECIES, cells, b1 + i);
            s01 = x0.mul(z).add(s01);
            s11 = x1.mul(z).add(s11);
            s21 = x2.mul(z).add(s21);
            z = DoubleVector.fromArray(SPECIES, cells, b2 + i);
            s02 = x0.mul(z).add(s02);
            s12 = x1.mul(z).add(s12);
            s22 = x2.mul(z).add(s22);
        }
        zero.add(s00).intoArray(sums, strand);
        zero.add(s01).intoArray(sums, strand + Strands.COUNT);
        zero.add(s02).intoArray(sums, strand + 2 * Strands.COUNT);
        zero.add(s10).intoArray(sums, strand + 3 * Strands.COUNT);
        zero.add(s11).intoArray(sums, strand + 4 * Strands.COUNT);
        zero.add(s12).intoArray(sums, strand + 5 * Strands.COUNT);
        zero.add(s20).intoArray(sums, strand + 6 * Strands.COUNT);
        zero.add(s21).intoArray(sums, strand + 7 * Strands.COUNT);
        zero.add(s22).intoArray(sums, strand + 8 * Strands.COUNT);
    }

    static void squaredNorms(Block block, double[] lower, int size, double[] out, int at, double[] column) {
        int n = Block.pad(block.rows());
        int stride = block.stride;
        Arrays.fill(out, at, at + n, 0);
        for (int j = 0; j < size; j++) {
            Arrays.fill(column, 0, n, 0);
            for (int k = 0, row = j * size; k <= j; k += 3) {
                subtractThree(
                        block.cells,
                        k * stride,
                        Math.min(k + 1, j) * stride,
                        Math.min(k + 2, j) * stride,
                        lower[row + k],
                        k + 1 <= j ? lower[row + k + 1] : 0,
                        k + 2 <= j ? lower[row + k + 2] : 0,
                        column,
                        0,
                        n);
            }
            addSquares(column, out, at, n);
        }
    }

    private static void addSquares(double[] values, double[] out, int at, int n) {
        for (int i = 0; i < n; i += COUNT) {
            DoubleVector z = DoubleVector.fromArray(SPECIES, values, i);
            z.mul(z).add(DoubleVector.fromArray(SPECIES, out, at + i)).intoArray(out, at + i);
        }
    }
}
