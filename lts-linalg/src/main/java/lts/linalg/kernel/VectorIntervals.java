package lts.linalg.kernel;

import static lts.linalg.kernel.Lanes.COUNT;
import static lts.linalg.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The interval kernels on the Vector API. */
final class VectorIntervals implements IntervalKernels {
    private final double[] sums = new double[COUNT];

    @Override
    public void ranges(Block block, double[] centre, double[] half, double[] middle, double[] low, double[] high) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = 0; i < block.rows(); i += COUNT) {
            DoubleVector value = zero;
            DoubleVector radius = zero;
            for (int j = 0; j < block.columns; j++) {
                DoubleVector cell = DoubleVector.fromArray(SPECIES, block.cells, j * block.stride + i);
                value = cell.fma(DoubleVector.broadcast(SPECIES, centre[j]), value);
                radius = cell.abs().fma(DoubleVector.broadcast(SPECIES, half[j]), radius);
            }
            DoubleVector size = value.abs();
            size.intoArray(middle, i);
            size.sub(radius).blend(zero, size.lt(radius)).intoArray(low, i);
            size.add(radius).intoArray(high, i);
        }
    }

    @Override
    public double chords(double[] low, double[] high, int n, double cap, double[] weights) {
        DoubleVector top = DoubleVector.broadcast(SPECIES, cap * cap);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector least = DoubleVector.fromArray(SPECIES, low, i);
            DoubleVector most = DoubleVector.fromArray(SPECIES, high, i);
            least = least.mul(least);
            least = top.blend(least, least.lt(top));
            most = most.mul(most);
            DoubleVector weight = one.blend(top.sub(least).div(most.sub(least)), top.lt(most));
            weight.intoArray(weights, i);
            sum = least.fma(one.sub(weight), sum);
        }
        sum.intoArray(sums, 0);
        return Lanes.sum(sums, 0) + ScalarIntervals.chords(low, high, whole, n, cap, weights);
    }
}
