package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.model.subset.Mcd;
import lts.model.subset.OutlierSearch;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;

/** What a time limit or a cancellation leaves, and the choices that would have no effect. */
class LimitsAndChoicesTest {
    private static final Table HBK = Examples.table("hbk");
    private static final List<String> REGRESSORS = List.of("X1", "X2", "X3");
    private static final Settings CANCELLED = Settings.defaults().withCancellation(() -> true);

    private static boolean saysStopped(List<String> warnings) {
        return warnings.stream().anyMatch(warning -> warning.contains("stopped early"));
    }

    @Test
    void cancellingAfterTheFitLeavesItsDiagnosticsWhole() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Fit fit = RobustRegression.create()
                .withSettings(Settings.defaults().withCancellation(cancelled::get))
                .fit(HBK, "Y ~ .");
        cancelled.set(true);
        assertArrayEquals(IntStream.range(0, 10).toArray(), fit.diagnostics().rows(RowClass.BAD_LEVERAGE));
        assertFalse(saysStopped(fit.warnings()));
    }

    @Test
    void diagnosticsThatArePartOfTheFitStopWithIt() {
        Fit fit = RobustRegression.create()
                .withSettings(CANCELLED)
                .withDiagnostics()
                .fit(HBK, "Y ~ .");
        assertTrue(fit.diagnostics().whyNoDistances().orElseThrow().contains("stopped"));
    }

    @Test
    void everyKindOfSearchWarnsIfItWasStopped() {
        for (Settings settings :
                List.of(CANCELLED, Settings.defaults().withTimeLimit(Duration.ZERO), Settings.defaults())) {
            boolean stopped = settings.start().shouldStop();
            for (String estimator : List.of("lts", "mm")) {
                RobustRegression regression =
                        RobustRegression.create().withEstimator(estimator).withSettings(settings);
                assertEquals(stopped, saysStopped(regression.fit(HBK, "Y ~ .").warnings()), estimator);
            }
            assertEquals(
                    stopped,
                    saysStopped(Mcd.create()
                            .withSettings(settings)
                            .fit(HBK, REGRESSORS)
                            .warnings()));
            assertEquals(
                    stopped,
                    saysStopped(OutlierSearch.create()
                            .withSettings(settings)
                            .byTrace(HBK, REGRESSORS)
                            .warnings()));
        }
    }

    @Test
    void predictionNeedsRowsAsWideAsThoseThatWereFitted() {
        double[][] x = {{1, 0}, {2, 5}, {3, 1}, {4, 9}, {5, 2}, {6, 7}};
        double[] y =
                Arrays.stream(x).mapToDouble(row -> 1 + 2 * row[0] - row[1]).toArray();
        Model model = RobustRegression.create().withAlpha(1).fit(x, y).model();
        assertArrayEquals(new double[] {18}, model.predict(new double[][] {{10, 3}}), 1e-9);
        assertRefused("has 3 values, but the model was fitted to 2", () -> model.predict(new double[][] {{1, 10, 3}}));
        assertRefused("x[1] has 1 value", () -> model.predict(new double[][] {{10, 3}, {10}}));
        Model mean = RobustRegression.create()
                .withAlpha(1)
                .fit(new double[3][0], new double[] {1, 2, 6})
                .model();
        assertArrayEquals(new double[] {3, 3}, mean.predict(new double[2][0]), 1e-9);
    }

    @Test
    void choicesThatWouldBeIgnoredAreRefused() {
        Mcd tuned = Mcd.create().withSettings(Settings.defaults().with("starts", 50));
        assertRefused("'starts'", () -> tuned.withAlpha(1).fit(HBK, REGRESSORS));
        assertRefused("one column", () -> tuned.fit(HBK, List.of("X1")));
        assertRefused(
                "'relaxation'",
                () -> Mcd.create().withMinimizer("relaxation").withH(75).fit(HBK, REGRESSORS));
        assertEquals(14, tuned.fit(HBK, REGRESSORS).outliers().length);
        RobustRegression trimmed = RobustRegression.create().withH(60);
        assertRefused("no effect", () -> trimmed.compare(HBK, "Y ~ .", List.of("mm"), 1));
        assertEquals(
                2, trimmed.compare(HBK, "Y ~ .", List.of("mm", "fast-lts"), 1).size());
    }
}
