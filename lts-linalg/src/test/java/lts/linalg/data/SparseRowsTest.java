package lts.linalg.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Every pass over sparse rows gives what it gives over the same rows as dense blocks. */
class SparseRowsTest {
    private static final int P = 60;

    private static Source panel(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[n][P + 1];
        for (double[] row : rows) {
            row[0] = 1;
            row[1] = random.nextGaussian();
            row[2 + random.nextInt(40)] = 1 + random.nextInt(2);
            row[42 + random.nextInt(P - 43)] = random.nextInt(2);
            row[P - 1] = random.nextGaussian();
            row[P] = random.nextInt(4) * random.nextGaussian();
        }
        return Source.of(n, P + 1, (i, j) -> rows[i][j]);
    }

    private static List<double[]> passes(Dataset data, long seed, int threads) {
        SplittableRandom random = new SplittableRandom(seed);
        Sweep sweep = new Sweep(data, Kernels.scalar(), new Workers(threads));
        double[] vector = random.doubles((P + 1L) * (P + 1)).toArray();
        double[] weights = sweep.newColumn();
        double[] response = sweep.newColumn();
        for (int i = 0; i < data.rows(); i++) {
            weights[i] = random.nextInt(3);
            response[i] = random.nextGaussian();
        }
        List<double[]> out = new ArrayList<>();
        for (int k = 0; k < 7; k++) {
            out.add(new double[k < 2 ? vector.length : Math.max(P + 1, weights.length)]);
        }
        sweep.gram(weights, null, out.get(0));
        sweep.gram(weights, response, out.get(1));
        sweep.residuals(vector, out.get(2));
        sweep.times(vector, out.get(3));
        sweep.transposeTimes(response, out.get(4));
        sweep.squaredNorms(vector, P + (int) (seed & 1), out.get(5));
        data.sample(new int[] {0, data.rows() - 1}, response, Kernels.scalar()).row(1, out.get(6));
        out.add(data.column(7, Kernels.scalar()));
        out.add(data.load(0, new Block(Math.min(Block.CAPACITY, data.rows()), P + 1), Kernels.scalar()).cells);
        return out;
    }

    @Property(seed = "1", tries = 30)
    void theyAgreeWithDenseBlocks(@ForAll @IntRange(min = 2, max = 1500) int n, @ForAll long seed) {
        Dataset sparse = Dataset.lean(panel(n, seed), null, Kernels.scalar());
        assertTrue(sparse.isSparse());
        List<double[]> expected = passes(Dataset.copyOf(panel(n, seed)), seed, 1);
        List<double[]> found = passes(sparse, seed, 1);
        for (int k = 0; k < found.size(); k++) {
            assertArrayEquals(expected.get(k), found.get(k), 1e-9, "pass " + k);
        }
    }

    @Test
    void theirBitsDoNotDependOnTheThreads() {
        Dataset sparse = Dataset.lean(panel(40_000, 1), null, Kernels.scalar());
        assertArrayEquals(passes(sparse, 1, 1).toArray(), passes(sparse, 1, 3).toArray());
    }

    @Test
    void rowsThatTurnDenseAreNotKept() {
        assertFalse(Dataset.lean(Source.of(2000, P + 1, (i, j) -> i < 600 ? 0 : 1), null, Kernels.scalar())
                .isSparse());
    }

    /** A fit takes the dummies first. One level has no rows, and keeps its coefficient. */
    @Test
    void dummiesInAnyPlaceGiveTheFitOfAnOrthogonalFactorisation() {
        Source rows = panel(400, 2);
        Sweep sweep = new Sweep(Dataset.copyOf(rows), Kernels.scalar(), Workers.ALONE);
        double[] weights = sweep.newColumn();
        Arrays.fill(weights, 1);
        double[] gram = new double[(P + 1) * (P + 1)];
        sweep.gram(weights, null, gram);
        double[] fit = new double[P];
        Cholesky cholesky = new Cholesky(P);
        cholesky.fit(gram, fit);
        assertArrayEquals(sweep.factor(weights, null).leastSquares(), fit, 1e-9);

        assertThrows(IllegalStateException.class, () -> cholesky.whitener(new double[P * P]));

        Arrays.setAll(weights, i -> rows.cell().get(i, 50) == 0 ? 1 : 0);
        sweep.gram(weights, null, gram);
        double before = fit[50];
        cholesky.fit(gram, fit);
        assertEquals(before, fit[50]);
        assertArrayEquals(
                new int[] {50},
                IntStream.range(0, P).filter(cholesky::isDependent).toArray());
        assertEquals(1, Arrays.stream(cholesky.nullVector(50)).map(Math::abs).sum());
    }
}
