package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lts.model.subset.Mcd;
import org.junit.jupiter.api.Test;

/** The short cuts that long, wide and sparse tables take lose nothing that a user would see. */
class LargeTablesTest {
    private static final RobustRegression LTS = RobustRegression.create();

    @Test
    void theDistancesOfALongTableAreNearThoseOfItsWholeMcd() {
        Simulated data = new Simulated(40_000, 1);
        double[] x = data.add("x", i -> data.normal() + (i < 6000 ? 9 : 0));
        data.add("z", i -> x[i] + data.normal());
        data.addNormal("y");
        double[] whole = Mcd.create().fit(data.table(), List.of("x", "z")).distances();
        double[] found = LTS.fit(data.table(), "y ~ .").diagnostics().distances();
        IntStream.range(0, whole.length).forEach(i -> assertEquals(whole[i], found[i], 0.03 * (1 + whole[i])));
    }

    @Test
    void amongManyRegressorsBothKindsOfLeveragePointAreFar() {
        Simulated data = new Simulated(1200, 2);
        double[] common = data.normals(1200);
        for (int j = 0; j < 60; j++) {
            double shift = j < 2 ? 12 : 0;
            int own = j;
            data.add("x" + j, i -> common[i] + data.normal() + (i / 100 == own ? shift : 0));
        }
        data.add("y", i -> data.normal() + (i < 100 ? 200 : 0));
        List<RowClass> classes = LTS.fit(data.table(), "y ~ .").diagnostics().classes();
        assertEquals(Set.of(RowClass.BAD_LEVERAGE), Set.copyOf(classes.subList(0, 100)));
        assertTrue(Collections.frequency(classes.subList(100, 200), RowClass.GOOD_LEVERAGE) > 85);
        assertTrue(Collections.frequency(classes, RowClass.REGULAR) > 800);
    }

    @Test
    void theLargeEffectsOfManyLevelsHideNoLeveragePoints() {
        Simulated data = new Simulated(6000, 3);
        double[] x = data.add("x", i -> data.normal() + (i % 10 < 3 ? 10 : 0));
        double[] effects = data.normals(101);
        data.addWords("g", i -> "g" + i % 101);
        data.add("y", i -> 100 * effects[i % 101] + (i % 10 < 3 ? -10 : x[i]) + data.normal());
        for (String estimator : List.of("lts", "mm")) {
            assertEquals(
                    1,
                    LTS.withEstimator(estimator)
                            .fit(data.table(), "y ~ x + g")
                            .coefficient("x")
                            .estimate(),
                    0.1);
        }
    }
}
