package lts.model.subset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Settings;
import lts.model.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values are those of robustbase's covMcd. */
class McdTest {
    private static double[][] normal(int n, int p, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(p).toArray())
                .limit(n)
                .toArray(double[][]::new);
    }

    @Test
    void stacklossHasThePublishedDeterminantAndFactors() {
        McdFit fit = Mcd.create().fit(Examples.table("stackloss"), List.of("Air.Flow", "Water.Temp", "Acid.Conc."));
        assertEquals(5.47258104268, fit.objective(), 1e-9);
        Column flow = Examples.table("stackloss").get("Air.Flow").numbers();
        double variance = Arrays.stream(fit.subset())
                        .mapToDouble(i -> Math.pow(flow.get(i) - fit.rawCentre()[0], 2))
                        .sum()
                / 11;
        assertEquals(variance * 2.16036100116 * 1.46007048394, fit.rawScatter()[0][0], 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iterated", "relaxation"})
    void hbkHasItsFourteenLeveragePoints(String minimizer) {
        McdFit fit = Mcd.create().withMinimizer(minimizer).fit(Examples.table("hbk"), List.of("X1", "X2", "X3"));
        assertArrayEquals(IntStream.range(0, 14).toArray(), fit.outliers());
        assertArrayEquals(new double[] {1.537705, 1.780328, 1.686885}, fit.centre(), 0.03);
    }

    @Test
    void theSearchReachesTheBestKnownSubsetOfMilk() {
        assertEquals(
                -28.9318427912,
                Mcd.create().fit(Examples.table("milk"), List.of()).objective(),
                1e-8);
    }

    @Test
    void aLargeSampleGivesAConsistentScatterForAnyThreads() {
        double[][] x = normal(40_000, 3, 1);
        Arrays.stream(x, 0, 4000).forEach(row -> row[0] += 20);
        McdFit fit =
                Mcd.create().withSettings(Settings.defaults().withThreads(3)).fit(x);
        assertArrayEquals(new double[] {1, 0, 0}, fit.scatter()[0], 0.06);
        assertEquals(Certificate.Kind.STEP_STABLE, fit.certificate().kind());
        assertArrayEquals(
                fit.distances(),
                Mcd.create()
                        .withSettings(Settings.defaults().withThreads(1))
                        .fit(x)
                        .distances());
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 3000})
    void rowsOnAHyperplaneAreTheAnswer(int n) {
        double[][] x = normal(n, 3, 2);
        Arrays.stream(x, 0, n * 7 / 10).forEach(row -> row[2] = 3 * row[0] + 1);
        McdFit fit = Mcd.create().fit(x);
        assertEquals(Double.NEGATIVE_INFINITY, fit.objective());
        assertArrayEquals(new double[] {-3 / Math.sqrt(10), 0, 1 / Math.sqrt(10)}, fit.hyperplanes()[0], 1e-9);
        assertArrayEquals(IntStream.range(n * 7 / 10, n).toArray(), fit.outliers());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void coincidingRowsAreTheAnswer(int p) {
        double[][] x = normal(20, p, 3);
        Arrays.stream(x, 0, 14).forEach(row -> Arrays.fill(row, 0.3));
        McdFit fit = Mcd.create().fit(x);
        assertEquals(p, fit.hyperplanes().length);
        assertArrayEquals(IntStream.range(14, 20).toArray(), fit.outliers());
    }

    @Test
    void unitsOriginsAndHugeOutliersChangeNothing() {
        double[][] x = normal(60, 3, 4);
        Arrays.fill(x[0], 50);
        int[] expected = Mcd.create().fit(x).outliers();
        Arrays.stream(x).forEach(row -> {
            row[0] += 1.7e9;
            row[1] *= 1e-12;
        });
        Arrays.fill(x[0], 1e300);
        assertArrayEquals(expected, Mcd.create().fit(x).outliers());
    }

    @Test
    void tooFewRowsAreRefused() {
        assertTrue(assertThrows(BadInputException.class, () -> Mcd.create().fit(normal(4, 3, 5)))
                .getMessage()
                .contains("rows"));
    }

    @Test
    void nearlyCollinearColumnsGiveTheDeterminantOfTheirCentredForm() {
        DoubleFunction<double[][]> powers = origin -> IntStream.range(1961, 2021)
                .mapToObj(year -> IntStream.rangeClosed(1, 4)
                        .mapToDouble(k -> Math.pow(year - origin, k))
                        .toArray())
                .toArray(double[][]::new);
        assertEquals(
                Mcd.create().fit(powers.apply(1990)).objective(),
                Mcd.create().fit(powers.apply(0)).objective(),
                1e-5);
    }

    @Test
    void withoutTrimmingTheCentreIsStillReweighted() {
        double[][] x = normal(200, 2);
        x[0] = new double[] {30, 30};
        McdFit fit = Mcd.create().withAlpha(1).fit(x);
        assertEquals(Arrays.stream(x).mapToDouble(row -> row[0]).average().orElseThrow(), fit.rawCentre()[0], 1e-12);
        assertEquals(fit.rawCentre()[0] - 30.0 / 200, fit.centre()[0], 0.07);
    }

    @Test
    void fewRowsForEachColumnDrawAWarning() {
        assertTrue(Mcd.create().fit(normal(40, 8)).warnings().toString().contains("only 40 rows for 8 columns"));
        assertEquals(List.of(), Mcd.create().fit(normal(200, 8)).warnings());
    }

    private static double[][] normal(int n, int p) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(p).toArray())
                .limit(n)
                .toArray(double[][]::new);
    }
}
