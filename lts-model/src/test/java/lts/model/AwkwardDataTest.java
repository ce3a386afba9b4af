package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kinds of data that users of robust regression most often report, for every estimator. */
class AwkwardDataTest {
    private static final int N = 48;

    private final SplittableRandom random = new SplittableRandom(7);
    private final double[] x = column(i -> 3 * random.nextGaussian());
    private final double[] z = column(i -> 3 * random.nextGaussian());
    private final double[] y = column(i -> 3 + 2 * x[i] - z[i] + random.nextGaussian() + (i < 6 ? 30 : 0));

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, N).mapToDouble(value).toArray();
    }

    private static Table table(double[] x, double[] z, double[] y) {
        return Table.of(Variable.ofNumbers("x", x), Variable.ofNumbers("z", z), Variable.ofNumbers("y", y));
    }

    private static Fit fit(String estimator, Table table, String formula) {
        return RobustRegression.create().withEstimator(estimator).fit(table, formula);
    }

    static List<String> estimators() {
        return List.of("lts", "s", "tau", "mm", "smdm");
    }

    private void assertUnchanged(String estimator, Table changed, double factor) {
        Fit plain = fit(estimator, table(x, z, y), "y ~ .");
        Fit other = fit(estimator, changed, "y ~ .");
        assertEquals(plain.coefficient("x").estimate(), other.coefficient("x").estimate() / factor, 1e-5);
        assertEquals(
                plain.coefficient("x").standardError(), other.coefficient("x").standardError() / factor, 1e-5);
        assertArrayEquals(plain.outliers(), other.outliers());
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void unitsOriginsAndHugeValuesChangeNothing(String estimator) {
        assertUnchanged(estimator, table(x, z, column(i -> y[i] * 1e-100)), 1e-100);
        assertUnchanged(estimator, table(column(i -> x[i] * 1e-30), column(i -> z[i] * 1e200), y), 1e30);
        assertUnchanged(estimator, table(column(i -> x[i] + 1.7e9), z, column(i -> y[i] - 4e8)), 1);
        assertUnchanged(estimator, table(x, z, column(i -> i < 6 ? (i % 2 == 0 ? 1e300 : -1.7e308) : y[i])), 1);
        assertUnchanged(estimator, table(column(i -> i < 2 ? 1e300 : x[i]), column(i -> i < 3 ? -1e150 : z[i]), y), 1);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aCubicInYearsFitsAsWellAsOneInCentredYears(String estimator) {
        Table table = table(
                column(i -> 1975 + i),
                column(i -> i - 24),
                column(i -> 0.01 * Math.pow(i - 20, 3) + y[i] - 2 * x[i] + z[i]));
        double centred = fit(estimator, table, "y ~ z + I(z^2) + I(z^3)").objective();
        assertEquals(centred, fit(estimator, table, "y ~ x + I(x^2) + I(x^3)").objective(), 1e-6 * centred);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void anExactFitHasScaleZeroAndTinyNoiseDoesNot(String estimator) {
        Fit exact = fit(estimator, table(x, z, column(i -> i < 12 ? y[i] : 0.1 + 0.7 * x[i])), "y ~ .");
        assertTrue(exact.isExactFit());
        assertEquals(0.7, exact.coefficient("x").estimate(), 1e-13);
        assertArrayEquals(IntStream.range(0, 12).toArray(), exact.outliers());
        assertEquals(Certificate.Kind.OPTIMAL, exact.certificate().kind());
        assertTrue(fit(estimator, table(x, z, column(i -> 0)), "y ~ .").isExactFit());
        assertEquals(
                1e-10,
                fit(estimator, table(x, z, column(i -> x[i] + 1e-10 * random.nextGaussian())), "y ~ .")
                        .scale(),
                6e-11);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aliasedAndConstantColumnsAreDroppedAndNamed(String estimator) {
        Table table = table(x, column(i -> 5 - x[i] / 3), y)
                .with(Variable.ofNumbers("one", column(i -> 1.1)))
                .with(Variable.ofNumbers("real", z));
        Fit fit = fit(estimator, table, "y ~ .");
        assertEquals(
                List.of("z", "one"),
                fit.coefficients().stream()
                        .filter(Coefficient::isAliased)
                        .map(Coefficient::name)
                        .toList());
        assertTrue(fit.warnings().get(0).startsWith("z is aliased"));
        assertEquals(fit(estimator, table(x, z, y), "y ~ .").scale(), fit.scale(), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aLevelWhoseRowsDisagreeWildlyIsReported(String estimator) {
        String[] group = IntStream.range(0, N)
                .mapToObj(i -> i < 3 ? "wild" : i == 9 ? "single" : "most")
                .toArray(String[]::new);
        Table table = table(x, z, column(i -> i < 3 ? 500.0 * i * i : y[i])).with(Variable.ofWords("g", group));
        Fit fit = fit(estimator, table, "y ~ .");
        assertEquals(2, fit.coefficient("x").estimate(), 0.2);
        assertTrue(
                fit.warnings().stream().anyMatch(warning -> warning.contains("level 'wild'")),
                fit.warnings().toString());
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void weightsScaleRowsAndWeightZeroDropsThem(String estimator) {
        double[] w = column(i -> i == N - 1 ? 0 : 1 + i % 3);
        Table table = table(column(i -> x[i] + 1e7), z, y).with(Variable.ofNumbers("w", w));
        Fit weighted = RobustRegression.create()
                .withEstimator(estimator)
                .withWeights("w")
                .fit(table, "y ~ .");
        Table scaled = table(
                        column(i -> x[i] * Math.sqrt(w[i])),
                        column(i -> z[i] * Math.sqrt(w[i])),
                        column(i -> w[i] == 0 ? Double.NaN : y[i] * Math.sqrt(w[i])))
                .with(Variable.ofNumbers("root", column(i -> Math.sqrt(w[i]))));
        Fit byHand = fit(estimator, scaled, "y ~ 0 + .");
        assertEquals(byHand.objective(), weighted.objective(), 1e-6);
        assertEquals(byHand.coefficient("x").raw(), weighted.coefficient("x").raw(), 1e-5);
        assertEquals(1, weighted.weightlessRows());
    }

    @Test
    void ifTheDistancesCannotBeHadTheFitStandsAndSaysWhy() {
        Fit fit = fit(
                "lts",
                table(column(i -> i % 4 == 0 ? x[i] : 0), z, column(i -> z[i] + (i == 1 ? 99 : 0.01 * x[i]))),
                "y ~ .");
        assertTrue(fit.diagnostics().whyNoDistances().orElseThrow().contains("hyperplane"));
        assertEquals(RowClass.OUTLIER, fit.diagnostics().classes().get(1));
    }

    @Test
    void identifiersSweptInByTheDotAreNoticed() {
        Table named = table(x, z, y)
                .with(Variable.ofWords(
                        "name", IntStream.range(0, N).mapToObj(i -> "n" + i).toArray(String[]::new)));
        assertTrue(assertThrows(BadInputException.class, () -> fit("lts", named, "y ~ ."))
                .getMessage()
                .contains("'- name'"));
        assertTrue(fit("lts", named.with(Variable.ofNumbers("k", column(i -> i + 1))), "y ~ . - name")
                .warnings()
                .get(0)
                .contains("'- k'"));
    }

    @Test
    void tooFewRowsAreRefusedButLeastSquaresNeedsOnlyOneToSpare() {
        double[][] three = {{0}, {1}, {2}};
        double[] response = {0, 2, 1};
        assertEquals(
                0.5,
                RobustRegression.create()
                        .withAlpha(1)
                        .fit(three, response)
                        .coefficient("x1")
                        .estimate(),
                1e-12);
        double[][] six = {{0, 1}, {1, 5}, {2, 2}, {3, 9}, {4, 3}, {5, 0}};
        for (String estimator : List.of("lts", "tau")) {
            assertTrue(assertThrows(
                            BadInputException.class,
                            () -> RobustRegression.create()
                                    .withEstimator(estimator)
                                    .fit(six, Arrays.copyOf(y, 6)))
                    .getMessage()
                    .contains("too few rows"));
        }
    }

    @Test
    void leastSquaresIsNotGivenWhereAValueIsTooVastForIt() {
        double[][] x = {{1}, {2}, {3}, {4}, {5}, {6}, {7}, {8}};
        double[] y = {1.1, 1.9, 3.2, 3.9, 5.1, 5.8, 7.1, 1e300};
        assertEquals(
                Double.NaN,
                RobustRegression.create().fit(x, y).coefficient("x1").leastSquares());
        y[7] = 1e50;
        assertEquals(
                3.5e50 / 42,
                RobustRegression.create().fit(x, y).coefficient("x1").leastSquares(),
                1e40);
    }
}
