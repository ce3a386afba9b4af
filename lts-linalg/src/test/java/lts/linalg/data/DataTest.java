package lts.linalg.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.linalg.factor.Qr;
import lts.linalg.factor.RationalFit;
import lts.linalg.kernel.Kernels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DataTest {
    @Property(seed = "1", tries = 100)
    void aFrameKeepsResidualsWhateverTheUnitsAndOrigins(@ForAll boolean intercept, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[40][];
        Arrays.setAll(rows, i -> {
            double year = 2000 + 5 * random.nextGaussian();
            return new double[] {1, year, year * year, 1e-9 * random.nextGaussian(), 1e5 * random.nextGaussian()};
        });
        Source source = Source.of(40, 5, (i, j) -> rows[i][j]);
        Frame frame = new Frame(source, intercept, Kernels.scalar());
        double[] point = random.doubles(4).toArray();
        double[] original = frame.toOriginal(point);
        double[] standardised = new double[40];
        double[] plain = new double[40];
        new Sweep(Dataset.of(source, frame, Kernels.scalar()), Kernels.scalar(), Workers.ALONE)
                .residuals(point, standardised);
        new Sweep(Dataset.view(source, null), Kernels.scalar(), Workers.ALONE).residuals(original, plain);
        assertArrayEquals(
                standardised, Arrays.stream(plain).map(r -> r / frame.unit(4)).toArray(), 1e-7);
        assertArrayEquals(point, frame.fromOriginal(original), 1e-7);
    }

    @Test
    void aSubsetsGramMatrixRecoversWhenAHugeRowLeaves() {
        Source source = Source.of(8, 2, (i, j) -> i == 0 ? 1e40 : i + j);
        SubsetGram gram = new SubsetGram(new Sweep(Dataset.copyOf(source), Kernels.scalar(), Workers.ALONE));
        gram.of(new double[] {0, 1, 1, 0, 0, 0, 0, 0});
        gram.of(new double[] {1, 1, 1, 0, 0, 0, 0, 0});
        assertArrayEquals(new double[] {5, 8, 0, 13}, gram.of(new double[] {0, 1, 1, 0, 0, 0, 0, 0}));
        assertArrayEquals(new double[] {10, 14, 0, 20}, gram.of(new double[] {0, 1, 0, 1, 0, 0, 0, 0}));
    }

    @Test
    void workersRunEachTaskOnceAndPassFailuresOn() {
        int[] runs = new int[1000];
        new Workers(4).run(runs.length, (worker, index) -> runs[index]++);
        assertTrue(Arrays.stream(runs).allMatch(count -> count == 1));
        assertThrows(
                ArithmeticException.class,
                () -> new Workers(4).run(100, (worker, index) -> runs[0] = 1 / (index - 50)));
    }

    @Property(seed = "2", tries = 60)
    void theFactorOfManyRowsIsAccurateWhateverTheirCondition(@ForAll @IntRange(max = 7) int digits, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double gap = Math.pow(10, -digits);
        double[][] rows = new double[1300][];
        Arrays.setAll(rows, i -> {
            double x = random.nextGaussian();
            return new double[] {1, x, x + gap * random.nextGaussian(), x + random.nextGaussian()};
        });
        Sweep sweep = new Sweep(
                Dataset.copyOf(Source.of(rows.length, 4, (i, j) -> rows[i][j])), Kernels.scalar(), Workers.ALONE);
        double[] weights = sweep.newColumn();
        Arrays.fill(weights, 0, 700, 1);
        Qr factor = sweep.factor(weights, null);
        RationalFit exact = RationalFit.of(700, 3, i -> rows[i]);
        assertEquals(1, factor.rss() / exact.rss(), 1e-12 + 1e-15 / gap);
        assertArrayEquals(exact.coefficients(), factor.leastSquares(), (1e-12 + 1e-15 / gap) / gap);
    }
}
