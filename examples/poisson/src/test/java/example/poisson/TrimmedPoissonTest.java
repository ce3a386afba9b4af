package example.poisson;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Settings;
import lts.api.Solution;
import org.junit.jupiter.api.Test;

class TrimmedPoissonTest {
    @Test
    void aFifthOfWildCountsAtFarRowsDoesNotMoveTheFitOnAnyNumberOfThreads() {
        double[] truth = {2, 0.5, -0.3};
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = new double[2000][];
        int[] y = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = new double[] {1, random.nextGaussian() - (i < 400 ? 4 : 0), random.nextGaussian()};
            double mean = i < 400 ? 60 : Math.exp(truth[0] + truth[1] * x[i][1] + truth[2] * x[i][2]);
            for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                y[i]++;
            }
        }
        Solution fit = TrimmedPoisson.fit(x, y, 1500, Settings.defaults().withThreads(1));
        assertArrayEquals(truth, fit.coefficients(), 0.04);
        assertTrue(Arrays.stream(fit.subset()).allMatch(row -> row >= 400));
        assertArrayEquals(
                fit.coefficients(),
                TrimmedPoisson.fit(x, y, 1500, Settings.defaults().withThreads(4))
                        .coefficients());
        assertTrue(TrimmedPoisson.fit(x, y, 2000, Settings.defaults()).coefficients()[1] < 0);
    }

    @Test
    void withEveryRowKeptTwoGroupsGetTheLogarithmsOfTheirMeans() {
        double[][] x = {{1, 0}, {1, 0}, {1, 0}, {0, 1}, {0, 1}, {0, 1}};
        assertArrayEquals(
                new double[] {Math.log(2), Math.log(30)},
                TrimmedPoisson.fit(x, new int[] {0, 1, 5, 20, 30, 40}, 6, Settings.defaults())
                        .coefficients(),
                1e-6);
    }
}
