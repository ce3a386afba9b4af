package lts.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Estimate;
import lts.api.Factors;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

class AbsorbTest {
    private static final Solvers INSTALLED = Solvers.installed();
    private static final Settings QUICK = Settings.defaults().with("effort", 0).with("starts", 100);
    private static final double[] SLOPES = {1.5, -1};
    private static final double M_REACH = 4.685061;

    /** Rows with two regressors, of which the first follows the effects. The errors have a standard deviation of 1. */
    private static final class Planted {
        final int[][] levels;
        final double[][] x;
        final double[] y;
        final double[] multipliers;
        final SplittableRandom random;

        Planted(int n, long seed, IntUnaryOperator... factors) {
            random = new SplittableRandom(seed);
            levels = Arrays.stream(factors)
                    .map(f -> IntStream.range(0, n).map(f).toArray())
                    .toArray(int[][]::new);
            double[][] effects = new double[levels.length][];
            Arrays.setAll(effects, f -> random.doubles(n, -20, 20).toArray());
            x = new double[n][];
            y = new double[n];
            multipliers = new double[n];
            Arrays.fill(multipliers, 1);
            for (int i = 0; i < n; i++) {
                double effect = sum(effects, i);
                x[i] = new double[] {random.nextGaussian() + effect / 3, random.nextGaussian()};
                y[i] = effect + SLOPES[0] * x[i][0] + SLOPES[1] * x[i][1] + random.nextGaussian();
            }
        }

        double sum(double[][] effects, int row) {
            return IntStream.range(0, levels.length)
                    .mapToDouble(f -> effects[f][levels[f][row]])
                    .sum();
        }

        Planted withLeveragePoints(double share, double size) {
            for (int i = 0; i < y.length; i++) {
                if (random.nextDouble() < share) {
                    x[i][0] += size;
                    y[i] -= 3 * size;
                }
            }
            return this;
        }

        Solution solve(String id, Settings settings) {
            return INSTALLED
                    .get(id)
                    .solveAbsorbing(
                            Problem.of(x, y, false),
                            Factors.of(List.of(levels)).withMultipliers(Column.of(multipliers)),
                            settings);
        }

        Estimate estimate(String id) {
            Solution solution = solve(id, QUICK);
            assertEquals(List.of(), solution.warnings());
            return solution.estimate().orElseThrow();
        }

        double[] residuals(Estimate estimate) {
            double[] residuals = Problem.of(x, y, false).residuals(estimate.coefficients());
            double[][] effects = estimate.effects();
            Arrays.setAll(residuals, i -> residuals[i] - multipliers[i] * sum(effects, i));
            return residuals;
        }

        /** Returns the design with every dummy, each row multiplied by the root of a weight. */
        MatrixStore<Double> withDummies(double[] weights) {
            int[] sizes = Arrays.stream(levels)
                    .mapToInt(f -> Arrays.stream(f).max().orElseThrow() + 1)
                    .toArray();
            double[][] design = new double[y.length][2 + Arrays.stream(sizes).sum()];
            for (int i = 0; i < y.length; i++) {
                double root = Math.sqrt(weights[i]);
                design[i][0] = root * x[i][0];
                design[i][1] = root * x[i][1];
                for (int f = 0, at = 2; f < levels.length; at += sizes[f++]) {
                    design[i][at + levels[f][i]] = root * multipliers[i];
                }
            }
            return RawStore.wrap(design);
        }

        void assertRecovered(Estimate estimate) {
            for (int j = 0; j < 2; j++) {
                double error = Math.sqrt(estimate.covariance().orElseThrow()[j][j]);
                assertEquals(SLOPES[j], estimate.coefficients()[j], 4 * error);
                assertTrue(error < 2.5 / Math.sqrt(y.length), "standard error " + error);
            }
        }
    }

    private static double weight(double u) {
        return Math.pow(Math.max(0, 1 - Math.pow(u / M_REACH, 2)), 2);
    }

    private static SingularValue<Double> decomposed(MatrixStore<Double> matrix) {
        SingularValue<Double> svd = SingularValue.R064.make(matrix);
        svd.decompose(matrix);
        return svd;
    }

