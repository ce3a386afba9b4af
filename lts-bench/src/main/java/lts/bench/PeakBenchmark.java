package lts.bench;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import lts.linalg.kernel.Block;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What this machine can do on one core: the limits against which the kernels are measured. */
@State(Scope.Thread)
public class PeakBenchmark {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int ROUNDS = 1000;
    static final int CHAINS = 10;
    static final int CACHED = Block.CAPACITY * KernelBenchmark.COLUMNS / 2;
    static final int UNCACHED = 1 << 25;

    private final double[] out = new double[SPECIES.length()];
    private final double[] near = new double[2 * CACHED];
    private final double[] far = new double[2 * UNCACHED];

    /** Runs enough independent chains of fused multiply-adds to hide their latency. */
    @Benchmark
    public void multiplyAdds() {
        DoubleVector f = DoubleVector.fromArray(SPECIES, near, 0);
        DoubleVector a = f.add(1);
        DoubleVector b = f.add(2);
        DoubleVector c = f.add(3);
        DoubleVector d = f.add(4);
        DoubleVector e = f.add(5);
        DoubleVector g = f.add(6);
        DoubleVector h = f.add(7);
        DoubleVector k = f.add(8);
        DoubleVector l = f.add(9);
        DoubleVector m = f.add(10);
        for (int i = 0; i < ROUNDS; i++) {
            a = f.fma(f, a);
            b = f.fma(f, b);
            c = f.fma(f, c);
            d = f.fma(f, d);
            e = f.fma(f, e);
            g = f.fma(f, g);
            h = f.fma(f, h);
            k = f.fma(f, k);
            l = f.fma(f, l);
            m = f.fma(f, m);
        }
        a.add(b).add(c).add(d).add(e).add(g).add(h).add(k).add(l).add(m).intoArray(out, 0);
    }

    /** Copies half of a block onto its other half. */
    @Benchmark
    public void cache() {
        System.arraycopy(near, 0, near, CACHED, CACHED);
    }

    @Benchmark
    public void memory() {
        System.arraycopy(far, 0, far, UNCACHED, UNCACHED);
    }
}
