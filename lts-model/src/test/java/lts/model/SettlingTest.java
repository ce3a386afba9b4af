package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import lts.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Inputs on which the outlier test could diverge, cycle, or miss a gross error. */
class SettlingTest {
    private static final RobustRegression AUTO = RobustRegression.create().withEstimator("auto");

    private static void assertAnomaliesFailTheTest(Fit fit) {
        double[] pValues = fit.anomalies().pValues();
        for (int row : fit.anomalies().rows()) {
            assertTrue(pValues[row] <= fit.anomalies().falseDiscoveryRate(), "row " + row + ": " + pValues[row]);
        }
    }

    @Test
    void absorbedPairsKeepTheirSlopeAndScale() {
        for (int seed = 0; seed < 6; seed++) {
            Simulated data = new Simulated(2000, seed);
            double[] effects = data.normals(1000);
            double[] x = data.addNormal("x");
            data.add("f", i -> i >> 1);
            data.add("y", i -> x[i] + 3 * effects[i / 2] + data.normal() + (data.normal() > 1.28 ? 8 : 0));
            Fit fit = AUTO.withAbsorbed("f").fit(data.table(), "y ~ x");
            assertEquals(1, fit.coefficient("x").estimate(), 0.15);
            assertEquals(1, fit.scale(), 0.2);
            assertArrayEquals(fit.anomalies().expected(), fit.fitted(), 1e-6);
            assertAnomaliesFailTheTest(fit);
        }
    }

    @Test
    void aRowThatFailsTheTestIsAnAnomalyOrIsNamedAsUnsettled() {
        for (int seed = 0; seed < 150; seed++) {
            Simulated data = new Simulated(30, seed);
            double[] x = data.add("x", i -> Math.exp(data.normal()));
            data.add("y", i -> x[i] + data.normal() / data.normal());
            Fit fit = AUTO.withSolver("fast-lts").fit(data.table(), "y ~ x");
            assertAnomaliesFailTheTest(fit);
            double[] pValues = fit.anomalies().pValues();
            long failing = Arrays.stream(pValues).filter(p -> p < 0.01 / 30).count();
            assertTrue(failing <= fit.anomalies().rows().length
                    || CurveData.codes(fit).contains("unsettled"));
        }
    }

    @Test
    void aGrossErrorInAConstantResponseIsFoundWhereTheModelCannotFitThatConstant() {
        Simulated data = new Simulated(40, 1);
        data.add("z", i -> 10 + data.normal());
        data.add("y", i -> i == 6 ? 9999 : 100);
        for (String formula : List.of("y ~ 1 + offset(z)", "y ~ 0 + z")) {
            assertArrayEquals(
                    new int[] {6}, AUTO.fit(data.table(), formula).anomalies().rows(), formula);
        }
    }

    @Test
    void aColumnOfTimesIsNoRegressor() {
        Simulated data = new Simulated(40, 1);
        data.add("t", i -> i + 1);
        data.addNormal("x");
        data.addNormal("y");
        assertFalse(
                CurveData.codes(AUTO.withTime("t").fit(data.table(), "y ~ x")).contains("identifier"));
        assertTrue(CurveData.codes(AUTO.fit(data.table(), "y ~ .")).contains("identifier"));
    }

    @Test
    void autoIsAmongTheKnownEstimators() {
        Executable misspelt = () -> AUTO.withEstimator("atuo").fit(Examples.table("hbk"), "Y ~ .");
        CurveData.assertSays(
                "estimators: auto, ",
                assertThrows(BadInputException.class, misspelt).getMessage());
    }
}