    @Property(seed = "1", tries = 30)
    void theFitSolvesTheEquationsOfTheModelWithDummies(
            @ForAll @IntRange(min = 1, max = 3) int count, @ForAll boolean weighted, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // Some levels of the last factor have one row or none, and the first is not the one with the most levels.
        IntUnaryOperator[] factors = {
            i -> random.nextInt(4), i -> i / 8, i -> i < 150 ? random.nextInt(3) : 3 + random.nextInt(12)
        };
        Planted data = new Planted(160, seed, Arrays.copyOf(factors, count)).withLeveragePoints(0.05, 10);
        for (int i = 0; weighted && i < 160; i++) {
            double m = 0.7 + random.nextDouble();
            data.multipliers[i] = m;
            data.y[i] *= m;
            data.x[i] = new double[] {m * data.x[i][0], m * data.x[i][1]};
        }
        Estimate estimate = data.estimate("mm");
        double[] residuals = data.residuals(estimate);
        double[] weights =
                Arrays.stream(residuals).map(r -> weight(r / estimate.scale())).toArray();
        assertArrayEquals(weights, estimate.rowWeights(), 1e-9);
        double[][] rooted = IntStream.range(0, 160)
                .mapToObj(i -> new double[] {Math.sqrt(weights[i]) * residuals[i]})
                .toArray(double[][]::new);
        double[] gradient = data.withDummies(weights)
                .transpose()
                .multiply(RawStore.wrap(rooted))
                .toRawCopy1D();
        assertArrayEquals(new double[gradient.length], gradient, 2e-3);
    }

    @Test
    void theCovarianceAndTheScaleCountTheRankOfTheDummies() {
        // Two sets of firms that share no year, and an industry that holds whole firms.
        Planted data = new Planted(240, 2, i -> i / 6, i -> i % 6 + (i < 120 ? 0 : 6), i -> i / 24)
                .withLeveragePoints(0.05, 10);
        Estimate estimate = data.estimate("mm");
        double s = estimate.scale();
        double[] u = Arrays.stream(data.residuals(estimate)).map(r -> r / s).toArray();
        double[] slopes = Arrays.stream(u)
                .map(v -> ((v + 1e-6) * weight(v + 1e-6) - (v - 1e-6) * weight(v - 1e-6)) / 2e-6)
                .toArray();
        SingularValue<Double> svd = decomposed(data.withDummies(estimate.rowWeights()));
        int p = svd.getRank();
        assertEquals(2 + 40 + 12 - 2, p);
        double mean = Arrays.stream(slopes).average().orElseThrow();
        double correction = 1
                + p
                        / 240.0
                        * Arrays.stream(slopes)
                                .map(v -> Math.pow(v / mean - 1, 2))
                                .average()
                                .orElseThrow();
        double factor = s
                * s
                * Arrays.stream(estimate.rowWeights()).average().orElseThrow()
                * Arrays.stream(u).map(v -> Math.pow(v * weight(v), 2)).sum()
                / (240 - p)
                * Math.pow(correction / mean, 2);
        MatrixStore<Double> inverse = svd.getInverse();
        double[][] unscaled = inverse.multiply(inverse.transpose()).toRawCopy2D();
        for (int j = 0; j < 2; j++) {
            assertArrayEquals(
                    new double[] {factor * unscaled[j][0], factor * unscaled[j][1]},
                    estimate.covariance().orElseThrow()[j],
                    1e-8);
        }
    }

    @Test
    void theObjectiveIsTheMScaleAboutTheLevelsMedians() {
        Planted data = new Planted(350, 3, i -> i / 7).withLeveragePoints(0.1, 10);
        Solution solution = data.solve("mm", QUICK);
        double[] residuals = Problem.of(data.x, data.y, false).residuals(solution.coefficients());
        double[] centred = IntStream.range(0, 350)
                .mapToDouble(i -> residuals[i]
                        - Arrays.stream(residuals, i / 7 * 7, i / 7 * 7 + 7)
                                .sorted()
                                .toArray()[3])
                .toArray();
        assertEquals(
                Definitions.mScale(centred, v -> Definitions.bisquare(v / 1.54764), (350 - 52) / 2.0),
                solution.objective(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8, 5000})
    void leveragePointsAreResistedAndSmdmsScaleIsTrueForLevelsOfAnySize(int size) {
        Planted data = new Planted(20_000, size, i -> i / size).withLeveragePoints(0.15, 20);
        data.assertRecovered(data.estimate("mm"));
        Estimate smdm = data.estimate("smdm");
        data.assertRecovered(smdm);
        assertEquals(1, smdm.scale(), 0.06);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e12, 1e200})
    void hugeOutliersChangeNothing(double size) {
        Planted data = new Planted(6000, 4, i -> i / 15, i -> i % 15).withLeveragePoints(0.05, size);
        data.assertRecovered(data.estimate("mm"));
    }

