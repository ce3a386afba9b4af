package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import lts.model.text.Notices;
import org.junit.jupiter.api.Test;

/** Responses that repeat must not pass for precise ones. */
class TiesTest {
    private static final int N = 300;
    private static final RobustRegression AUTO = RobustRegression.create().withEstimator("auto");

    @Test
    void theSpreadDoesNotShrinkToAStretchOfEqualReadings() {
        int anomalies = 0;
        for (int seed = 0; seed < 5; seed++) {
            Simulated data = new Simulated(N, seed);
            double[] x = data.add("x", i -> 1 + 9.0 * (i * 77 % N) / N);
            data.add("y", i -> Math.rint(0.1 * x[i] + 0.4 * data.normal()));
            anomalies += AUTO.fit(data.table(), "y ~ x").anomalies().rows().length;
        }
        assertTrue(anomalies <= 3, anomalies + " anomalies in clean data");
    }

    @Test
    void autoEscapesFromAMajorityOfZeros() {
        Simulated data = new Simulated(N, 1);
        double[] x = data.addNormal("x");
        data.add("y", i -> i % 5 < 3 ? 0 : Math.exp(0.3 * x[i] + 1.3 * data.normal()));
        Map<String, String> remedy = Notices.doubts(RobustRegression.create()
                        .withEstimator("mm")
                        .fit(data.table(), "y ~ x")
                        .notices())
                .get(0)
                .remedies()
                .get(0)
                .options();
        assertEquals(Map.of("estimator", "auto"), remedy);
        Fit fit = AUTO.fit(data.table(), "y ~ x");
        assertTrue(fit.anomalies().rows().length < N / 10, fit.toString());
    }
}
