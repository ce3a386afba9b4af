package lts.exact.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The test's verdicts and cuts, against the quadratic's values on a grid. */
class QuadraticTestTest {
    private static final int SIZE = 4;
    private static final int GRID = 7;

    private static double form(double[] upper, double[] v) {
        double sum = 0;
        for (int j = 0; j < SIZE; j++) {
            for (int k = j; k < SIZE; k++) {
                sum += (j == k ? 1 : 2) * upper[j * SIZE + k] * v[j] * v[k];
            }
        }
        return sum;
    }

    @Test
    void noPointBelowTheTargetIsDiscardedOrCutOff() {
        SplittableRandom random = new SplittableRandom(1);
        QuadraticTest test = new QuadraticTest(SIZE, 100);
        int discarded = 0;
        int cut = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Box box = Box.faces(SIZE - 1).get(trial % (2 * SIZE - 1)).half(random.nextInt(SIZE), 1);
            double[] row = random.doubles(SIZE, -1, 1).toArray();
            double[] gram = new double[SIZE * SIZE];
            Arrays.setAll(gram, at -> row[at / SIZE] * row[at % SIZE]);
            Arrays.setAll(test.bend, at -> random.nextGaussian());
            Arrays.setAll(test.tilt, j -> 4 * random.nextGaussian());
            double constant = 20 * random.nextDouble();
            double target = 100 * random.nextDouble();
            boolean above = test.holds(gram, constant, 100, target, box);
            Box rest = above ? box : test.rest(box);
            discarded += above ? 1 : 0;
            cut += Arrays.equals(rest.half(), box.half()) ? 0 : 1;
            double[] d = new double[SIZE];
            double[] v = new double[SIZE];
            for (int point = 0; point < GRID * GRID * GRID * GRID; point++) {
                double value = constant;
                for (int j = 0, digits = point; j < SIZE; j++, digits /= GRID) {
                    d[j] = box.half()[j] * (2.0 * (digits % GRID) / (GRID - 1) - 1);
                    v[j] = box.centre()[j] + d[j];
                    value += test.tilt[j] * d[j];
                }
                value += form(gram, v) + form(test.bend, d) - target * v[SIZE - 1] * v[SIZE - 1];
                assertTrue(value >= 0 || (!above && Boxes.contains(rest, v)));
            }
        }
        assertTrue(discarded > 200 && cut > 200, discarded + " " + cut);
    }

    @Test
    void aLongSumThatRoundsUpDoesNotDiscardABox() {
        int rows = 1_000_000;
        double term = 0.1;
        double strand = 0;
        for (int i = 0; i < rows / 8; i++) {
            strand += term;
        }
        double error = new BigDecimal(8 * strand)
                .subtract(new BigDecimal(term).multiply(BigDecimal.valueOf(rows)))
                .abs()
                .doubleValue();
        double scale = rows * term;
        assertTrue(error > QuadraticTest.MARGIN * scale);
        // The true constant is 0, so the sum's error alone lies above the target.
        Box box = Box.faces(SIZE - 1).get(0);
        assertFalse(new QuadraticTest(SIZE, rows).holds(new double[SIZE * SIZE], error, scale, 1e-30, box));
        assertTrue(new QuadraticTest(SIZE, 0).holds(new double[SIZE * SIZE], error, scale, 1e-30, box));
    }

    private static BigDecimal edge(Box box, int side) {
        return new BigDecimal(box.centre()[1]).add(new BigDecimal(side * box.half()[1]));
    }

    @Test
    void cutsAndHalvesLeaveNoGapDownToTheNarrowestBox() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            Box box = Box.faces(1).get(0);
            while (box.half()[1] >= 1e-12) {
                int side = random.nextBoolean() ? 1 : -1;
                Box cut = box.cut(1, side, random.nextDouble());
                assertEquals(0, edge(box, side).compareTo(edge(cut, side)));
                assertEquals(0, edge(cut.half(1, -1), 1).compareTo(edge(cut.half(1, 1), -1)));
                box = cut.half(1, side);
                assertEquals(0, edge(box, side).compareTo(edge(cut, side)));
                box = cut.half(1, random.nextBoolean() ? 1 : -1);
            }
        }
    }
}