    @Test
    void largeSlopesDoNotHideTheOutliers() {
        Planted data = new Planted(900, 5, i -> i / 3).withLeveragePoints(0.12, 10);
        Estimate before = data.estimate("mm");
        Arrays.setAll(data.y, i -> data.y[i] + 1e4 * (data.x[i][0] - data.x[i][1]));
        Estimate after = data.estimate("mm");
        data.assertRecovered(before);
        assertEquals(before.coefficients()[0] + 1e4, after.coefficients()[0], 0.01);
    }

    @Test
    void firmsThatOnlyAFewMoversLinkGetTheirEffects() {
        // Each worker has six years; one in eight spends the last two at another firm.
        SplittableRandom random = new SplittableRandom(6);
        int[] later = random.ints(2000, 0, 50).toArray();
        Planted data = new Planted(12_000, 6, i -> i / 6, i -> i / 6 % 8 == 0 && i % 6 > 3 ? later[i / 6] : i / 6 / 40);
        Estimate estimate = data.estimate("mm");
        data.assertRecovered(estimate);
        assertEquals(0, Arrays.stream(estimate.rowWeights()).filter(w -> w == 0).count(), 3);
    }

    @ParameterizedTest
    @CsvSource({"2, 10", "500, 10", "500, 1009"})
    void aLargeTreatmentEffectIsFoundHoweverFewAreTreated(int oneFirmIn, int otherLevels) {
        Planted data = new Planted(50_000, 7, i -> i / 10, i -> i % otherLevels).withLeveragePoints(0.05, 10);
        for (int i = 0; i < data.y.length; i++) {
            int treated = i / 10 % oneFirmIn == 1 && i % 10 >= 5 ? 1 : 0;
            data.y[i] += 100 * treated - SLOPES[1] * data.x[i][1];
            data.x[i][1] = treated;
        }
        Estimate estimate = data.estimate("mm");
        assertEquals(
                100,
                estimate.coefficients()[1],
                4 * Math.sqrt(estimate.covariance().orElseThrow()[1][1]));
        assertEquals(SLOPES[0], estimate.coefficients()[0], 0.03);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anExactFitHasScaleZeroAndNamesTheRowsOffIt(int count) {
        Planted data = new Planted(200, 8, Arrays.copyOf(new IntUnaryOperator[] {i -> i / 10, i -> i % 10}, count));
        Arrays.setAll(
                data.y,
                i -> 2 * data.x[i][0]
                        + 0.1 * data.levels[0][i]
                        + 0.3 * data.levels[count - 1][i]
                        + (i % 23 == 0 ? 9 : 0));
        Estimate estimate = data.estimate("mm");
        assertEquals(0, estimate.scale());
        assertArrayEquals(new double[] {2, 0}, estimate.coefficients(), 1e-10);
        assertArrayEquals(
                IntStream.range(0, 200).mapToDouble(i -> i % 23 == 0 ? 0 : 1).toArray(), estimate.rowWeights());
    }

    @Test
    void noiseAboutAHugeOriginIsNoExactFit() {
        Planted data = new Planted(400, 12, i -> i / 8);
        double scale = data.estimate("mm").scale();
        Arrays.setAll(data.y, i -> data.y[i] + 2e14);
        assertEquals(scale, data.estimate("mm").scale(), 0.05);
    }

    @Test
    void threadsChangeNoBit() {
        Planted data = new Planted(70_000, 9, i -> i % 7001, i -> i % 9).withLeveragePoints(0.1, 10);
        Estimate one = data.solve("smdm", QUICK.withThreads(1)).estimate().orElseThrow();
        Estimate four = data.solve("smdm", QUICK.withThreads(4)).estimate().orElseThrow();
        assertArrayEquals(one.coefficients(), four.coefficients());
        assertArrayEquals(one.effects(), four.effects());
    }

    @Test
    void aCancelledFitSaysSoAndGivesNoErrors() {
        Solution solution = new Planted(400, 10, i -> i / 8).solve("mm", QUICK.withCancellation(() -> true));
        assertTrue(solution.certificate().stoppedEarly()
                && solution.warnings().toString().contains("stopped"));
        assertTrue(solution.estimate().orElseThrow().covariance().isEmpty());
    }

    private static void assertRefused(String reason, Planted data, String id) {
        String message = assertThrows(BadInputException.class, () -> data.solve(id, Settings.defaults()))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void whatCannotBeAbsorbedIsRefusedWithTheReason() {
        assertRefused("too few rows", new Planted(40, 11, i -> i), "mm");
        assertRefused("use the estimator mm or smdm", new Planted(40, 11, i -> i / 4), "fast-tau");
        Planted constant = new Planted(40, 11, i -> i / 4);
        IntStream.range(0, 40).forEach(i -> constant.x[i][1] = constant.levels[0][i]);
        assertRefused("regressor 1 is constant", constant, "mm");
    }
}
