package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

class IntervalsTest {
    private static final RobustRegression MM = RobustRegression.create().withEstimator("mm");
    private static final Table IRIS = Examples.table("iris");
    private static final Fit STACKLOSS = MM.fit(Examples.table("stackloss"), "stack.loss ~ .");
    private static final Table NEW = Table.of(
            Variable.ofNumbers("Air.Flow", 60, Double.NaN),
            Variable.ofNumbers("Water.Temp", 20, 20),
            Variable.ofNumbers("Acid.Conc.", 85, 85));

    @Test
    void theIntervalsOnStacklossEqualRobustbase() {
        Predictions mean = STACKLOSS.model().predict(NEW, Interval.CONFIDENCE, 0.95);
        Predictions value = STACKLOSS.model().predict(NEW, Interval.PREDICTION, 0.95);
        assertArrayEquals(new double[] {15.367796, Double.NaN}, mean.lower(), 1e-4);
        assertArrayEquals(new double[] {21.079782, Double.NaN}, value.upper(), 1e-4);
        assertEquals(List.of(), value.warnings());
        assertEquals(
                21.079782 - 16.798814, STACKLOSS.margin(new double[] {1, 60, 20, 85}, Interval.PREDICTION, 0.95), 1e-4);
        assertRefused("level", () -> STACKLOSS.model().predict(NEW, Interval.CONFIDENCE, 95));
    }

    @Test
    void theyDependNeitherOnTheCodingNorOnTheOrderInAStore() {
        Model plain = MM.fit(IRIS, "Sepal.Length ~ Species + Petal.Width + I(Petal.Width^2)")
                .model();
        Model other = MM.fit(IRIS, "Sepal.Length ~ 0 + Species + poly(Petal.Width, 2) + I(2 * Petal.Width)")
                .model();
        Map<String, Object> shuffled = other.toMap();
        shuffled.put("coefficients", new TreeMap<>(other.coefficients()));
        assertArrayEquals(
                plain.predict(IRIS, Interval.CONFIDENCE, 0.9).upper(),
                Model.fromMap(shuffled).predict(IRIS, Interval.CONFIDENCE, 0.9).upper(),
                1e-4);
    }

    @Test
    void aNewValueOfMoreWeightHasASmallerError() {
        Fit fit = MM.withWeights("Petal.Length").fit(IRIS, "Sepal.Length ~ Petal.Width");
        Table bare = Table.of(Variable.ofNumbers("Petal.Width", 1, 1));
        Predictions weighted =
                fit.model().predict(bare.with(Variable.ofNumbers("Petal.Length", 4, 0)), Interval.PREDICTION, 0.95);
        Predictions plain = fit.model().predict(bare, Interval.PREDICTION, 0.95);
        double mean = fit.margin(new double[] {1, 1}, Interval.CONFIDENCE, 0.95);
        assertEquals(
                (Math.pow(plain.upper()[0] - plain.values()[0], 2) - mean * mean) / 4,
                Math.pow(weighted.upper()[0] - weighted.values()[0], 2) - mean * mean,
                1e-10);
        assertTrue(plain.warnings().get(0).contains("weight of 1"));
        assertTrue(
                Double.isNaN(weighted.upper()[1]) && weighted.warnings().get(0).contains("1 row"));
    }

    @Test
    void eachGroupHasItsOwn() {
        GroupedFit groups = MM.fitBy(IRIS, "Sepal.Length ~ Petal.Length", "Species");
        assertEquals(
                groups.fits()
                        .get("virginica")
                        .model()
                        .predict(IRIS, Interval.PREDICTION, 0.8)
                        .lower()[120],
                Model.fromMap(groups.model().toMap())
                        .predict(IRIS, Interval.PREDICTION, 0.8)
                        .lower()[120]);
    }

    @Test
    void withoutItsRootAVarianceThatRoundingHidesGivesNoInterval() {
        Model model = MM.fit(IRIS, "Sepal.Length ~ I(Petal.Length + 1e9)").model();
        Map<String, Object> saved = model.toMap();
        saved.remove("covarianceRoot");
        Predictions far = Model.fromMap(saved).predict(IRIS, Interval.CONFIDENCE, 0.95);
        assertTrue(Double.isNaN(far.lower()[0]) && far.warnings().get(0).contains("rounding"));
    }

    @Test
    void aDamagedCovarianceIsRefused() {
        Map<String, Object> saved = STACKLOSS.model().toMap();
        saved.put("covariance", List.of(List.of(1.0)));
        assertRefused("a row for each coefficient", () -> Model.fromMap(saved));
        saved.put("covariance", List.of(List.of(1.0, 2.0)));
        assertRefused("'covariance'", () -> Model.fromMap(saved));
    }
}
