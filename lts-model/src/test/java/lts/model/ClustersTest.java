package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import lts.api.Settings;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

class ClustersTest {
    private static final RobustRegression MM = RobustRegression.create()
            .withEstimator("mm")
            .withSettings(Settings.defaults().with("effort", 0).with("starts", 20));

    /** Units grow at their own rates, so that rows of low weight and negative curvature lie at the ends of t. */
    @Test
    void absorbedErrorsAreTheSandwichOfTheModelWithDummies() {
        int units = 30;
        Simulated data = new Simulated(12 * units, 1);
        data.add("unit", i -> Math.floorDiv(i, 12));
        double[] t = data.add("t", i -> i % 12 + (i % 12 > 9 ? 8 : 0));
        data.add("y", i -> (1 + 0.4 * Math.pow(Math.floorDiv(i, 12) / 14.5 - 1, 3)) * t[i] + 0.3 * data.normal());
        Fit fit = MM.withAbsorbed("unit").withCluster("unit").fit(data.table(), "y ~ t");
        double[] u = fit.standardisedResiduals();
        R064Store slope = R064Store.FACTORY.make(units + 1, units + 1);
        R064Store scores = R064Store.FACTORY.make(units + 1, units);
        for (int i = 0; i < u.length; i++) {
            double v = Math.min(1, Math.pow(u[i] / 4.685061, 2));
            int[] at = {0, 1 + i / 12};
            double[] x = {t[i], 1};
            for (int j = 0; j < 2; j++) {
                scores.add(at[j], i / 12, u[i] * (1 - v) * (1 - v) * x[j]);
                for (int k = 0; k < 2; k++) {
                    slope.add(at[j], at[k], (1 - v) * (1 - 5 * v) * x[j] * x[k]);
                }
            }
        }
        LU<Double> factor = LU.R064.make(slope);
        factor.decompose(slope);
        double[] influences = factor.getSolution(scores).sliceRow(0).toRawCopy1D();
        double right = fit.scale()
                * Math.sqrt(Arrays.stream(influences).map(v -> v * v).sum() * units / (units - 1));
        assertEquals(right, fit.coefficient("t").standardError(), 1e-4 * right);
    }
}
