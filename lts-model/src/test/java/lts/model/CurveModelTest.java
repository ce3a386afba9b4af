package lts.model;

import static lts.model.CurveData.DECAY;
import static lts.model.CurveData.DOSES;
import static lts.model.CurveData.assertBetween;
import static lts.model.CurveData.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveModelTest {
    private final RobustRegression auto = RobustRegression.create();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dose-response",
                "michaelis-menten",
                "exponential",
                "logistic",
                "peak",
                "sigmoid",
                "gompertz",
                "dose-response-5",
                "biexponential"
            })
    void aSavedShapePredictsItsFittedValuesWithIntervals(String shape) {
        DoubleUnaryOperator truth = switch (shape) {
            case "peak" -> x -> 9 * Math.exp(-Math.pow(x - 5, 2));
            case "sigmoid" -> x -> 9 * Math.tanh(x - 5);
            default -> x -> 9 * x / (2 + x);
        };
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

    @Test
    void aModelThatCouldNotBeOpenedIsNotSaved() {
        Model model = Model.of(
                "y ~ x", List.of(), Map.of(), Map.of("(Intercept)", 0.0, "x", 1.0), Double.POSITIVE_INFINITY, Map.of());
        CurveData.assertSays(
                "cannot be saved",
                assertThrows(BadInputException.class, model::toMap).getMessage());
    }

    @Test
    void aVastValueIsAnAnomalyAndItsCurveCanBeSaved() {
        for (int row : new int[] {0, 11, 23}) {
            for (String estimator : List.of("auto", "lts", "mm")) {
                for (boolean inX : new boolean[] {false, true}) {
                    CurveData data = CurveData.doses(2, row);
                    (inX ? data.x : data.y)[row] = 1e200;
                    for (Curve curve : List.of(CurveData.DOSES, Curve.ofShape("y ~ x", "michaelis-menten"))) {
                        Model model = RobustRegression.create()
                                .withEstimator(estimator)
                                .fit(data.table(), curve)
                                .model();
                        assertEquals(model, Model.fromMap(model.toMap()));
                        assertTrue(model.scale() < 100, model.toString());
                    }
                }
            }
        }
    }

    @Test
    void refitsGetFewStepsOnceTheRunIsCancelled() {
        AtomicLong calls = new AtomicLong();
        // The least squares of a hyperbola on a straight line lie at infinity.
        Curve curve = Curve.of("y ~ x", (x, p) -> calls.incrementAndGet() * 0 + p[0] * x[0] / (p[1] + x[0]))
                .withStart("a", 1)
                .withStart("b", 1);
        Table table = new CurveData(CurveData.evenly(200, 10), x -> x + x * x / 100, mean -> 0.1, 1).table();
        RobustRegression.create()
                .withSettings(Settings.defaults().withThreads(1).withCancellation(() -> true))
                .fit(table, curve)
                .notices();
        // One step evaluates each row about six times.
        assertTrue(calls.get() < 200 * 6 * 100, calls + " evaluations");
    }

    @Test
    void aCurveThatDidNotConvergeWarnsWhenItPredicts() {
        Table table = new CurveData(CurveData.evenly(30, 10), x -> x + x * x / 100, mean -> 0.01, 1).table();
        Fit fit = RobustRegression.create().fit(table, Curve.ofShape("y ~ x", "michaelis-menten"));
        assertFalse(fit.isConverged());
        CurveData.assertSays(
                "did not converge",
                Model.fromMap(fit.model().toMap()).warnings(table).toString());
    }
}
