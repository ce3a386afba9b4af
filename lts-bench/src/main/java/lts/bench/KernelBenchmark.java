package lts.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.CurveKernels;
import lts.linalg.kernel.IntervalKernels;
import lts.linalg.kernel.Kernels;
import lts.linalg.kernel.Parabolas;
import lts.linalg.kernel.Polynomial;
import lts.linalg.kernel.RhoCurve;
import lts.linalg.order.KthSelector;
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
    private KthSelector selection = new KthSelector(kernels);
    private final Block block = new Block(ROWS, COLUMNS);
    private final Block rotated = new Block(ROWS, COLUMNS);
    private final Parabolas bounds = new Parabolas(ROWS, COLUMNS - 1);
    private final double[] highs = new double[ROWS];
    private final double[][] values = new double[64][ROWS];
    private final double[] weights = new double[ROWS];
    private final double[] out = new double[ROWS];
    private final double[] other = new double[ROWS];
    private final double[] matrix = new double[COLUMNS * COLUMNS];
    private final double[] third = new double[ROWS];
    private final RhoCurve bisquare =
            Polynomial.zero(1.5).withShoulder(0, 3, -3, 1, 0).withTail(1);
    private IntervalKernels intervals = kernels.intervals();
    private CurveKernels curves = kernels.curves();
    private int turn;

    /** What one call must do for each row: floating-point operations, and doubles read or written. */
    record Work(double operations, double doubles) {}

    static final Map<String, Work> WORK = Map.ofEntries(
            Map.entry("residuals", new Work(2 * (COLUMNS - 1), COLUMNS + 1)),
            Map.entry("gram", new Work(COLUMNS * (COLUMNS + 2), COLUMNS + 1)),
            Map.entry("squaredNorms", new Work(COLUMNS * (COLUMNS + 3), COLUMNS + 1)),
            Map.entry("rotate", new Work(6.0 * COLUMNS * (COLUMNS - 1) / 2, 4.0 * COLUMNS * (COLUMNS - 1) / 2)),
            Map.entry("rotateRows", new Work(3.0 * COLUMNS * (COLUMNS - 1) / 2 + 6 * (COLUMNS - 1), 2 * COLUMNS)),
            Map.entry("parabolas", new Work(35, 4)),
            Map.entry("dot", new Work(2, 2)),
            Map.entry("addScaled", new Work(2, 3)),
            Map.entry("select", new Work(3, 2)),
            Map.entry("exchanges", new Work(11, 6)),
            Map.entry("ranges", new Work(4 * COLUMNS, COLUMNS + 3)),
            Map.entry("rho", new Work(13, 1)));

    @Setup
    public void setUp() {
        kernels = form.equals("vector") ? Kernels.vector().orElseThrow() : Kernels.scalar();
        selection = new KthSelector(kernels);
        intervals = kernels.intervals();
        curves = kernels.curves();
        SplittableRandom random = new SplittableRandom(1);
        for (double[] array : List.of(block.cells, weights, out, other, matrix)) {
            Arrays.setAll(array, i -> random.nextDouble());
        }
        for (double[] array : values) {
            Arrays.setAll(array, i -> random.nextGaussian());
        }
        Arrays.setAll(highs, i -> Math.abs(values[0][i]) + weights[i]);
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

    /** Solvers rotate one row at a time into a triangular factor, so the lengths run from 10 down to 1. */
    @Benchmark
    public void rotate() {
        for (int row = 0; row < ROWS; row++) {
            for (int j = 1; j < COLUMNS; j++) {
                kernels.rotate(0.6, 0.8, matrix, (j - 1) * COLUMNS + j, other, j, COLUMNS - j);
            }
        }
    }

    /** The same rotations with their angles, for all the rows at once. The copy is timed too. */
    @Benchmark
    public void rotateRows() {
        rotated.copyFrom(block);
        kernels.rotateRows(rotated, matrix);
    }

    @Benchmark
    public double parabolas() {
        return intervals.parabolas(values[0], highs, ROWS, 0.7, 0, bounds);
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
    public void exchanges() {
        System.arraycopy(next(), 0, out, 0, ROWS);
        kernels.exchanges(out, other, weights, ROWS, 0.5, 0.9);
    }

    @Benchmark
    public void ranges() {
        intervals.ranges(block, matrix, weights, out, other, third);
    }

    @Benchmark
    public double rho() {
        return curves.sum(bisquare, next(), ROWS, 1);
    }

    @Benchmark
    public double select() {
        return selection.trim(next(), ROWS, ROWS / 2, out);
    }
}
