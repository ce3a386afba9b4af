package lts.model;

import static lts.model.FitTest.each;
import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

class TermSelectionTest {
    private static final RobustRegression DEFAULT = RobustRegression.create();
    private static final int N = 200;
    private static final Table TABLE = table();

    /** Only a and the product of b and c matter. A tenth of the rows are outliers, which make d seem to. */
    private static Table table() {
        Random random = new Random(3);
        double[][] x = new double[5][N];
        for (int i = 0; i < N; i++) {
            for (double[] column : x) {
                column[i] = random.nextGaussian();
            }
            x[3][i] += i < N / 10 ? 8 : 0;
            x[4][i] += 2 * x[0][i] + x[1][i] * x[2][i] + (i < N / 10 ? 40 : 0);
        }
        return Table.of(
                Variable.ofNumbers("a", x[0]),
                Variable.ofNumbers("b", x[1]),
                Variable.ofNumbers("c", x[2]),
                Variable.ofNumbers("d", x[3]),
                Variable.ofWords(
                        "g", IntStream.range(0, N).mapToObj(i -> "g" + i % 5).toArray(String[]::new)),
                Variable.ofNumbers("y", x[4]));
    }

    @Test
    void idleTermsGoWholeAndAnInteractionKeepsItsMainEffects() {
        TermSelection selection = DEFAULT.select(TABLE, "y ~ a + b * c + d + g + I(2 * a)");
        assertEquals("y ~ a + b + c + b:c", selection.fit().formula());
        assertEquals("I(2 * a)", selection.path().get(1).dropped().orElseThrow());
        assertEquals(4, selection.path().size());
        assertTrue(selection.toString().contains("p-values are too small"));
        assertArrayEquals(
                each(DEFAULT.withEstimator("mm").fit(TABLE, "y ~ a + b * c"), Coefficient::estimate),
                each(selection.fit(), Coefficient::estimate));
    }

    @Test
    void thePredictionErrorIsThatOfTheBisquare() {
        double c = 4.685061;
        double[] sums = new double[3];
        for (double u : DEFAULT.withEstimator("mm").fit(TABLE, "y ~ a + d").standardisedResiduals()) {
            double t = Math.min(1, u * u / (c * c));
            sums[0] += 1 - Math.pow(1 - t, 3);
            sums[1] += Math.pow(6 * u / (c * c) * (1 - t) * (1 - t), 2);
            sums[2] += 6 / (c * c) * (1 - t) * (1 - 5 * t);
        }
        assertEquals(
                sums[0] / N + 3.0 / N * sums[1] / sums[2],
                DEFAULT.select(TABLE, "y ~ a + d").path().get(0).predictionError(),
                1e-9);
    }

    @Test
    void everyTermMayGoIfThereIsAnIntercept() {
        assertEquals(
                List.of("y ~ 1", "y ~ 0 + g"),
                List.of(
                        DEFAULT.select(TABLE, "y ~ g").fit().formula(),
                        DEFAULT.select(TABLE, "y ~ 0 + g").fit().formula()));
    }

    @Test
    void aStoppedSelectionSaysSoAndLtsIsRefused() {
        RobustRegression stopped = DEFAULT.withSettings(Settings.defaults().withCancellation(() -> true));
        assertTrue(stopped.select(TABLE, "y ~ a + g").toString().contains("selection was stopped"));
        assertRefused("M-step", () -> DEFAULT.withEstimator("lts").select(TABLE, "y ~ a + d"));
    }
}
