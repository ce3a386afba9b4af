package lts.linalg.kernel;

import static lts.linalg.kernel.Lanes.COUNT;
import static lts.linalg.kernel.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The curve kernels on the Vector API. One loop serves both, as each loop takes C2 long to compile. */
final class VectorCurves implements CurveKernels {
    private final double[] sums = new double[Strands.COUNT];

    @Override
    public double sum(RhoCurve any, double[] residuals, int n, double scale) {
        if (!(any instanceof Polynomial curve)) {
            return ScalarCurves.sumAny(any, residuals, n, scale);
        }
        Arrays.fill(sums, 0);
        return accumulate(curve, residuals, n, scale, sums, false);
    }

    @Override
    public void add(RhoCurve any, double[] residuals, int n, double scale, double[] out) {
        if (!(any instanceof Polynomial curve)) {
            ScalarCurves.addAny(any, residuals, n, scale, out);
            return;
        }
        accumulate(curve, residuals, n, scale, out, true);
    }

    /**
     * Adds each value to the output in its own place, or else by strands and returns the sum. Keep this method above the 325 bytes
     * of code that C2 inlines: inside a large caller C2 runs out of nodes and boxes the vectors, which doubles the time of MM.
     */
    private static double accumulate(
            Polynomial curve, double[] residuals, int n, double scale, double[] out, boolean inPlace) {
        double factor = 1 / (scale * curve.reach());
        int whole = inPlace ? n - n % COUNT : Strands.whole(n);
        int mask = inPlace ? -1 : Strands.COUNT - 1;
        DoubleVector a0 = DoubleVector.broadcast(SPECIES, curve.a0());
        DoubleVector a1 = DoubleVector.broadcast(SPECIES, curve.a1());
        DoubleVector c0 = DoubleVector.broadcast(SPECIES, curve.c0());
        DoubleVector c1 = DoubleVector.broadcast(SPECIES, curve.c1());
        DoubleVector c2 = DoubleVector.broadcast(SPECIES, curve.c2());
        DoubleVector c3 = DoubleVector.broadcast(SPECIES, curve.c3());
        DoubleVector c4 = DoubleVector.broadcast(SPECIES, curve.c4());
        DoubleVector tail = DoubleVector.broadcast(SPECIES, curve.tail());
        DoubleVector knot = DoubleVector.broadcast(SPECIES, curve.knot());
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        DoubleVector times = DoubleVector.broadcast(SPECIES, factor);
        for (int i = 0; i < whole; i += COUNT) {
            DoubleVector s = DoubleVector.fromArray(SPECIES, residuals, i).mul(times);
            s = s.mul(s);
            DoubleVector outer =
                    c4.mul(s).add(c3).mul(s).add(c2).mul(s).add(c1).mul(s).add(c0);
            tail.blend(outer, s.lt(one))
                    .blend(a1.mul(s).add(a0), s.lt(knot))
                    .add(DoubleVector.fromArray(SPECIES, out, i & mask))
                    .intoArray(out, i & mask);
        }
        if (inPlace) {
            ScalarCurves.add(curve, residuals, whole, n, factor, out);
            return 0;
        }
        return Strands.join(out, 0) + ScalarCurves.sum(curve, residuals, whole, n, 1, factor);
    }

    @Override
    public void exp(double[] values, int at, int n) {
        int end = at + n - n % COUNT;
        for (int i = at; i < end; i += COUNT) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
            DoubleVector shifted = x.mul(Exponential.LOG2_E).add(Exponential.SHIFT);
            DoubleVector k = shifted.sub(Exponential.SHIFT);
            DoubleVector r = x.sub(k.mul(Exponential.LN2_HIGH)).sub(k.mul(Exponential.LN2_LOW));
            DoubleVector s = r.mul(r);
            DoubleVector even = s.mul(Exponential.C6)
                    .add(Exponential.C4)
                    .mul(s)
                    .add(Exponential.C2)
                    .mul(s)
                    .add(1);
            DoubleVector odd =
                    s.mul(Exponential.C5).add(Exponential.C3).mul(s).add(0.5).mul(r);
            DoubleVector power = shifted.reinterpretAsLongs()
                    .add(Exponential.BIAS)
                    .lanewise(VectorOperators.LSHL, Exponential.MANTISSA_BITS)
                    .reinterpretAsDoubles();
            odd.add(odd).div(even.sub(odd)).add(1).mul(power).intoArray(values, i);
        }
        Exponential.apply(values, end, at + n);
    }
}
