package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.model.table.Table;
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

    private static Table noise(int firms, int years, long seed) {
        Simulated data = new Simulated(firms * years, seed);
        data.add("firm", i -> Math.floorDiv(i, years));
        data.add("year", i -> i % years);
        data.add("treated", i -> i < years && i % years >= years / 2 ? 1 : 0);
        data.add("big", i -> Math.max(0, i - firms * years * 3 / 4) / 2);
        data.addNormal("x");
        data.addNormal("y");
        return data.table();
    }

    @Test
    void aJointTestHoldsItsLevelAndNeedsMoreClustersThanRestrictions() {
        RobustRegression panel = MM.withAbsorbed("firm").withCluster("firm");
        long rejected = IntStream.range(0, 100)
                .filter(seed -> panel.fit(noise(20, 13, seed), "y ~ factor(year)")
                                .terms()
                                .get(0)
                                .pValue()
                        < 0.05)
                .count();
        assertTrue(rejected <= 13, rejected + " of 100; the usual F test rejects over 40");
        Anova tests = panel.anova(noise(8, 13, 1), "y ~ x + factor(year)", "y ~ x");
        assertTrue(Double.isNaN(tests.wald().pValue()));
        assertTrue(
                tests.warnings().toString().contains("more clusters than its 12 restrictions"),
                tests.warnings()::toString);
    }

    @Test
    void absorbedModelsAreNestedByWhatTheFactorsLeave() {
        Table table = noise(20, 13, 1);
        RobustRegression panel = MM.withAbsorbed("firm");
        Anova bend = panel.anova(table, "y ~ poly(year, 2)", "y ~ year");
        assertEquals(bend.full().coefficients().get(1).pValue(), bend.wald().pValue(), 1e-6);
        Anova any = panel.anova(table, "y ~ x", "y ~ 1");
        assertEquals(any.full().coefficient("x").pValue(), any.wald().pValue(), 1e-9);
        assertRefused("not nested", () -> panel.anova(table, "y ~ x + treated", "y ~ year"));
    }

    private static List<String> thin(Fit fit) {
        return fit.notices().stream()
                .filter(notice -> notice.code().equals("few-clusters"))
                .flatMap(notice -> notice.columns().stream())
                .toList();
    }

    @Test
    void aCoefficientThatRestsOnFewClustersIsNamed() {
        Table table = noise(50, 10, 2);
        assertEquals(
                List.of("treated"),
                thin(MM.withAbsorbed("firm", "year").withCluster("firm").fit(table, "y ~ x + treated")));
        assertEquals(List.of("(Intercept)", "x"), thin(MM.withCluster("big").fit(table, "y ~ x")));
        assertEquals(List.of(), thin(MM.withCluster("firm").fit(table, "y ~ x + year")));
    }
}
