package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResampledErrorsTest {
    private static final Settings QUICK =
            Settings.defaults().with("effort", 0).with("starts", 20).with("keep", 1);
    private static final RobustRegression MM =
            RobustRegression.create().withEstimator("mm").withSettings(QUICK);

    private static Variable column(String name, int n, IntToDoubleFunction value) {
        return Variable.ofNumbers(name, IntStream.range(0, n).mapToDouble(value).toArray());
    }

    /** Firms of ten rows that share their regressor and half their errors' variance. The slope is 1. */
    private static Table firms(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = IntStream.range(0, count)
                .mapToDouble(g -> random.nextGaussian())
                .toArray();
        double[] shock = IntStream.range(0, count)
                .mapToDouble(g -> random.nextGaussian())
                .toArray();
        int n = 10 * count;
        return Table.of(
                column("firm", n, i -> Math.floorDiv(i, 10)),
                column("x", n, i -> x[i / 10]),
                column("y", n, i -> x[i / 10] + shock[i / 10] + random.nextGaussian() + (i % 17 == 0 ? 1e6 : 0)));
    }

    private static double error(Fit fit) {
        return fit.coefficient("x").standardError();
    }

    @ParameterizedTest
    @ValueSource(strings = {"s", "tau", "mm", "smdm"})
    void theBootstrapAgreesWithTheLargeSampleErrorsInSpiteOfOutliers(String estimator) {
        Table table = firms(200, 1);
        RobustRegression regression = MM.withEstimator(estimator);
        Fit plain = regression.fit(table, "y ~ x");
        Fit resampled = regression.withErrors(Errors.BOOTSTRAP).fit(table, "y ~ x");
        assertEquals(
                plain.coefficient("x").estimate(), resampled.coefficient("x").estimate());
        assertNotEquals(error(plain), error(resampled));
        assertEquals(1, error(resampled) / error(plain), 0.12);
        assertEquals(List.of(), resampled.warnings());
    }

    @Test
    void clusteredIntervalsCoverAndAreWiderThanTheDefaultOnes() {
        int clustered = 0;
        for (int seed = 0; seed < 200; seed++) {
            Table table = firms(40, seed);
            Coefficient robust = MM.withCluster("firm").fit(table, "y ~ .").coefficient("x");
            clustered += Math.abs(robust.estimate() - 1) < robust.margin(0.95) ? 1 : 0;
        }
        // Three standard errors of 200 trials.
        assertEquals(190, clustered, 10);
        Table table = firms(40, 0);
        assertTrue(error(MM.withCluster("firm").fit(table, "y ~ x")) > 1.5 * error(MM.fit(table, "y ~ x")));
    }

    @Test
    void theBootstrapDrawsWholeClustersAndIsTheSameOnAnyThreads() {
        Table table = firms(150, 2);
        Fit linear = MM.withCluster("firm").fit(table, "y ~ x");
        RobustRegression resampling = MM.withCluster("firm").withErrors(Errors.BOOTSTRAP);
        Fit one = resampling.withSettings(QUICK.withThreads(1)).fit(table, "y ~ x");
        assertEquals(1, error(one) / error(linear), 0.1);
        assertEquals(149, one.degreesOfFreedom());
        assertArrayEquals(
                one.covariance(),
                resampling
                        .withSettings(QUICK.withThreads(3))
                        .fit(table, "y ~ x")
                        .covariance());
        assertTrue(one.toString().contains("bootstrap of 150 clusters by firm"), one.toString());
    }

    @Test
    void singularResamplesAndFewClustersAreReported() {
        Table table = firms(12, 3);
        assertTrue(
                MM.withCluster("firm").fit(table, "y ~ x").warnings().toString().contains("only 12 clusters"));
        Fit rare = MM.withCluster("firm").withErrors(Errors.BOOTSTRAP).fit(table, "y ~ x + I(firm > 10)");
        assertTrue(
                rare.warnings().toString().contains("resamples did not determine"),
                rare.warnings().toString());
        Fit hopeless = MM.withCluster("firm").withErrors(Errors.BOOTSTRAP).fit(table, "y ~ factor(firm)");
        assertTrue(Double.isNaN(hopeless.coefficients().get(1).standardError()));
    }

    private static void assertRefused(String reason, RobustRegression regression, Table table) {
        String message = assertThrows(BadInputException.class, () -> regression.fit(table, "y ~ x"))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void whatHasNoSuchErrorsIsRefused() {
        Table table = firms(12, 4);
        assertRefused("no clustered errors", RobustRegression.create().withCluster("firm"), table);
        assertRefused("no bootstrap errors", RobustRegression.create().withErrors(Errors.BOOTSTRAP), table);
        assertRefused("frim", MM.withCluster("frim"), table);
        assertRefused(
                "at least two clusters",
                MM.withCluster("all"),
                Table.of(table.get("x"), table.get("y"), column("all", 120, i -> 1)));
    }
}
