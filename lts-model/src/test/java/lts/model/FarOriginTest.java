package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lts.model.table.Table;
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
}
