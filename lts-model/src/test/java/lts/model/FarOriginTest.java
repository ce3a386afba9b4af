package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FarOriginTest {
    private static final double EPOCH = 1_765_000_000;

    private static Table clocks(double origin, double jitter) {
        Simulated data = new Simulated(24, 3);
        double[] local = data.add("local", i -> origin + 60 * i);
        data.add("unit", i -> i % 2);
        data.add("remote", i -> local[i] + (0.25 + 2e-5 * 60 * i + jitter * data.normal()));
        return data.table();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "mm", "absorbed"})
    void jitterIsNoRoundingButTheLastPlaceIs(String kind) {
        RobustRegression regression = kind.equals("absorbed")
                ? RobustRegression.create().withAbsorbed("unit")
                : RobustRegression.create().withEstimator(kind);
        double near = regression.fit(clocks(0, 2e-5), "remote ~ local").scale();
        assertEquals(near, regression.fit(clocks(EPOCH, 2e-5), "remote ~ local").scale(), 0.05 * near);
        assertTrue(regression.fit(clocks(EPOCH, 0), "remote ~ local").isExactFit());
    }

    private static double[] widths(RobustRegression regression, String formula, double origin) {
        Simulated data = new Simulated(60, 1);
        data.add("ms", i -> origin + 500 * i);
        data.add("w", i -> 1 + i % 3);
        data.add("unit", i -> i % 30);
        data.add("y", i -> 1.5 * i + 0.2 * data.normal());
        Predictions predictions = Model.fromMap(
                        regression.fit(data.table(), formula).model().toMap())
                .predict(data.table(), Interval.CONFIDENCE, 0.95);
        return IntStream.range(0, 60)
                .mapToDouble(i -> predictions.upper()[i] - predictions.lower()[i])
                .toArray();
    }

    @Test
    void intervalsDoNotDependOnTheOrigin() {
        RobustRegression mm = RobustRegression.create().withEstimator("mm");
        for (RobustRegression regression : List.of(
                RobustRegression.create(),
                mm,
                mm.withWeights("w"),
                mm.withCluster("unit"),
                mm.withErrors(Errors.BOOTSTRAP),
                mm.withEstimator("smdm"))) {
            assertArrayEquals(
                    widths(regression, "y ~ ms", 0),
                    widths(regression, "y ~ ms", 1000 * EPOCH),
                    1e-4,
                    regression::toString);
        }
    }

    @Test
    void intervalsDoNotDependOnTheProvenance() {
        Table table = clocks(0, 1);
        Model model = RobustRegression.create()
                .withWeights("local")
                .fit(table, "remote ~ unit")
                .model();
        Map<String, Object> saved = new HashMap<>(model.toMap());
        saved.put("provenance", Map.of("weights", "remote"));
        assertArrayEquals(
                model.predict(table, Interval.PREDICTION, 0.9).upper(),
                Model.fromMap(saved).predict(table, Interval.PREDICTION, 0.9).upper());
        saved.remove("weights");
        saved.put("formatVersion", 2);
        saved.put("provenance", Map.of("weights", "local"));
        assertArrayEquals(
                model.predict(table, Interval.PREDICTION, 0.9).upper(),
                Model.fromMap(saved).predict(table, Interval.PREDICTION, 0.9).upper());
    }
}
