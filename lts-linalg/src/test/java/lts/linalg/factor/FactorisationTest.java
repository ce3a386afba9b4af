package lts.linalg.factor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

class FactorisationTest {
    private static List<double[]> rows(int n, int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new ArrayList<>(Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(size).toArray())
                .limit(n)
                .toList());
    }

    private static R064Store matrix(List<double[]> rows, int from, int to) {
        R064Store matrix = R064Store.FACTORY.make(rows.size(), to - from);
        for (int i = 0; i < rows.size(); i++) {
            for (int j = from; j < to; j++) {
                matrix.set(i, j - from, rows.get(i)[j]);
            }
        }
        return matrix;
    }

    private static QR<Double> fresh(List<double[]> rows, int columns) {
        QR<Double> qr = QR.R064.make();
        qr.decompose(matrix(rows, 0, columns));
        return qr;
    }

    private static double[] leastSquares(List<double[]> rows, int p) {
        return fresh(rows, p).getSolution(matrix(rows, p, p + 1)).toRawCopy1D();
    }

    private static Sweep sweep(List<double[]> rows) {
        Source source = Source.of(rows.size(), rows.get(0).length, (i, j) -> rows.get(i)[j]);
        return new Sweep(Dataset.copyOf(source), Kernels.vector().orElseThrow(), new Workers(2));
    }

    private static double[] ones(Sweep sweep) {
        return Arrays.stream(sweep.newColumn()).map(zero -> 1).toArray();
    }

    private static double[] gram(List<double[]> rows) {
        double[] gram = new double[rows.get(0).length * rows.get(0).length];
        sweep(rows).gram(ones(sweep(rows)), null, gram);
        return gram;
    }

    private static void assertSameFactor(List<double[]> rows, int p, Qr ours) {
        MatrixStore<Double> r = fresh(rows, p + 1).getR();
        for (int i = 0; i <= p; i++) {
            for (int j = i; j <= p; j++) {
                assertEquals(r.doubleValue(i, j) * Math.signum(r.doubleValue(i, i)), ours.get(i, j), 1e-8);
            }
        }
    }

    @Property(seed = "1", tries = 100)
    void anUpdatedFactorEqualsOjAlgosFreshOne(@ForAll @IntRange(min = 1, max = 20) int p, @ForAll long seed) {
        List<double[]> rows = rows(2 * p + 5, p + 1, seed);
        Qr qr = new Qr(p, Kernels.vector().orElseThrow());
        rows.forEach(qr::insert);
        Cholesky cholesky = new Cholesky(p);
        cholesky.factor(gram(rows), p + 1);
        InverseFit inverse = new InverseFit(p, gram(rows), cholesky);
        double[] inverses = new double[p];
        for (double[] row : rows(15, p + 1, seed + 1)) {
            rows.add(row);
            qr.invertDiagonal(inverses);
            double rss = Math.pow(fresh(rows, p + 1).getR().doubleValue(p, p), 2);
            Block block = new Block(1, row.length);
            for (int j = 0; j < row.length; j++) {
                block.cells[j * block.stride] = row[j];
            }
            qr.rotateEach(block);
            assertEquals(rss, qr.rss() + Math.pow(block.cells[(row.length - 1) * block.stride], 2), 1e-8);
            assertEquals(rss, qr.rssWith(row, inverses), 1e-8);
            double[] leaving = rows.remove(0);
            for (UpdatableFit fit : List.of(qr, inverse)) {
                fit.insert(row);
                assertTrue(fit.delete(leaving));
            }
        }
        assertSameFactor(rows, p, qr);
        double[] coefficients = new double[p];
        for (UpdatableFit fit : List.of(qr, inverse)) {
            fit.coefficients(coefficients);
            assertArrayEquals(leastSquares(rows, p), coefficients, 1e-8);
            assertEquals(qr.rss(), fit.rss(), 1e-8);
        }
    }

    @Test
    void blockedAndThreadedFactorsEqualOjAlgos() {
        List<double[]> rows = rows(20_011, 8, 2);
        assertSameFactor(rows, 7, sweep(rows).factor(ones(sweep(rows)), null));
    }

    @Property(seed = "3", tries = 100)
    void choleskyAndEliminationAgreeWithOjAlgo(@ForAll @IntRange(min = 1, max = 14) int p, @ForAll long seed) {
        List<double[]> rows = rows(3 * p, p + 1, seed);
        double[] coefficients = new double[p];
        new Cholesky(p).fit(gram(rows), coefficients);
        assertArrayEquals(leastSquares(rows, p), coefficients, 1e-8);
        Elimination equations = new Elimination(p);
        for (double[] row : rows.subList(0, p)) {
            assertTrue(equations.offer(row));
            assertFalse(equations.offer(row));
        }
        equations.solve(coefficients);
        assertArrayEquals(leastSquares(rows.subList(0, p), p), coefficients, 1e-6);
    }

    @Test
    void aRankDeficientFitHasTheResidualsOfTheReducedOne() {
        List<double[]> reduced = rows(12, 3, 4);
        List<double[]> doubled = reduced.stream()
                .map(r -> new double[] {r[0], 2 * r[0], r[1], r[2]})
                .toList();
        Qr qr = new Qr(3, Kernels.scalar());
        doubled.forEach(qr::insert);
        double[] kept = {0, 5, 0};
        new Cholesky(3).fit(gram(doubled), kept);
        assertEquals(5, kept[1]);
        for (double[] fit : List.of(qr.leastSquares(), kept)) {
            assertArrayEquals(leastSquares(reduced, 2), new double[] {fit[0] + 2 * fit[1], fit[2]}, 1e-9);
        }
    }

    @Test
    void aRowThatCarriesADirectionAloneCannotBeDeleted() {
        Qr qr = new Qr(2, Kernels.scalar());
        List.of(new double[] {1, 0, 1}, new double[] {1, 0, 2}, new double[] {1, 1, 7})
                .forEach(qr::insert);
        assertFalse(qr.delete(new double[] {1, 1, 7}));
        assertArrayEquals(new double[] {1.5, 5.5}, qr.leastSquares(), 1e-12);
    }
}
