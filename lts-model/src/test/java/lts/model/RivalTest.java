package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Settings;
import lts.model.subset.Mcd;
import lts.model.subset.McdFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RivalTest {
    /** Half the rows have the one slope, and half the other; both halves have the same regressors and errors. */
    private static Fit fit(String estimator, double slope, double otherSlope, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[200][];
        double[] y = new double[200];
        for (int i = 0; i < y.length; i += 2) {
            x[i] = new double[] {random.nextGaussian()};
            x[i + 1] = x[i];
            double error = random.nextGaussian();
            y[i] = slope * x[i][0] + error;
            y[i + 1] = otherSlope * x[i][0] + 1.02 * error;
        }
        return RobustRegression.create().withEstimator(estimator).fit(x, y);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "mm"})
    void twoLinesAreBothOffered(String estimator) {
        Fit fit = fit(estimator, 10, -10, 1);
        Fit rival = fit.rival().orElseThrow();
        assertEquals(10, Math.abs(fit.coefficient("x1").estimate()), 1.5);
        assertEquals(-fit.coefficient("x1").estimate(), rival.coefficient("x1").estimate(), 1.5);
        assertTrue(rival.objective() >= fit.objective());
        assertTrue(fit.warnings().toString().contains("two stories"));
        assertTrue(fit.toString().contains("Rival"));
    }

    @Test
    void oneLineHasNoRival() {
        for (int seed = 0; seed < 20; seed++) {
            assertFalse(fit("lts", 10, 10, seed).rival().isPresent());
        }
    }

    @Test
    void twoCloudsAreBothOffered() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] points = new double[201][2];
        for (int i = 0; i < 200; i += 2) {
            double along = 1 + random.nextDouble();
            double across = 0.01 * random.nextGaussian();
            points[i] = new double[] {along, across};
            points[i + 1] = new double[] {1.01 * across, along};
        }
        McdFit fit = Mcd.create().withH(101).fit(points);
        assertEquals(fit.centre()[0], fit.rival().orElseThrow().centre()[1], 0.05);
        assertTrue(fit.warnings().toString().contains("two stories"));
    }

    /** An exchange of equal rows can gain by rounding, and must not be repeated for ever. */
    @Test
    void theMcdEndsOnHeavilyTiedRows() {
        for (int seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] points = new double[150][];
            Arrays.setAll(points, i -> {
                double t = random.nextInt(30) / 10.0;
                return new double[] {t, t * t};
            });
            McdFit fit = Mcd.create()
                    .withSettings(Settings.defaults().withTimeLimit(Duration.ofSeconds(30)))
                    .fit(points);
            assertFalse(fit.certificate().stoppedEarly());
        }
    }
}
