package lts.model;

import static lts.model.FitTest.each;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LtsErrorsTest {
    private static final RobustRegression QUICK = RobustRegression.create()
            .withSolver("fast-lts")
            .withSettings(Settings.defaults().withThreads(1).with("starts", 40));

    /** Fits standard normal rows whose true coefficients are 0, a share of them raised by 20. */
    private static Fit sample(RobustRegression regression, Random random, int n, int p, double outliers) {
        double[][] x = new double[n][p - 1];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < p - 1; j++) {
                x[i][j] = random.nextGaussian();
            }
            y[i] = random.nextGaussian() + (i < outliers * n ? 20 : 0);
        }
        return regression.fit(x, y);
    }

    @ParameterizedTest
    @CsvSource({"20, 0.5, 0", "20, 0.5, 0.2", "20, 0.75, 0", "100, 0.5, 0"})
    void intervalsHoldTheirLevel(int n, double alpha, double outliers) {
        Random random = new Random(n);
        int covered = 0;
        for (int k = 0; k < 400; k++) {
            for (Coefficient c :
                    sample(QUICK.withAlpha(alpha), random, n, 4, outliers).coefficients()) {
                covered += Math.abs(c.estimate()) <= c.margin(0.95) ? 1 : 0;
            }
        }
        assertEquals(0.95, covered / 1600.0, 0.025);
    }

    /** The variances are the formula's, evaluated apart at the true scale. With 40% outliers it is least squares on the rest. */
    @ParameterizedTest
    @CsvSource({"0.5, 0, 1.488", "0.75, 0, 1.258", "0.5, 0.4, 1.6667"})
    void aLargeSampleHasTheAsymptoticVariance(double alpha, double outliers, double variance) {
        Fit fit = sample(QUICK.withAlpha(alpha), new Random(1), 40_000, 2, outliers);
        assertEquals(variance, 40_000 * fit.covariance()[1][1], 0.04 * variance);
    }

    @Test
    void naiveErrorsChangeNoEstimateAndDoNotApplyToMm() {
        Table table = Examples.table("stackloss");
        RobustRegression naive = RobustRegression.create().withErrors(Errors.NAIVE);
        Fit fit = RobustRegression.create().fit(table, "stack.loss ~ .");
        Fit other = naive.fit(table, "stack.loss ~ .");
        assertArrayEquals(each(other, Coefficient::estimate), each(fit, Coefficient::estimate));
        assertEquals(other.rSquared(), fit.rSquared());
        assertTrue(fit.covariance()[1][1] > other.covariance()[1][1]);
        assertTrue(naive.withEstimator("mm").fit(table, "stack.loss ~ .").warnings().stream()
                .anyMatch(warning -> warning.contains("naive")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void theAdjustedRSquaredFindsWhatIsExplained(double truth) {
        RobustRegression quick = RobustRegression.create().withSolver("fast-lts");
        double[] values = IntStream.range(0, 101)
                .mapToDouble(seed -> {
                    Simulated data = new Simulated(30, seed);
                    double[] x = data.addNormal("x");
                    IntStream.range(0, 5).forEach(j -> data.addNormal("z" + j));
                    data.add("y", i -> Math.sqrt(truth / (1 - truth)) * x[i] + data.normal());
                    return quick.fit(data.table(), "y ~ .").adjustedRSquared();
                })
                .sorted()
                .toArray();
        assertEquals(truth, values[50], 0.08);
    }
}
