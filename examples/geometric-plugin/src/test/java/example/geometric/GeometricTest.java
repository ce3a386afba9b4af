package example.geometric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.model.Fit;
import lts.model.RobustRegression;
import org.junit.jupiter.api.Test;

class GeometricTest {
    @Test
    void aFifthOfWildCountsAreFoundAndDoNotMoveTheFit() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = new double[1000][];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = new double[] {random.nextGaussian()};
            double mean = Math.exp(1 + 0.5 * x[i][0]);
            y[i] = i < 200 ? 500 + i : Math.floor(random.nextExponential() / Math.log1p(1 / mean));
        }
        Fit fit = RobustRegression.create().withFamily("geometric").fit(x, y);
        assertEquals(0.5, fit.coefficient("x1").estimate(), 0.1);
        assertArrayEquals(
                IntStream.range(0, 200).toArray(),
                IntStream.of(fit.anomalies().rows()).limit(200).toArray());
    }
}
