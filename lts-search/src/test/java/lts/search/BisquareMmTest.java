package lts.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lts.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BisquareMmTest {
    private static double[] normal(int n, double unit) {
        SplittableRandom random = new SplittableRandom(1);
        return DoubleStream.generate(() -> unit * random.nextGaussian())
                .limit(n)
                .toArray();
    }

    private static double inside(double u) {
        return Math.abs(u) < 1 ? 1 - u * u : 0;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 1e200})
    void theScaleSolvesItsEquationInAnyUnitsBesideWildResiduals(double unit) {
        double[] residuals = normal(30, unit);
        residuals[0] = Double.NaN;
        residuals[1] = Double.MAX_VALUE;
        for (double guess : new double[] {0, 1000 * unit}) {
            double c = 1.54764 * BisquareMm.scale(residuals, 4, guess);
            assertEquals(
                    13,
                    Arrays.stream(residuals)
                            .map(r -> 1 - Math.pow(inside(r / c), 3))
                            .sum(),
                    1e-12);
        }
    }

    @Test
    void theScaleOfAnExactFitIsZero() {
        assertEquals(0, BisquareMm.scale(new double[] {0, 0, 0, 1, 2}, 1, 0));
        assertEquals(0, BisquareMm.scale(new double[] {0, 0, 0, 0, 2}, 1, 1));
        assertThrows(BadInputException.class, () -> BisquareMm.scale(new double[2], 2, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1.5, 4, 5, Double.NaN})
    void theWeightsAndTheLossAreTukeys(double u) {
        assertEquals(Math.pow(inside(u / 1.54764), 2), BisquareMm.sWeight(u), 1e-15);
        assertEquals(Math.pow(inside(u / 4.685061), 2), BisquareMm.mWeight(u), 1e-15);
        assertEquals(1 - Math.pow(inside(u / 4.685061), 3), BisquareMm.loss(new double[] {3 * u}, 3), 1e-15);
    }

    @Test
    void theVarianceOfALocationShowsTheEfficiency() {
        double[] residuals = normal(100_000, 2);
        double weight =
                Arrays.stream(residuals).map(r -> BisquareMm.mWeight(r / 2)).sum();
        assertEquals(4 / 0.95, residuals.length * BisquareMm.covarianceFactor(residuals, 1, 2) / weight, 0.06);
    }
}
