package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Notices;
import org.junit.jupiter.api.Test;

/** The test of each row, against its textbook form and against simulations with a known truth. */
class AnomaliesTest {
    private static final RobustRegression LTS = RobustRegression.create().withSolver("fast-lts");

    /** y = x + z + error, where every tenth row is off by some spreads. */
    private static Simulated sample(int n, long seed, double off, DoubleUnaryOperator spread) {
        Simulated data = new Simulated(n, seed);
        double[] x = data.addNormal("x");
        double[] z = data.addNormal("z");
        data.add("w", i -> Math.pow(spread.applyAsDouble(x[i]), -2));
        data.addWords("g", i -> "g" + i / 9);
        data.add(
                "y",
                i -> x[i]
                        + z[i]
                        + spread.applyAsDouble(x[i])
                                * (off > 0 && i % 10 == 0 ? off * Math.signum(data.normal()) : data.normal()));
        return data;
    }

    private static int[] tenths(int n) {
        return IntStream.range(0, n).filter(i -> i % 10 == 0).toArray();
    }

    @Test
    void theClassicOutliersAreFoundAndTheGoodLeveragePointsAreNot() {
        assertArrayEquals(
                IntStream.range(0, 10).toArray(),
                LTS.fit(Examples.table("hbk"), "Y ~ .").anomalies().rows());
        assertArrayEquals(
                new int[] {10, 19, 29, 33},
                LTS.fit(Examples.table("stars"), "log.light ~ log.Te")
                        .anomalies()
                        .rows());
    }

    /** The externally studentised residual is the t of a dummy for that row. */
    @Test
    void withoutAnomaliesEachRowsTestIsThatOfItsOwnDummy() {
        Table table = sample(40, 3, 0, x -> 1).table();
        Anomalies anomalies = LTS.fit(table, "y ~ x + z").anomalies();
        assertEquals(0, anomalies.rows().length);
        for (int row : new int[] {0, 7, 39}) {
            double[] dummy = new double[40];
            dummy[row] = 1;
            Coefficient own = LTS.withAlpha(1)
                    .withErrors(Errors.NAIVE)
                    .fit(table.with(Variable.ofNumbers("d", dummy)), "y ~ x + z + d")
                    .coefficient("d");
            assertEquals(own.t(), anomalies.deviations()[row], 1e-9);
            assertEquals(own.pValue(), anomalies.pValues()[row], 1e-9);
        }
    }

    @Test
    void theAnomaliesAreWhatBenjaminiAndHochbergRejectAndPerhapsMoreFarRows() {
        for (double rate : new double[] {0.001, 0.01, 0.2}) {
            Table table = sample(300, 1, 4.5, x -> 1).table();
            Anomalies anomalies =
                    LTS.withFalseDiscoveryRate(rate).fit(table, "y ~ x + z").anomalies();
            double[] p = anomalies.pValues();
            double[] sorted = Arrays.stream(p).sorted().toArray();
            double threshold = IntStream.range(0, 300)
                    .filter(j -> sorted[j] <= rate * (j + 1) / 300)
                    .mapToDouble(j -> sorted[j])
                    .max()
                    .orElse(-1);
            for (int i = 0; i < 300; i++) {
                boolean far = Math.max(
                                Math.abs(table.get("x").numbers().get(i)),
                                Math.abs(table.get("z").numbers().get(i)))
                        > 2;
                boolean anomaly = Arrays.binarySearch(anomalies.rows(), i) >= 0;
                assertTrue(anomaly == p[i] <= threshold || (anomaly && far && p[i] <= rate), "row " + i);
            }
        }
    }

    @Test
    void fewCleanSamplesHaveAnAnomalyOrADoubt() {
        List<Fit> fits = IntStream.range(0, 200)
                .mapToObj(seed -> LTS.fit(sample(100, seed, 0, x -> 1).table(), "y ~ x + z"))
                .toList();
        assertTrue(
                fits.stream().filter(fit -> fit.anomalies().rows().length > 0).count() <= 6);
        assertTrue(fits.stream()
                        .filter(fit -> !Notices.doubts(fit.notices()).isEmpty())
                        .count()
                <= 10);
        assertTrue(fits.stream().filter(fit -> fit.outliers().length > 0).count() > 150);
    }

    @Test
    void everyEstimatorFindsPlantedRowsAgainstTheLocalSpread() {
        Table table = sample(450, 2, 9, x -> Math.exp(0.6 * x)).table();
        RobustRegression usual = RobustRegression.create().withFalseDiscoveryRate(0.001);
        for (RobustRegression regression : List.of(
                usual,
                usual.withEstimator("mm"),
                usual.withEstimator("tau"),
                usual.withEstimator("auto"),
                usual.withWeights("w"),
                usual.withAbsorbed("g").withWeights("w"),
                usual.withEstimator("auto").withCluster("g"))) {
            assertArrayEquals(
                    tenths(450), regression.fit(table, "y ~ x + z").anomalies().rows(), regression.toString());
        }
    }

    /** The weights put some of the planted rows near the fit, from where a growing spread could take in the rest. */
    @Test
    void badLeveragePointsBuyThemselvesNoSpread() {
        Random random = new Random(1);
        double[][] x = new double[2000][1];
        double[] y = new double[x.length];
        double[] weights = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            weights[i] = Math.exp(random.nextGaussian());
            x[i][0] = random.nextGaussian();
            y[i] = x[i][0] + random.nextGaussian() / Math.sqrt(weights[i]);
            x[i][0] += i < 200 ? 8 : 0;
        }
        Fit fit = RobustRegression.create().withEstimator("auto").fit(x, y, weights);
        assertTrue(
                Arrays.stream(fit.anomalies().rows()).filter(row -> row < 200).count() > 170, fit::toString);
        assertEquals(1, fit.coefficient("x1").estimate(), 0.1);
    }

    @Test
    void autoSaysWhenItHasFollowedTheOutliersOfItsStart() {
        Random random = new Random(1);
        // The bad rows are a little way out in each of many uncorrelated regressors, where no guard sees them.
        double[][] x = new double[2000][];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double shift = i < 200 ? 1 : 0;
            x[i] = DoubleStream.generate(() -> random.nextGaussian() + shift)
                    .limit(16)
                    .toArray();
            y[i] = x[i][0] + random.nextGaussian() + 5 * shift;
        }
        Fit fit = RobustRegression.create().withEstimator("auto").fit(x, y);
        int[] followed = fit.notices().stream()
                .filter(notice -> notice.code().equals("followed-outliers"))
                .findFirst()
                .orElseThrow()
                .rows();
        assertTrue(followed.length > 60 && followed[followed.length * 19 / 20] < 200, Arrays.toString(followed));
    }

    @Test
    void groupsAndFiltersKeepTheTablesRowNumbers() {
        Simulated data = sample(200, 4, 12, x -> 1);
        data.add("half", i -> i < 100 ? 0 : 1);
        assertArrayEquals(
                tenths(200), LTS.fitBy(data.table(), "y ~ x + z", "half").anomalies());
        Anomalies late =
                LTS.withWhere("half == 1").fit(data.table(), "y ~ x + z").anomalies();
        assertArrayEquals(Arrays.copyOfRange(tenths(200), 10, 20), late.rows());
        assertTrue(Double.isNaN(late.pValues()[0]));
    }

    @Test
    void aRateOutsideZeroToOneIsRefused() {
        for (double rate : new double[] {0, 1, Double.NaN}) {
            assertThrows(BadInputException.class, () -> LTS.withFalseDiscoveryRate(rate));
        }
    }
}
