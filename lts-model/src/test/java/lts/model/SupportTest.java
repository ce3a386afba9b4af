package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits that their rows support less than it seems, and rows that must have no say. */
class SupportTest {
    private static Fit fit(String estimator, double[] x, double[] z, double[] y, String formula) {
        Table table = Table.of(Variable.ofNumbers("x", x), Variable.ofNumbers("z", z), Variable.ofNumbers("y", y));
        return RobustRegression.create().withEstimator(estimator).fit(table, formula);
    }

    private static double[] values(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }

    private static boolean warns(Fit fit, String words) {
        return fit.warnings().stream().anyMatch(warning -> warning.contains(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "mm", "tau"})
    void aSlopeThatMostRowsLeaveOpenIsNotIdentified(String estimator) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = values(40, i -> Math.max(0, i - 21));
        Fit fit = fit(estimator, x, x, values(40, i -> x[i] * random.nextGaussian(2, 0.1)), "y ~ 0 + x");
        assertTrue(warns(fit, "x is not identified"), fit.warnings().toString());
        assertEquals(Double.NaN, fit.coefficient("x").standardError());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "mm"})
    void anExactEffectOfAMinorityThatAgreesIsIdentified(String estimator) {
        double[] z = values(40, i -> i % 8 == 0 ? 1 : 0);
        Fit fit = fit(estimator, values(40, i -> i * i), z, values(40, i -> i * i + 3 * z[i]), "y ~ x + z");
        assertFalse(warns(fit, "identified"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "s", "mm"})
    void aNullEffectOfOneRowIsRejectedNoMoreOftenThanItShouldBe(String estimator) {
        SplittableRandom random = new SplittableRandom(2);
        int rejected = 0;
        for (int sample = 0; sample < 60; sample++) {
            double[] x = values(60, i -> random.nextGaussian());
            Fit fit = fit(
                    estimator,
                    x,
                    values(60, i -> i == 7 ? 1 : 0),
                    values(60, i -> 2 * x[i] + random.nextGaussian()),
                    "y ~ x + z");
            assertTrue(
                    warns(fit, "z is estimated from one row (row 8)"),
                    fit.warnings().toString());
            rejected += fit.coefficient("z").pValue() < 0.05 ? 1 : 0;
        }
        assertTrue(rejected <= 9, rejected + " of 60");
    }

    @ParameterizedTest
    @CsvSource({"lts,381,3", "mm,381,3", "tau,381,3", "lts,1270,10", "lts,2250,3", "mm,3000,3"})
    void aFillValueInAPatternOfRowsIsJustAnOutlier(String estimator, int n, int period) {
        SplittableRandom random = new SplittableRandom(3);
        double[] x = values(n, i -> 3 * random.nextGaussian());
        Fit fit = fit(
                estimator, x, x, values(n, i -> i % period == 0 ? 1e20 : 2 * x[i] + random.nextGaussian()), "y ~ x");
        assertEquals(2, fit.coefficient("x").estimate(), 0.1);
        assertTrue(fit.scale() > 0.8 && fit.scale() < 6, "scale " + fit.scale());
    }
}
