package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import lts.api.Settings;
import org.junit.jupiter.api.Test;

/** The outlier test on long tables, at a ceiling, and far out in the regressors. */
class OutlierGuardsTest {
    private static final RobustRegression USUAL = RobustRegression.create().withSolver("fast-lts");

    @Test
    void aLongTableEndsAtTheSameFixedPointOnAnyThreads() {
        int n = 70_000;
        Simulated data = new Simulated(n, 1);
        // No row is far in a uniform regressor, so the rule applies to all the rows as one family.
        double[] x = data.add("x", i -> i % 1000);
        double[] y = data.add("y", i -> x[i] + data.normal() + (i % 11 == 0 ? 5 : 0));
        Fit fit = USUAL.withSettings(Settings.defaults().withThreads(1)).regress(data.table(), "y ~ x");
        int[] anomalies = fit.anomalies().rows();
        double[] pValues = fit.anomalies().pValues();
        assertArrayEquals(
                anomalies,
                IntStream.range(0, n)
                        .filter(i -> pValues[i] <= 0.01 * anomalies.length / n)
                        .toArray());
        assertTrue(anomalies.length > n / 20);
        // The normal equations of the other rows.
        double slope = fit.coefficient("x").estimate();
        double constant = fit.coefficients().get(0).estimate();
        int[] kept = IntStream.range(0, n)
                .filter(i -> Arrays.binarySearch(anomalies, i) < 0)
                .toArray();
        assertEquals(
                0,
                Arrays.stream(kept)
                                .mapToDouble(i -> y[i] - constant - slope * x[i])
                                .sum()
                        / n,
                1e-10);
        assertEquals(
                0,
                Arrays.stream(kept)
                                .mapToDouble(i -> x[i] * (y[i] - constant - slope * x[i]))
                                .sum()
                        / n,
                1e-7);
        assertArrayEquals(
                pValues,
                USUAL.withSettings(Settings.defaults().withThreads(3))
                        .regress(data.table(), "y ~ x")
                        .anomalies()
                        .pValues());
    }

    @Test
    void aRegressorTooLargeToSquareHasTheDeviationsOfALargeOne() {
        assertEquals(deviationsAt(1e12), deviationsAt(1e200), 1e-6);
    }

    private static double deviationsAt(double far) {
        Simulated data = new Simulated(40, 2);
        double[] x = data.add("x", i -> i == 0 ? far : i);
        data.add("y", i -> (i == 0 ? 0 : x[i]) + data.normal());
        Anomalies found = USUAL.regress(data.table(), "y ~ x").anomalies();
        assertArrayEquals(new int[] {0}, found.rows());
        return found.deviations()[0];
    }

    @Test
    void aSlightSpreadIsNotExtrapolatedToSlippedRegressors() {
        for (int seed = 0; seed < 5; seed++) {
            Simulated data = new Simulated(1000, seed);
            double[] truth =
                    IntStream.range(0, 1000).mapToDouble(i -> 4 + i / 500.0).toArray();
            data.add("x", i -> truth[i] * (i % 10 == 0 ? 10 : 1));
            data.add("y", i -> 5 * truth[i] + data.normal() * 5 / truth[i]);
            Fit fit = USUAL.regress(data.table(), "y ~ x");
            assertEquals(5, fit.coefficient("x").estimate(), 0.25);
            assertTrue(fit.notices().stream().noneMatch(notice -> notice.code().equals("unequal-spread")));
        }
    }

    @Test
    void aCeilingDoesNotShrinkTheScale() {
        int accused = 0;
        for (int seed = 0; seed < 40; seed++) {
            Simulated data = new Simulated(300, seed);
            double[] x = data.addNormal("x");
            data.add("y", i -> Math.min(0, x[i] + data.normal()));
            accused +=
                    Math.min(1, USUAL.regress(data.table(), "y ~ x").anomalies().rows().length);
        }
        assertTrue(accused <= 4, accused + " of 40");
    }

    @Test
    void rowsThatBreakACorrelationDoNotVouchForEachOther() {
        int found = 0;
        for (int seed = 0; seed < 40; seed++) {
            Simulated data = new Simulated(100, seed);
            double[] shared = data.normals(100);
            double[] apart = data.normals(100);
            double[] x = data.add("x", i -> shared[i] + (apart[i] + (i < 10 ? 6 : 0)) / 7);
            double[] z = data.add("z", i -> 2 * shared[i] - x[i]);
            data.add("y", i -> x[i] + z[i] + data.normal() + (i < 10 ? 6 : 0));
            found += (int) Arrays.stream(
                            USUAL.regress(data.table(), "y ~ x + z").anomalies().rows())
                    .filter(i -> i < 10)
                    .count();
        }
        assertTrue(found > 280, found + " of 400");
    }
}
