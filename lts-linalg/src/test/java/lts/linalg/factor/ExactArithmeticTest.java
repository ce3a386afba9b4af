package lts.linalg.factor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.linalg.kernel.Kernels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

class ExactArithmeticTest {
    private static double[][] wholeNumbers(int n, int columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[n][];
        Arrays.setAll(rows, i -> random.ints(columns, -1, 2).asDoubleStream().toArray());
        return rows;
    }

    @Property(seed = "1", tries = 300)
    void theRankIsThatOfOjAlgoInAnyUnits(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll long seed) {
        double[][] rows = wholeNumbers(n, 4, seed);
        Rank rank = new Rank(4);
        for (double[] row : rows) {
            rank.add(new double[] {row[0] * 0.1, row[1] * 1e300, row[2] * Double.MIN_VALUE, row[3]});
        }
        R064Store gram = R064Store.FACTORY.make(4, 4);
        gram.fillByMultiplying(RawStore.wrap(rows).transpose(), RawStore.wrap(rows));
        SingularValue<Double> svd = SingularValue.R064.make(gram);
        svd.decompose(gram);
        assertEquals(svd.countSignificant(1e-9), 4 - rank.dependent().cardinality());
    }

    @Property(seed = "1", tries = 50)
    void aKeptEliminationFindsTheColumnsThatAFreshOneDoes(@ForAll long seed) {
        double[][] rows = wholeNumbers(6, 4, seed);
        SplittableRandom random = new SplittableRandom(seed);
        int[] numbers = new int[8];
        Rank kept = new Rank(4);
        for (int step = 0; step < 40; step++) {
            numbers[random.nextInt(numbers.length)] = random.nextInt(rows.length);
            int count = random.nextInt(numbers.length + 1);
            Rank fresh = new Rank(4);
            Arrays.stream(numbers, 0, count).forEach(number -> fresh.add(rows[number]));
            kept.follow(numbers, count, number -> rows[number]);
            assertEquals(fresh.dependent(), kept.dependent());
            kept.add(rows[random.nextInt(rows.length)]);
        }
    }

    @Test
    void aDifferenceInTheLastDigitIsIndependence() {
        Rank rank = new Rank(2);
        rank.add(new double[] {3, 3});
        rank.add(new double[] {0.1, 0.1});
        assertFalse(rank.isFull());
        rank.add(new double[] {5, Math.nextUp(5.0)});
        assertTrue(rank.isFull());
    }

    @Property(seed = "2", tries = 100)
    void theRationalFitIsThatOfAnOrthogonalFactorisation(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[9][];
        Arrays.setAll(rows, i -> random.doubles(4, -100, 100).toArray());
        Qr factor = new Qr(3, Kernels.scalar());
        Arrays.stream(rows).forEach(factor::insert);
        RationalFit fit = RationalFit.of(rows.length, 3, i -> rows[i]);
        assertEquals(factor.rss(), fit.rss(), 1e-12 * fit.rss());
        assertArrayEquals(factor.leastSquares(), fit.coefficients(), 1e-12);
    }

    @Test
    void theRationalFitSeesThroughColumnsThatDifferInTheLastDigit() {
        double[][] rows = {{1, 1, 1, 4}, {1, 1, 1, 2}, {1, 1, Math.nextUp(1.0), 7}};
        RationalFit fit = RationalFit.of(3, 3, i -> rows[i]);
        assertEquals(2, fit.rss());
        assertArrayEquals(new double[] {4 - 0x1p54, 0, 0x1p54}, fit.coefficients(), 2);
    }
}
