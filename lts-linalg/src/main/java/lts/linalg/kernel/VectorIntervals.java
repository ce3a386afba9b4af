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
            DoubleVector signed = zero.add(value);
            signed.intoArray(middle, i);
            DoubleVector size = signed.abs();
            size.sub(radius).blend(zero, size.lt(radius)).intoArray(low, i);
            size.add(radius).intoArray(high, i);
        }
    }

    @Override
    public double parabolas(double[] middle, double[] high, int n, double cap, double doubt, Parabolas out) {
        int whole = Strands.whole(n);
        // One loop would be too long for C2 to keep its vectors in registers.
        touches(middle, high, whole, cap, out);
        curvatures(middle, high, whole, cap, out);
        values(middle, high, whole, cap, doubt, out);
        return Strands.join(sums, 0) + ScalarIntervals.parabolas(middle, high, whole, n, cap, doubt, out);
    }

    /** Leaves the tangent points in the place of the slopes. */
    private static void touches(double[] middle, double[] high, int n, double cap, Parabolas out) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector limit = DoubleVector.broadcast(SPECIES, cap);
        DoubleVector vast = DoubleVector.broadcast(SPECIES, Parabolas.VAST * cap);
        DoubleVector deviation = DoubleVector.broadcast(SPECIES, out.deviation);
        DoubleVector variance = DoubleVector.broadcast(SPECIES, out.variance);
        DoubleVector approach = DoubleVector.broadcast(SPECIES, Parabolas.APPROACH);
        for (int i = 0; i < n; i += COUNT) {
            DoubleVector m = DoubleVector.fromArray(SPECIES, middle, i).abs();
            DoubleVector radius = DoubleVector.fromArray(SPECIES, high, i).sub(m);
            DoubleVector wanted = radius.mul(deviation).sub(m.sub(limit).abs().mul(approach));
            DoubleVector least = radius.mul(variance);
            DoubleVector apart = least.blend(wanted, least.lt(wanted));
            DoubleVector inner = m.sub(apart);
            DoubleVector touch = m.add(apart).blend(zero.blend(inner, zero.lt(inner)), m.lt(limit));
            touch.blend(touch.blend(zero, vast.lt(radius)), m.lt(radius)).intoArray(out.slopes, i);
        }
    }

    private static void curvatures(double[] middle, double[] high, int n, double cap, Parabolas out) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector limit = DoubleVector.broadcast(SPECIES, cap);
        DoubleVector top = DoubleVector.broadcast(SPECIES, cap * cap);
        DoubleVector tiny = DoubleVector.broadcast(SPECIES, Double.MIN_NORMAL);
        for (int i = 0; i < n; i += COUNT) {
            DoubleVector m = DoubleVector.fromArray(SPECIES, middle, i).abs();
            DoubleVector most = DoubleVector.fromArray(SPECIES, high, i);
            DoubleVector low = m.sub(most.sub(m));
            DoubleVector touch = DoubleVector.fromArray(SPECIES, out.slopes, i);
            DoubleVector other = top.div(touch);
            other = most.blend(other, other.lt(most));
            other = low.blend(other, low.lt(other));
            DoubleVector span = other.sub(touch);
            DoubleVector first = touch.mul(touch);
            DoubleVector second = other.mul(other);
            top.blend(second, second.lt(top))
                    .sub(top.blend(first, first.lt(top)))
                    .sub(zero.blend(touch.add(touch), touch.lt(limit)).mul(span))
                    .div(span.mul(span).add(tiny))
                    .intoArray(out.curvatures, i);
        }
    }

    private void values(double[] middle, double[] high, int n, double cap, double doubt, Parabolas out) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector limit = DoubleVector.broadcast(SPECIES, cap);
        DoubleVector top = DoubleVector.broadcast(SPECIES, cap * cap);
        DoubleVector share = DoubleVector.broadcast(SPECIES, doubt);
        for (int strand = 0; strand < Strands.COUNT; strand += COUNT) {
            DoubleVector sum = zero;
            for (int i = strand; i < n; i += Strands.COUNT) {
                DoubleVector signed = DoubleVector.fromArray(SPECIES, middle, i);
                DoubleVector radius = DoubleVector.fromArray(SPECIES, high, i).sub(signed.abs());
                DoubleVector touch = DoubleVector.fromArray(SPECIES, out.slopes, i);
                DoubleVector curvature = DoubleVector.fromArray(SPECIES, out.curvatures, i);
                DoubleVector square = touch.mul(touch);
                DoubleVector move = signed.abs().sub(touch);
                DoubleVector bent = curvature.mul(move);
                DoubleVector mean = bent.add(zero.blend(touch.add(touch), touch.lt(limit)));
                DoubleVector own = bent.add(mean);
                own.blend(own.neg(), signed.lt(zero)).intoArray(out.slopes, i);
                DoubleVector steepest = curvature.abs().mul(radius.add(radius)).add(own.abs());
                sum = mean.mul(move)
                        .add(top.blend(square, square.lt(top)))
                        .sub(steepest.mul(radius).mul(share))
                        .add(sum);
            }
            zero.add(sum).intoArray(sums, strand);
        }
    }
}
