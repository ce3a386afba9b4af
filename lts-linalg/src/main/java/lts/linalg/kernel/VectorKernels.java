package lts.linalg.kernel;

import static lts.linalg.kernel.Lanes.COUNT;
import static lts.linalg.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The kernels on the Vector API. Vectors never cross a method boundary, where C2 might have to box them. */
final class VectorKernels implements Kernels {
    /** Successive rotations read what the last one wrote at another offset, which stalls short vector loops. */
    private static final int SHORTEST_ROTATION = 16;

    private final ScalarKernels tail = new ScalarKernels();
    private final double[] sums = Tiles.newSums();
    private double[] column = new double[0];

    @Override
    public String name() {
        return "vector" + SPECIES.vectorBitSize();
    }

    @Override
    public Kernels fork() {
        return new VectorKernels();
    }

    @Override
    public IntervalKernels intervals() {
        return new VectorIntervals();
    }

    @Override
    public CurveKernels curves() {
        return new VectorCurves();
    }

    @Override
    public int lanes() {
        return COUNT;
    }

    @Override
    public void residuals(Block block, double[] coefficients, double[] out, int at) {
        VectorBlocks.residuals(block, coefficients, out, at);
    }

    @Override
    public void gram(Block block, double[] weights, int at, double[] gram) {
        VectorBlocks.gram(block, weights, at, gram, sums);
    }

    @Override
    public void squaredNorms(Block block, double[] lower, int size, double[] out, int at) {
        if (column.length < block.stride) {
            column = new double[block.stride];
        }
        VectorBlocks.squaredNorms(block, lower, size, out, at, column);
    }

    @Override
    public int count(double[] values, int at, int n, double limit) {
        DoubleVector bound = DoubleVector.broadcast(SPECIES, limit);
        int whole = n - n % COUNT;
        int count = 0;
        for (int i = 0; i < whole; i += COUNT) {
            count += DoubleVector.fromArray(SPECIES, values, at + i)
                    .abs()
                    .compare(VectorOperators.LE, bound)
                    .trueCount();
        }
        return count + tail.count(values, at + whole, n - whole, limit);
    }

    @Override
    public double trim(double[] values, int at, int n, double limit, double[] weights) {
        DoubleVector bound = DoubleVector.broadcast(SPECIES, limit);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        int whole = Strands.whole(n);
        for (int strand = 0; strand < Strands.COUNT; strand += COUNT) {
            DoubleVector squares = zero;
            for (int i = at + strand; i < at + whole; i += Strands.COUNT) {
                DoubleVector value = DoubleVector.fromArray(SPECIES, values, i).abs();
                VectorMask<Double> kept = value.compare(VectorOperators.LE, bound);
                zero.blend(one, kept).intoArray(weights, i);
                value = zero.blend(value, kept);
                squares = value.mul(value).add(squares);
            }
            zero.add(squares).intoArray(sums, strand);
        }
        return Strands.join(sums, 0) + ScalarKernels.trim(values, at + whole, at + n, 1, limit, weights);
    }

    @Override
    public double dot(double[] a, int aAt, double[] b, int bAt, int n) {
        // Two sets of strands, as one would wait for each addition to finish.
        int whole = n - n % (2 * Strands.COUNT);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int strand = 0; strand < Strands.COUNT; strand += COUNT) {
            DoubleVector even = zero;
            DoubleVector odd = zero;
            for (int i = strand; i < whole; i += 2 * Strands.COUNT) {
                even = DoubleVector.fromArray(SPECIES, a, aAt + i)
                        .mul(DoubleVector.fromArray(SPECIES, b, bAt + i))
                        .add(even);
                odd = DoubleVector.fromArray(SPECIES, a, aAt + i + Strands.COUNT)
                        .mul(DoubleVector.fromArray(SPECIES, b, bAt + i + Strands.COUNT))
                        .add(odd);
            }
            zero.add(even).add(odd).intoArray(sums, strand);
        }
        return Strands.join(sums, 0) + ScalarKernels.dotInTurn(a, aAt + whole, b, bAt + whole, n - whole);
    }

    @Override
    public void addScaled(double factor, double[] a, int aAt, double[] b, int bAt, int n) {
        DoubleVector times = DoubleVector.broadcast(SPECIES, factor);
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector.fromArray(SPECIES, a, aAt + i)
                    .mul(times)
                    .add(DoubleVector.fromArray(SPECIES, b, bAt + i))
                    .intoArray(b, bAt + i);
        }
        tail.addScaled(factor, a, aAt + whole, b, bAt + whole, n - whole);
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int n) {
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector.fromArray(SPECIES, a, aAt + i)
                    .mul(DoubleVector.fromArray(SPECIES, b, bAt + i))
                    .intoArray(b, bAt + i);
        }
        tail.multiply(a, aAt + whole, b, bAt + whole, n - whole);
    }

    @Override
    public void rotate(double cos, double sin, double[] a, int aAt, double[] b, int bAt, int n) {
        if (n < SHORTEST_ROTATION) {
            tail.rotate(cos, sin, a, aAt, b, bAt, n);
            return;
        }
        DoubleVector c = DoubleVector.broadcast(SPECIES, cos);
        DoubleVector s = DoubleVector.broadcast(SPECIES, sin);
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, a, aAt + i);
            DoubleVector second = DoubleVector.fromArray(SPECIES, b, bAt + i);
            first.mul(c).add(second.mul(s)).intoArray(a, aAt + i);
            second.mul(c).sub(first.mul(s)).intoArray(b, bAt + i);
        }
        tail.rotate(cos, sin, a, aAt + whole, b, bAt + whole, n - whole);
    }

    @Override
    public void rotateRows(Block block, double[] factor) {
        VectorBlocks.rotateRows(block, factor);
    }

    @Override
    public double least(double[] values, int n) {
        DoubleVector least = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, values, i);
            least = value.blend(least, value.lt(least).not());
        }
        DoubleVector.broadcast(SPECIES, 1).mul(least).intoArray(sums, 0);
        return ScalarKernels.least(values, whole, n, tail.least(sums, COUNT));
    }

    @Override
    public void exchanges(
            double[] cross, double[] residuals, double[] leverages, int n, double residual, double slack) {
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector d = DoubleVector.fromArray(SPECIES, cross, i);
            DoubleVector e = DoubleVector.fromArray(SPECIES, residuals, i);
            DoubleVector room = DoubleVector.fromArray(SPECIES, leverages, i).add(1);
            DoubleVector numerator =
                    e.mul(slack).sub(d.mul(2 * residual)).mul(e).sub(room.mul(residual * residual));
            numerator.div(d.mul(d).add(room.mul(slack))).intoArray(cross, i);
        }
        ScalarKernels.exchanges(cross, residuals, leverages, whole, n, residual, slack);
    }

    @Override
    public void standardise(double[] values, int at, int n, double centre, double factor, double limit) {
        DoubleVector shift = DoubleVector.broadcast(SPECIES, centre);
        DoubleVector times = DoubleVector.broadcast(SPECIES, factor);
        DoubleVector high = DoubleVector.broadcast(SPECIES, limit);
        DoubleVector low = DoubleVector.broadcast(SPECIES, -limit);
        int whole = n - n % COUNT;
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector value =
                    DoubleVector.fromArray(SPECIES, values, at + i).sub(shift).mul(times);
            high.blend(value, value.lt(high)).blend(low, value.lt(low)).intoArray(values, at + i);
        }
        tail.standardise(values, at + whole, n - whole, centre, factor, limit);
    }
}
