package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.model.subset.Mcd;
import lts.model.subset.OutlierSearch;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

/** What a caller gets from a fit without lts-io, and without an MCD. */
class LibraryUseTest {
    private static final RobustRegression LTS = RobustRegression.create();
    private static final Table STACKLOSS = Examples.table("stackloss");

    @Test
    void aFitDescribesItselfAndGivesItsRowsWithoutASecondSearch() {
        AtomicInteger reports = new AtomicInteger();
        Fit fit = LTS.withSettings(Settings.defaults().withListener(progress -> reports.incrementAndGet()))
                .fit(STACKLOSS, "stack.loss ~ . + I(2 * Air.Flow)");
        reports.set(0);
        for (String part :
                List.of("Air.Flow", "0.797686", "set aside 4 rows (1 3 4 21)", "Warning: I(2 * Air.Flow) is aliased")) {
            assertTrue(fit.toString().contains(part), fit.toString());
        }
        assertEquals(42, fit.fitted()[0] + fit.residuals()[0], 1e-12);
        assertArrayEquals(fit.model().predict(STACKLOSS), fit.fitted(), 1e-10);
        assertArrayEquals(
                fit.outliers(),
                IntStream.range(0, 21)
                        .filter(i -> fit.robustnessWeights()[i] == 0)
                        .toArray());
        assertEquals(0, reports.get());
        assertTrue(SummaryWriter.plainText(fit::summarise).contains("3 rows (1 3 21) off the fit"));
        assertTrue(reports.get() > 0, "the listener would have heard an MCD");
    }

    @Test
    void theWeightsOfMmAreTheBisquaresAndADroppedRowHasNone() {
        Fit fit = LTS.withEstimator("mm").fit(Examples.table("airquality"), "Ozone ~ Wind + Temp");
        double[] expected = Arrays.stream(fit.residuals())
                .map(residual -> Math.pow(Math.max(0, 1 - Math.pow(residual / fit.scale() / 4.685061, 2)), 2))
                .toArray();
        assertArrayEquals(expected, fit.robustnessWeights(), 1e-5);
        assertTrue(Double.isNaN(fit.robustnessWeights()[4]));
        assertEquals(
                21,
                Arrays.stream(LTS.withAlpha(1).fit(STACKLOSS, "stack.loss ~ .").robustnessWeights())
                        .sum());
    }

    @Test
    void arraysTakePriorWeights() {
        double[] y = {1, 2, 4, 100};
        double[] weights = {1, 2, 5, 0};
        Fit mean = LTS.withAlpha(1).fit(new double[4][0], y, weights);
        assertEquals(25.0 / 8, mean.coefficients().get(0).estimate(), 1e-12);
        // By hand: the weighted means of x and y are 1.5 and 25/8, and the sums of squares and products 4 and 6.5.
        double[][] x = {{0}, {1}, {2}, {3}};
        assertEquals(
                6.5 / 4, LTS.withAlpha(1).fit(x, y, weights).coefficient("x1").estimate(), 1e-12);
        assertThrows(BadInputException.class, () -> LTS.fit(x, y, new double[3]));
        assertThrows(BadInputException.class, () -> LTS.withWeights("w").fit(x, y, weights));
    }

    @Test
    void everyValueSaysWhatItHolds() {
        Fit fit = LTS.fit(STACKLOSS, "stack.loss ~ .");
        List<String> columns = List.of("Air.Flow", "Water.Temp");
        Map<Object, String> expected = Map.ofEntries(
                Map.entry(STACKLOSS, "21 rows and 4 columns"),
                Map.entry(Variable.ofWords("g", "a\u001b", null), "g (2 cells): a?, NA"),
                Map.entry(LTS.withEstimator("mm"), "estimator=mm"),
                Map.entry(fit.model(), "Air.Flow = 0.797686"),
                Map.entry(fit.coefficient("Air.Flow"), "Air.Flow = 0.797686"),
                Map.entry(fit.diagnostics(), "3 bad leverage"),
                Map.entry(fit.conditioning(), "gamma="),
                Map.entry(
                        LTS.compare(STACKLOSS, "stack.loss ~ .", List.of("bab"), 1)
                                .get(0),
                        "2.932391246"),
                Map.entry(Mcd.create().withH(15), "h=15"),
                Map.entry(Mcd.create().fit(STACKLOSS, columns), "centre"),
                Map.entry(OutlierSearch.create().withDeleted(3), "deleted=3"),
                Map.entry(OutlierSearch.create().byTrace(STACKLOSS, columns), "deleting 10 of 21 rows"));
        expected.forEach((value, part) -> assertTrue(value.toString().contains(part), value.toString()));
    }
}
