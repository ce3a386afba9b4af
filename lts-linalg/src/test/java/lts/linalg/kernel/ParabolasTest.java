package lts.linalg.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ParabolasTest {
    private static final IntervalKernels KERNELS = Kernels.scalar().intervals();

    /** Returns the bound at a share, from -1 to 1, of the radius. */
    private static double bound(double middle, double high, double cap, int sides, double share) {
        Parabolas out = new Parabolas(1, sides);
        double value = KERNELS.parabolas(new double[] {middle}, new double[] {high}, 1, cap, 0, out);
        double move = share * (high - Math.abs(middle));
        return value + move * (out.slopes[0] + move * out.curvatures[0]);
    }

    @Test
    void noParabolaRisesAboveTheCappedSquareAtAnyScale() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double cap = trial % 100 == 0 ? 0 : Math.exp(random.nextGaussian());
            double size = trial % 4 == 0 ? Math.pow(10, random.nextInt(-14, 100)) : 1;
            double radius = trial % 50 == 1 ? 0 : size * Math.exp(2 * random.nextGaussian() - 1);
            double middle = random.nextInt(-1, 2) * cap + (radius + trial % 2) * random.nextGaussian();
            double high = Math.abs(middle) + radius;
            for (int k = -20; k <= 20; k++) {
                double r = middle + k / 20.0 * (high - Math.abs(middle));
                double bound = bound(middle, high, cap, 2 + trial % 11, k / 20.0);
                assertTrue(bound <= Math.min(r * r, cap * cap) + 1e-13 * cap * cap, middle + " " + high + " " + cap);
            }
        }
    }

    @Test
    void onOneSideOfTheCapTheBoundIsTheFunctionItself() {
        assertEquals(0.49, bound(-0.5, 0.9, 1, 5, -0.5), 1e-14);
        assertEquals(1, bound(3, 4.5, 1, 5, -1), 1e-14);
    }

    @Test
    void acrossTheCapTheBoundBeatsTheChord() {
        // From 0.5 to 2.5 the function rises from 0.25 to 1.
        assertTrue(bound(1.5, 2.5, 1, 5, 0) > 0.8);
    }
}
