package lts.model;

import static lts.model.CurveData.DECAY;
import static lts.model.CurveData.DOSES;
import static lts.model.CurveData.assertBetween;
import static lts.model.CurveData.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveModelTest {
    private final RobustRegression auto = RobustRegression.create();

    @ParameterizedTest
    @ValueSource(strings = {"dose-response", "michaelis-menten", "exponential", "logistic", "peak"})
    void aSavedShapePredictsItsFittedValuesWithIntervals(String shape) {
        DoubleUnaryOperator truth =
                shape.equals("peak") ? x -> 9 * Math.exp(-Math.pow(x - 5, 2)) : x -> 9 * x / (2 + x);
        Table table = new CurveData(CurveData.evenly(40, 10), truth, mean -> 0.3, 1).table();
        Fit fit = auto.fit(table, Curve.ofShape("y ~ I(2 * x)", shape));
        Model model = Model.fromMap(fit.model().toMap());
        assertEquals(fit.model(), model);
        Predictions band = model.predict(table, Interval.PREDICTION, 0.95);
        assertArrayEquals(fit.fitted(), band.values(), 1e-10);
        assertEquals(List.of(), band.warnings());
    }

    @Test
    void theBandAtTheDoseZeroIsTheIntervalOfItsPlateau() {
        for (int sign : new int[] {1, -1}) {
            CurveData data = CurveData.doses(2, 1);
            Arrays.setAll(data.y, i -> sign * data.y[i]);
            Fit fit = auto.fit(data.table(), DOSES);
            Coefficient plateau = fit.coefficient(sign > 0 ? "bottom" : "top");
            assertEquals(
                    plateau.estimate() + plateau.margin(0.9),
                    fit.model()
                            .predict(Table.of(Variable.ofNumbers("x", 0)), Interval.CONFIDENCE, 0.9)
                            .upper()[0],
                    1e-9);
        }
    }

    @Test
    void aSavedFormulaKeepsWhatItLearntItsWordsAndItsSpread() {
        CurveData data = new CurveData(CurveData.evenly(200, 10), x -> 9 * Math.exp(-0.3 * x), mean -> 0.05 * mean, 2);
        String[] kinds =
                IntStream.range(0, 200).mapToObj(i -> i % 2 == 0 ? "u" : "v").toArray(String[]::new);
        Table table = data.table(Variable.ofWords("g", kinds));
        Curve curve = Curve.of("y ~ (a + d * (g == 'v')) * exp(-k * (x - mean(x)))")
                .withStart("a", 1)
                .withStart("d", 0)
                .withStart("k", 0.1);
        for (RobustRegression each : List.of(auto, auto.withSpread("x"))) {
            Fit fit = each.fit(table, curve);
            Predictions ends = Model.fromMap(fit.model().toMap())
                    .predict(table.select(new int[] {10, 189}), Interval.PREDICTION, 0.95);
            assertArrayEquals(new double[] {fit.fitted()[10], fit.fitted()[189]}, ends.values(), 1e-12);
            for (int i = 0; i < 2; i++) {
                assertBetween(0.07, 0.15, ends.upper()[i] / ends.values()[i] - 1);
            }
        }
    }

    @Test
    void aDamagedCurveIsRefused() {
        Map<String, Object> saved =
                auto.fit(CurveData.decay(30, 0.2, 1).table(), DECAY).model().toMap();
        for (Map<String, ?> damage : List.<Map<String, ?>>of(
                Map.of("coefficients", Map.of("a", 1.0)),
                Map.of("curve", Map.of("parameters", List.of("a"))),
                Map.of("curve", "none"),
                Map.of("formula", "y ~ a * exp("))) {
            Map<String, Object> damaged = new HashMap<>(saved);
            damaged.putAll(damage);
            assertSays(
                    "damaged",
                    assertThrows(BadInputException.class, () -> Model.fromMap(damaged))
                            .getMessage());
        }
    }
}
