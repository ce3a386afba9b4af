package lts.linalg.kernel;

import static lts.linalg.kernel.Lanes.COUNT;
import static lts.linalg.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The interval kernels on the Vector API. */
final class VectorIntervals implements IntervalKernels {
    private final double[] sums = new double[Strands.COUNT];

    @Override
    public void ranges(Block block, double[] centre, double[] half, double[] middle, double[] low, double[] high) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = 0; i < block.rows(); i += COUNT) {
            DoubleVector value = zero;
            DoubleVector radius = zero;
            for (int j = 0; j < block.columns; j++) {
                DoubleVector cell = DoubleVector.fromArray(SPECIES, block.cells, j * block.stride + i);
                value = cell.mul(DoubleVector.broadcast(SPECIES, centre[j])).add(value);
                radius =
                        cell.abs().mul(DoubleVector.broadcast(SPECIES, half[j])).add(radius);
            }
            DoubleVector size = zero.add(value).abs();
            size.intoArray(middle, i);
            size.sub(radius).blend(zero, size.lt(radius)).intoArray(low, i);
            size.add(radius).intoArray(high, i);
        }
    }

    @Override
    public double chords(double[] low, double[] high, int n, double cap, double[] weights) {
        DoubleVector top = DoubleVector.broadcast(SPECIES, cap * cap);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        int whole = Strands.whole(n);
        for (int strand = 0; strand < Strands.COUNT; strand += COUNT) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int i = strand; i < whole; i += Strands.COUNT) {
                DoubleVector least = DoubleVector.fromArray(SPECIES, low, i);
                DoubleVector most = DoubleVector.fromArray(SPECIES, high, i);
                least = least.mul(least);
                least = top.blend(least, least.lt(top));
                most = most.mul(most);
                DoubleVector weight = one.blend(top.sub(least).div(most.sub(least)), top.lt(most));
                weight.intoArray(weights, i);
                sum = least.mul(one.sub(weight)).add(sum);
            }
            DoubleVector.zero(SPECIES).add(sum).intoArray(sums, strand);
        }
        return Strands.join(sums, 0) + ScalarIntervals.chords(low, high, whole, n, 1, cap, weights);
    }
}
