package lts.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each kernel on one block of 512 rows and 11 columns, in both forms. */
@State(Scope.Thread)
public class KernelBenchmark {
    static final int ROWS = Block.CAPACITY;
    static final int COLUMNS = 11;

    @Param({"scalar", "vector"})
    public String form = "scalar";

    private Kernels kernels = Kernels.scalar();
    private Selection selection = new Selection(kernels);
    private final Block block = new Block(ROWS, COLUMNS);
    private final double[][] values = new double[64][ROWS];
    private final double[] weights = new double[ROWS];
    private final double[] out = new double[ROWS];
    private final double[] other = new double[ROWS];
    private final double[] matrix = new double[COLUMNS * COLUMNS];
    private int turn;

    @Setup
    public void setUp() {
        kernels = form.equals("vector") ? Kernels.vector().orElseThrow() : Kernels.scalar();
        selection = new Selection(kernels);
        SplittableRandom random = new SplittableRandom(1);
        for (double[] array : List.of(block.cells, weights, out, other, matrix)) {
            Arrays.setAll(array, i -> random.nextDouble());
        }
        for (double[] array : values) {
            Arrays.setAll(array, i -> random.nextGaussian());
        }
    }

    /** Changes the input from call to call, so that the branch predictor cannot learn it. */
    private double[] next() {
        return values[turn++ & 63];
    }

    @Benchmark
    public void residuals() {
        kernels.residuals(block, matrix, out, 0);
    }

    @Benchmark
    public void gram() {
        kernels.gram(block, weights, 0, matrix);
    }

    @Benchmark
    public void squaredNorms() {
        kernels.squaredNorms(block, matrix, COLUMNS, out, 0);
    }

    @Benchmark
    public void rotate() {
        kernels.rotate(0.6, 0.8, out, 0, other, 0, ROWS);
    }

    @Benchmark
    public double dot() {
        return kernels.dot(weights, 0, other, 0, ROWS);
    }

    @Benchmark
    public void addScaled() {
        kernels.addScaled(1e-9, weights, 0, out, 0, ROWS);
    }

    @Benchmark
    public double select() {
        return selection.trim(next(), ROWS, ROWS / 2, out);
    }
}
