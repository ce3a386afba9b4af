package lts.linalg.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The forms must agree to the bit. The build runs this at each vector width that the machine has. */
class KernelsTest {
    private final Kernels vector =
            Kernels.vector().orElseThrow(() -> new AssertionError("the SIMD path is not under test"));
    private final Kernels scalar = Kernels.scalar();

    private static double[] normal(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
    }

    private static Block block(int rows, int columns) {
        Block block = new Block(rows, columns);
        for (int j = 0; j < columns; j++) {
            System.arraycopy(normal(rows, 100L * rows + j), 0, block.cells, j * block.stride, rows);
        }
        return block;
    }

    private void assertTwins(Function<Kernels, double[]> kernel) {
        assertArrayEquals(kernel.apply(scalar), kernel.apply(vector));
        assertArrayEquals(kernel.apply(scalar), kernel.apply(Kernels.forSize(1)));
    }

    @Property(tries = 1000)
    void blockKernelsEqualTheirDefinitionsAtEveryLength(
            @ForAll @IntRange(min = 1, max = 70) int n, @ForAll @IntRange(min = 2, max = 11) int size) {
        Block block = block(n, size);
        double[] factors = normal(size * size, 1);
        double[] weights = normal(8 + Block.pad(n), 2);
        double[] residuals = new double[n];
        double[] norms = new double[n];
        double[] gram = new double[size * size];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < size; j++) {
                double cell = block.cells[j * block.stride + i];
                residuals[i] += j == size - 1 ? cell : -factors[j] * cell;
                double whitened = 0;
                for (int k = 0; k <= j; k++) {
                    whitened += factors[j * size + k] * block.cells[k * block.stride + i];
                    gram[k * size + j] += weights[8 + i] * cell * block.cells[k * block.stride + i];
                }
                norms[i] += whitened * whitened;
            }
        }
        for (Kernels kernels : List.of(scalar, vector)) {
            double[] out = new double[8 + Block.pad(n)];
            kernels.residuals(block, factors, out, 8);
            assertArrayEquals(residuals, Arrays.copyOfRange(out, 8, 8 + n), 1e-10);
            kernels.squaredNorms(block, factors, size, out, 8);
            assertArrayEquals(norms, Arrays.copyOfRange(out, 8, 8 + n), 1e-10);
            double[] sum = new double[size * size];
            kernels.gram(block, weights, 8, sum);
            assertArrayEquals(gram, sum, 1e-10);
        }
        assertTwins(k -> {
            double[] out = new double[2 * Block.pad(n)];
            double[] sum = new double[size * size];
            k.residuals(block, factors, out, 0);
            k.squaredNorms(block, factors, size, out, Block.pad(n));
            k.gram(block, weights, 8, sum);
            return DoubleStream.concat(
                            DoubleStream.concat(
                                    Arrays.stream(out, 0, n), Arrays.stream(out, Block.pad(n), Block.pad(n) + n)),
                            Arrays.stream(sum))
                    .toArray();
        });
    }

    @Property(tries = 1000)
    void simdEqualsScalarAtEveryLengthAndOffset(@ForAll @IntRange(max = 70) int n, @ForAll @IntRange(max = 3) int at) {
        double[] a = normal(n + 4, 3);
        assertTwins(k -> new double[] {k.dot(a, at, normal(n + 4, 4), 1, n), k.count(a, at, n, 0.7), k.least(a, n)});
        assertTwins(k -> changed(n, b -> k.addScaled(0.3, a, at, b, 1, n)));
        double[] leverages = Arrays.stream(normal(n, 7)).map(Math::abs).toArray();
        assertTwins(k -> changed(n, b -> k.exchanges(b, a, leverages, n, 0.4, 0.8)));
        assertTwins(k -> changed(n, b -> k.multiply(a, at, b, 1, n)));
        assertTwins(k -> changed(n, b -> k.standardise(b, at, n, 0.2, 4, 3)));
        assertTwins(k -> changed(n, b -> b[n] = k.trim(a, n, 0.7, b)));
        assertTwins(k -> changed(n, b -> k.rotate(0.6, 0.8, a.clone(), at, b, 1, n)));
        assertTwins(k -> changed(n, b -> k.rotate(0.6, 0.8, b, 1, a.clone(), at, n)));
    }

    @Property(tries = 500)
    void intervalKernelsAgreeAtEveryLength(
            @ForAll @IntRange(min = 1, max = 70) int n, @ForAll @IntRange(min = 2, max = 6) int size) {
        assertTwins(k -> {
            double[][] out = new double[4][Block.pad(n)];
            k.intervals()
                    .ranges(
                            block(n, size),
                            normal(size, 1),
                            new SplittableRandom(2).doubles(size, 0, 0.3).toArray(),
                            out[0],
                            out[1],
                            out[2]);
            Parabolas parabolas = new Parabolas(n, size);
            double constant = k.intervals().parabolas(out[0], out[2], n, 0.5, 1e-3, parabolas);
            out[2] = parabolas.curvatures;
            out[3] = parabolas.slopes;
            return DoubleStream.concat(
                            DoubleStream.of(constant),
                            Arrays.stream(out).flatMapToDouble(row -> Arrays.stream(row, 0, n)))
                    .toArray();
        });
    }

    @Property(tries = 100)
    void rowsRotateAlikeIntoSingularFactorsToo(
            @ForAll @IntRange(min = 1, max = 40) int n, @ForAll @IntRange(min = 2, max = 8) int size) {
        double[] factor = normal(size * size, 3);
        Arrays.fill(factor, n % size * size, factor.length, 0);
        assertTwins(k -> {
            Block block = block(n, size);
            k.rotateRows(block, factor);
            return Arrays.copyOfRange(block.cells, (size - 1) * block.stride, (size - 1) * block.stride + n);
        });
    }

    @Property(tries = 200)
    void curveKernelsAgreeAtEveryLength(@ForAll @IntRange(max = 70) int n) {
        RhoCurve curve = Polynomial.zero(1.5)
                .withCore(0.3, 0.1, 2)
                .withShoulder(1, -2, 3, -4, 5)
                .withTail(7);
        double[] values = normal(n + 1, 8);
        values[n / 2] = n % 3 == 0 ? Double.NaN : 1e200;
        assertTwins(k -> changed(n, b -> {
            k.curves().add(curve, values, n, 0.8, b);
            b[n] = k.curves().sum(curve, values, n, 0.8);
        }));
    }

    @Property(tries = 100)
    void theExponentialAgreesAtEveryLengthAndIsWithinTwoUnitsOfTheJdks(
            @ForAll @IntRange(max = 70) int n, @ForAll long seed) {
        double[] values = new SplittableRandom(seed)
                .doubles(n + 2L, -1, 1)
                .map(u -> 700 * u * u * u)
                .toArray();
        assertTwins(k -> {
            double[] out = values.clone();
            k.curves().exp(out, 1, n);
            for (int i = 0; i < out.length; i++) {
                double expected = i == 0 || i > n ? values[i] : StrictMath.exp(values[i]);
                assertEquals(expected, out[i], 2 * Math.ulp(expected));
            }
            return out;
        });
    }

    private static double[] changed(int n, Consumer<double[]> change) {
        double[] values = normal(n + 4, 5);
        change.accept(values);
        return values;
    }

    @Test
    void compilingAKernelDoesNotChangeItsBits() {
        double[] a = normal(203, 6);
        double first = vector.dot(a, 0, a, 1, 200);
        for (int i = 0; i < 200_000; i++) {
            assertEquals(first, vector.dot(a, 0, a, 1, 200));
        }
    }
}
