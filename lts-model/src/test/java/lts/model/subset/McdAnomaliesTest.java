package lts.model.subset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.api.Settings;
import lts.model.Examples;
import lts.model.mcd.DistanceTest;
import lts.model.statistics.FalseDiscoveries;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McdAnomaliesTest {
    private static final Mcd MCD = Mcd.create().withSettings(Settings.defaults().withThreads(1));

    private static double[][] normal(int n, int p, SplittableRandom random) {
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(p).toArray())
                .limit(n)
                .toArray(double[][]::new);
    }

    private static List<String> findings(McdFit fit) {
        return fit.notices().stream()
                .filter(notice -> !notice.isWarning())
                .map(Notice::code)
                .toList();
    }

    @Test
    void theDegreesOfFreedomAreThosePublishedByGreenAndMartin() {
        assertEquals(13.38364, DistanceTest.wishartFreedom(50, 5, 0.56), 1e-4);
        assertEquals(52.82554, DistanceTest.wishartFreedom(100, 10, 0.75), 1e-4);
    }

    /** At a rate of 5%, one normal sample in twenty should have an anomaly, and 5% of the p-values should be below 0.05. */
    @ParameterizedTest
    @CsvSource({"30, 1, 0.5", "40, 3, 0.5", "100, 5, 0.5", "60, 5, 0.75", "60, 3, 1"})
    void normalSamplesHoldTheLevel(int n, int p, double alpha) {
        SplittableRandom random = new SplittableRandom(n + p);
        int samples = 200;
        int accused = 0;
        long small = 0;
        for (int i = 0; i < samples; i++) {
            McdAnomalies anomalies = MCD.withAlpha(alpha)
                    .withFalseDiscoveryRate(0.05)
                    .fit(normal(n, p, random))
                    .anomalies();
            accused += anomalies.rows().length > 0 ? 1 : 0;
            small += Arrays.stream(anomalies.pValues())
                    .filter(value -> value < 0.05)
                    .count();
        }
        assertTrue(accused <= 0.1 * samples, accused + " samples");
        assertEquals(0.045, (double) small / samples / n, 0.025);
    }

    @Test
    void shiftedRowsAreFoundAndDrawNoDoubt() {
        double[][] x = normal(200, 5, new SplittableRandom(1));
        Arrays.stream(x, 0, 20).forEach(row -> Arrays.setAll(row, j -> row[j] + 4));
        x[0][0] = 1e300;
        x[100][2] = Double.NaN;
        McdFit fit = MCD.fit(x);
        assertArrayEquals(IntStream.range(0, 20).toArray(), fit.anomalies().rows());
        assertTrue(Double.isNaN(fit.anomalies().pValues()[100]));
        assertEquals(List.of(), findings(fit));
        assertTrue(fit.toString().contains("Anomalies: 20 of 199 rows"), fit.toString());
    }

    @Test
    void theAnomaliesAreThoseOfTheRuleOnAllPValues() {
        double[][] x = normal(300, 2, new SplittableRandom(2));
        IntStream.range(0, 60).forEach(i -> x[i][0] += i / 10.0);
        for (double rate : new double[] {0.001, 0.05, 0.5}) {
            McdAnomalies anomalies = MCD.withFalseDiscoveryRate(rate).fit(x).anomalies();
            double[] all = anomalies.pValues();
            double threshold = FalseDiscoveries.threshold(all, 300, rate);
            assertArrayEquals(
                    IntStream.range(0, 300).filter(i -> all[i] <= threshold).toArray(), anomalies.rows());
        }
        assertThrows(BadInputException.class, () -> MCD.withFalseDiscoveryRate(0));
    }

    @Test
    void fewRowsForEachColumnMakeTheLevelRough() {
        assertTrue(findings(MCD.fit(normal(20, 5, new SplittableRandom(4)))).contains("anomaly-level"));
    }

    @Test
    void hbkHasFourteen() {
        assertArrayEquals(
                IntStream.range(0, 14).toArray(),
                Mcd.create()
                        .fit(Examples.table("hbk"), List.of("X1", "X2", "X3"))
                        .anomalies()
                        .rows());
    }

    @Test
    void theRemediesOfASkewedAndOfADiscreteColumnWork() {
        SplittableRandom random = new SplittableRandom(3);
        Table table = Table.of(
                Variable.ofNumbers(
                        "net income",
                        DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
                                .limit(400)
                                .toArray()),
                Variable.ofNumbers(
                        "age",
                        DoubleStream.generate(random::nextGaussian).limit(400).toArray()),
                Variable.ofNumbers(
                        "owner",
                        IntStream.range(0, 400)
                                .mapToDouble(i -> i % 5 == 0 ? 1 : 0)
                                .toArray()));
        McdFit fit = MCD.fit(table, List.of());
        assertEquals(80, fit.anomalies().rows().length);
        for (String code : List.of("repeated-value", "skew")) {
            assertEquals(List.of(code), findings(fit));
            Notice notice = fit.notices().get(fit.notices().size() - 1);
            fit = MCD.fit(table, List.copyOf(notice.remedies().get(0).options().values()));
        }
        assertEquals(List.of("log(`net income`)", "age"), fit.columns());
        assertEquals(0, fit.anomalies().rows().length);
    }
}
